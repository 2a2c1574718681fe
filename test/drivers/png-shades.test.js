import test from 'ava';
import { parsePpm } from '../../scripts/fidelity/page.ts';
import { convert } from '../../src/index.ts';
import { open, png } from '../images/pictures.js';
import { box, drawing, hostWith, line, picture, text } from '../support/drawings.js';

/** No level of these is a multiple of 5, so rounding would change each of them. */
const [FILL, PEN, LETTERS, PAPER] = ['#87cefe', '#2b5d8a', '#7b0c21', '#fdf6e3'];
const RECORDS = [
  `0 32 ${FILL}`,
  `0 33 ${PEN}`,
  `0 34 ${LETTERS}`,
  box(0, 0, 900, 600, { thickness: 0, fill: 20, fillColor: 32 }),
  line([0, 700, 2400, 1130], { thickness: 6, color: 33 }),
  text(1000, 600, 'Sog', { size: 48, font: 18, color: 34 }),
];
const COLOR_TYPE_OFFSET = 25;
const PALETTE = 3;

async function pngPixels(source, options) {
  const { output } = await convert(source, { language: 'png', ...options });
  return [...(await (await open(output)).pixels()).data];
}

/** Red, green and blue in the PNG, and in the PPM, which has them as they were painted. */
async function levels(source, options) {
  const { output } = await convert(source, { language: 'ppm', ...options });
  const rgba = await pngPixels(source, options);
  return { rounded: rgba.filter((_, at) => at % 4 < 3), painted: [...parsePpm(output).data] };
}

const colorsIn = (rgb) =>
  Array.from(Buffer.from(rgb).toString('hex').match(/.{6}/g), (digits) => `#${digits}`);

test('edges move by at most 2 of 255, and then fit into a palette', async (t) => {
  const source = drawing(...RECORDS);
  const { rounded, painted } = await levels(source);
  const changes = new Set(rounded.map((level, at) => Math.abs(level - painted[at])));
  t.deepEqual([...changes].sort(), [0, 1, 2]);
  t.true(new Set(colorsIn(painted)).size > 256);
  t.is((await convert(source, { language: 'png' })).output[COLOR_TYPE_OFFSET], PALETTE);
});

test('the colours of fills, lines, text and the background stay exact', async (t) => {
  const { rounded, painted } = await levels(drawing(...RECORDS), { background: PAPER });
  const [after, before] = [colorsIn(rounded), colorsIn(painted)];
  for (const color of [FILL, PEN, LETTERS, PAPER]) {
    t.deepEqual(new Set(after.filter((_, at) => before[at] === color)), new Set([color]));
  }
});

test('a drawing with an imported picture is not rounded', async (t) => {
  const photo = png({ width: 2, height: 1, colorType: 2, rows: [[1, 2, 3, 101, 102, 103]] });
  const source = drawing(...RECORDS, picture('p.png', [0, 1300, 600, 1600]));
  const { rounded, painted } = await levels(source, { host: hostWith({ 'p.png': photo }) });
  t.deepEqual(rounded, painted);
  t.true(colorsIn(rounded).includes('#656667'));
});

test('edges on a transparent background stay smooth', async (t) => {
  const rgba = await pngPixels(drawing(...RECORDS), { transparent: true });
  const alphas = new Set(rgba.filter((_, at) => at % 4 === 3));
  t.true(alphas.has(0) && alphas.has(255));
  t.true(alphas.size > 16 && alphas.size <= 52, `${alphas.size} levels`);
});
