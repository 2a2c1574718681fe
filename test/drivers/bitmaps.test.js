import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { parsePpm } from '../../scripts/fidelity/page.ts';
import { convert } from '../../src/index.ts';
import { png } from '../images/pictures.js';
import { box, convertToText, drawing, line, near, picture, text } from '../support/drawings.js';
import { execute, figconvert, filesIn, scratchFolder, testWith } from '../support/tools.js';

const solid = (fillColor) => ({ thickness: 0, fill: 20, fillColor });
/** 160 by 80 pixels: light blue on the left and black on the right, with white between. */
const FLAGS = drawing(box(0, 0, 900, 1200, solid(11)), box(1500, 0, 900, 1200, solid(0)));

const READERS = {
  png: ['pngtopam'],
  jpeg: ['jpegtopnm'],
  gif: ['giftopnm'],
  tiff: ['tifftopnm'],
  ppm: ['ppmtoppm'],
  pcx: ['pcxtoppm'],
  xpm: ['xpmtoppm'],
  xbm: ['xbmtopbm'],
};

async function readBack(language, source, options = {}, [program, ...args] = READERS[language]) {
  const { output } = await convert(source, { language, ...options });
  const { bytes } = await execute(program, args, { input: output });
  const full = await execute('pamdepth', ['255'], {
    input: (await execute('ppmtoppm', [], { input: bytes })).bytes,
  });
  return parsePpm(full.bytes);
}

const pixel = ({ width, data }, x, y) => [
  ...data.subarray(3 * (y * width + x), 3 * (y * width + x + 1)),
];
const colorsIn = ({ data }) => new Set(Buffer.from(data).toString('hex').match(/.{6}/g));
const withNetpbm = testWith(['ppmtoppm', 'pamdepth', ...Object.values(READERS).flat()]);

for (const language of Object.keys(READERS)) {
  withNetpbm(`netpbm reads our ${language}`, async (t) => {
    const image = await readBack(language, FLAGS);
    t.like(image, { width: 160, height: 80 });
    const tolerance = language === 'jpeg' ? 3 : 0;
    near(
      t,
      [pixel(image, 80, 40), pixel(image, 140, 40)],
      [
        [255, 255, 255],
        [0, 0, 0],
      ],
      tolerance,
    );
    if (language !== 'xbm') near(t, pixel(image, 20, 40), [0x87, 0xce, 0xff], tolerance);
  });
}

withNetpbm('the size follows -m, --dpi, --width and --height', async (t) => {
  const size = async (options) => {
    const { width, height } = await readBack('ppm', FLAGS, options);
    return [width, height];
  };
  t.deepEqual(await size({ magnification: 1.5 }), [240, 120]);
  t.deepEqual(await size({ dpi: 300, magnification: 0.5 }), [300, 150]);
  t.deepEqual(await size({ width: 50 }), [50, 25]);
  t.deepEqual(await size({ width: 500, height: 100 }), [200, 100]);
});

withNetpbm('edges are smooth unless -S 1', async (t) => {
  const slanted = drawing(line([0, 0, 1200, 700], { thickness: 3 }), text(0, 900, 'text'));
  t.true(colorsIn(await readBack('ppm', slanted)).size > 10);
  t.deepEqual(
    colorsIn(await readBack('ppm', slanted, { smoothing: 1 })),
    new Set(['ffffff', '000000']),
  );
});

test('a hard line of one pixel is one pixel wide, also where it runs between two rows', async (t) => {
  // A pixel is 15 units, and the invisible box fixes the page.
  for (let top = 300; top <= 600; top += 15) {
    const boxes = drawing(box(0, 0, 1500, 1200, { thickness: 0 }), box(300, top, 600, 150));
    const { output } = await convert(boxes, { language: 'ppm', smoothing: 1 });
    const { width, height, data } = parsePpm(output);
    const column = Array.from({ length: height }, (_, y) => data[3 * (y * width + 40)]);
    t.is(column.filter((level) => level === 0).length, 2, `at ${top}`);
  }
});

