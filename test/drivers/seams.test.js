import test from 'ava';
import { convert } from '../../src/index.ts';
import { open, png } from '../images/pictures.js';
import { box, drawing, hostWith, line, near, picture, text } from '../support/drawings.js';

const [BLACK, BLUE, RED, WHITE] = [0, 1, 4, 7];
const solid = (fillColor, options) => ({ thickness: 0, fill: 20, fillColor, ...options });
const polygon = (corners, options) =>
  line([...corners, corners[0]].flat(), { kind: 3, ...options });

/** Uneven triangles that fill a square of 1,200 units. */
function mesh(styleOf) {
  const cells = 6;
  const shift = (index, other) => (index % cells === 0 ? 0 : ((index * 37 + other * 53) % 61) - 30);
  const node = (x, y) => [200 * x + shift(x, y), 200 * y + shift(y, x)];
  return Array.from({ length: cells ** 2 }, (_, cell) => {
    const [x, y] = [cell % cells, Math.floor(cell / cells)];
    return [
      polygon([node(x, y), node(x + 1, y), node(x + 1, y + 1)], styleOf(0)),
      polygon([node(x, y), node(x, y + 1), node(x + 1, y + 1)], styleOf(1)),
    ];
  }).flat();
}

async function rasterOf(records, options) {
  const { output } = await convert(drawing(...records), { language: 'png', ...options });
  return (await open(output)).pixels();
}

const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 4)];

/** The colours that occur, as `[r, g, b, a]`, but for those along the border. */
function innerColors({ width, height, data }) {
  const view = new DataView(data.buffer, data.byteOffset);
  const colors = new Set();
  for (let y = 2; y < height - 2; y++) {
    for (let x = 2; x < width - 2; x++) colors.add(view.getUint32(4 * (y * width + x)));
  }
  return [...colors].map((color) => [24, 16, 8, 0].map((shift) => (color >>> shift) & 255));
}

const ONLY_BLACK = [[0, 0, 0, 255]];

for (const dpi of [23, 80, 101, 600, 2100]) {
  test(`a mesh of one colour is one surface at ${dpi} dpi`, async (t) => {
    const triangles = mesh(() => solid(BLACK));
    t.deepEqual(innerColors(await rasterOf(triangles, { dpi })), ONLY_BLACK);
    t.deepEqual(innerColors(await rasterOf(triangles, { dpi, transparent: true })), ONLY_BLACK);
  });
}

test('fills of two colours blend smoothly, with nothing of the paper between', async (t) => {
  const triangles = mesh((half) => solid(half ? RED : BLUE));
  // TIFF has the shades as they were painted, and PNG rounds them.
  const colors = innerColors(await rasterOf(triangles, { language: 'tiff' }));
  t.true(colors.length > 10);
  for (const [red, green, blue] of colors) near(t, [red + blue, green], [255, 0], 2);
});

const BRICKS = [
  box(0, 0, 1200, 397, solid(BLACK)),
  box(0, 397, 607, 803, solid(BLACK)),
  box(607, 397, 593, 803, solid(BLACK)),
];

for (const [name, records] of Object.entries({
  'bricks, whose corners do not meet': BRICKS,
  'bricks on a white fill': [box(0, 0, 1200, 1200, solid(WHITE, { depth: 99 })), ...BRICKS],
  'bricks with other objects between them': [BRICKS[0], text(0, 900, 'x'), ...BRICKS.slice(1)],
  'strips that are narrower than a pixel': Array.from({ length: 200 }, (_, strip) =>
    box(3 * strip, 0, 3, 300, solid(BLACK)),
  ),
  'triangles with thin outlines of their own colour': mesh(() => solid(BLACK, { thickness: 1 })),
  'triangles with a pattern': mesh(() => solid(BLACK, { fill: 45 })),
})) {
  test(`no seam shows between ${name}`, async (t) => {
    t.deepEqual(innerColors(await rasterOf(records)), ONLY_BLACK);
  });
}

test('a real gap between two fills stays', async (t) => {
  // A pixel is 15 units wide, so the gap is the middle half of the eleventh.
  const halves = [box(0, 0, 154, 300, solid(BLACK)), box(161, 0, 139, 300, solid(BLACK))];
  near(t, pixelAt(await rasterOf(halves), 10, 10), [128, 128, 128, 255], 10);
});

test('what lies between touching fills keeps its place in the order', async (t) => {
  const green = png({ width: 1, height: 1, colorType: 2, rows: [[0, 255, 0]] });
  const raster = await rasterOf(
    [
      box(0, 0, 600, 600, solid(RED, { depth: 60 })),
      line([0, 150, 1500, 150], { thickness: 5 }),
      picture('p.png', [0, 300, 1500, 600]),
      box(600, 0, 600, 600, solid(BLUE, { depth: 40 })),
    ],
    { host: hostWith({ 'p.png': green }) },
  );
  const row = (y) => [20, 60, 90].map((x) => Buffer.from(pixelAt(raster, x, y)).toString('hex'));
  t.deepEqual(row(2), ['ff0000ff', '0000ffff', 'ffffffff']);
  t.deepEqual(row(10), ['000000ff', '0000ffff', '000000ff']);
  t.deepEqual(row(30), ['00ff00ff', '0000ffff', '00ff00ff']);
});

test('where finer painting would exceed the budget, a page is painted all the same', async (t) => {
  const layers = Array.from({ length: 100 }, () =>
    box(0, 0, 1200, 1200, solid(BLACK, { fill: 45 })),
  );
  const raster = await rasterOf([...layers, ...BRICKS], { dpi: 1200 });
  t.deepEqual(innerColors(raster), ONLY_BLACK);
});