test('with hard edges, a minus sign that is thinner than a pixel is never lost', async (t) => {
  // A pixel is 15 units. The sign is 6.1 pt long, which is 6.7 pixels.
  for (let y = 600; y < 615; y += 3) {
    const sign = drawing(
      box(0, 0, 1500, 1200, { thickness: 0 }),
      text(300, y, '$-$', { flags: 2, size: 11 }),
    );
    const { data } = parsePpm((await convert(sign, { language: 'ppm', smoothing: 1 })).output);
    t.true(data.filter((level) => level === 0).length >= 3 * 5, `at ${y}`);
  }
});

withNetpbm('-g takes an X11 name', async (t) => {
  t.deepEqual(
    pixel(await readBack('png', FLAGS, { background: 'Navajo White' }), 80, 40),
    [255, 222, 173],
  );
});

withNetpbm('--transparent and -t leave pixels clear', async (t) => {
  const alphas = (mask) => [20, 80, 140].map((x) => pixel(mask, x, 40)[0]);
  t.deepEqual(
    alphas(await readBack('png', FLAGS, { transparent: true }, ['pngtopam', '-alpha'])),
    [255, 0, 255],
  );
  const mask = await readBack('gif', FLAGS, { transparentColor: '#87ceff' }, [
    'giftopnm',
    '-alphaout=-',
  ]);
  t.deepEqual(alphas(mask), [0, 255, 255]);
});

withNetpbm('GIF keeps flat colours exact among more shades than it can hold', async (t) => {
  const rays = Array.from({ length: 32 }, (_, color) =>
    line([0, 1300, 2400, 1400 + 40 * color], { color, thickness: 2 }),
  );
  const source = drawing(box(0, 0, 900, 1200, solid(11)), ...rays);
  t.true(colorsIn(await readBack('ppm', source)).size > 256);
  t.deepEqual(pixel(await readBack('gif', source), 20, 40), [0x87, 0xce, 0xff]);
});

test('PNG records its resolution', async (t) => {
  const file = Buffer.from((await convert(FLAGS, { language: 'png', dpi: 254 })).output);
  t.is(file.readUInt32BE(file.indexOf('pHYs') + 4), 10_000);
});

test('too many pixels are refused, with the option to lower', async (t) => {
  const { diagnostic } = await t.throwsAsync(convert(FLAGS, { language: 'png', dpi: 10_000 }));
  t.regex(diagnostic.message, /20000 x 10000 pixels; the limit is 100 million/);
  t.regex(diagnostic.hint, /lower --dpi/);
});

test('all eleven languages need nothing but node on the PATH', async (t) => {
  const source = drawing(
    box(0, 0, 900, 900, { fill: 47 }),
    text(0, 1200, 'text'),
    picture('p.png', [1200, 0, 2400, 900]),
  );
  const folder = scratchFolder(t, {
    'in.fig': source,
    'p.png': png({ width: 1, height: 1, colorType: 2, rows: [[255, 0, 0]] }),
  });
  symlinkSync(process.execPath, join(folder, 'node'));
  const languages = ['pdf', 'eps', 'ps', ...Object.keys(READERS)].join(',');
  const result = await figconvert(
    ['-L', languages, '--strict', '--quiet', '--out-dir', 'out', 'in.fig'],
    { cwd: folder, env: { PATH: folder } },
  );
  t.like(result, { status: 0, stderr: '' });
  t.is(filesIn(join(folder, 'out')).length, 11);
});

test("XPM's colours are spelled as by fig2dev, where X11 knows that name", async (t) => {
  const spellings = {
    '#000000': 'Black',
    '#ffffff': 'White',
    '#00ff00': 'Green',
    '#ff00ff': 'Magenta',
    '#cccccc': 'Gray80',
    '#696969': 'DimGray',
    '#87ceff': 'SkyBlue1',
    '#c08040': '#C08040',
    // fig2dev has netpbm's BlueMedium for it.
    '#0000cd': '#0000CD',
  };
  for (const [color, spelling] of Object.entries(spellings)) {
    const source = drawing(`0 32 ${color}`, box(0, 0, 1200, 1200, solid(32)));
    const lines = (await convertToText(source, 'xpm')).split('\n');
    t.is(lines[5], `". c ${spelling}",`);
  }
});
