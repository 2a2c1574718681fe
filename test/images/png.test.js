import test from 'ava';
import { PNG } from 'pngjs';
import { encodePng } from '../../src/images/encode/png.ts';
import {
  BLACK,
  BLUE,
  bytes,
  CLEAR,
  GREEN,
  open,
  pixelsOf,
  png,
  pngChunk,
  RED,
  refuses,
  WHITE,
} from './pictures.js';

const palette = [pngChunk('PLTE', [255, 0, 0, 0, 0, 255]), pngChunk('tRNS', [0x80])];

for (const [name, format, row, expected] of [
  ['1-bit grey', { colorType: 0, depth: 1 }, [0b01000000], [BLACK, WHITE]],
  ['16-bit grey', { colorType: 0, depth: 16 }, [0x40, 0x40, 255, 255], ['404040ff', WHITE]],
  [
    'grey with a colour key',
    { colorType: 0, chunks: [pngChunk('tRNS', [0, 7])] },
    [7, 0],
    [CLEAR, BLACK],
  ],
  ['RGB', { colorType: 2 }, [255, 0, 0, 1, 2, 3], [RED, '010203ff']],
  ['a palette with alpha', { colorType: 3, depth: 4, chunks: palette }, [0x01], ['ff000080', BLUE]],
  ['grey with alpha', { colorType: 4 }, [16, 32, 255, 255], ['10101020', WHITE]],
  ['RGBA', { colorType: 6 }, [1, 2, 3, 4, 0, 255, 0, 255], ['01020304', GREEN]],
]) {
  test(`decodes ${name}`, async (t) => {
    t.deepEqual(await pixelsOf(png({ width: 2, height: 1, ...format, rows: [row] })), [expected]);
  });
}

test('decodes interlaced rows', async (t) => {
  const file = png({ width: 2, height: 2, colorType: 0, interlace: 1, rows: [[0], [255], [1, 2]] });
  t.deepEqual(await pixelsOf(file), [
    [BLACK, WHITE],
    ['010101ff', '020202ff'],
  ]);
});

for (const [filter, name] of ['Sub', 'Up', 'Average', 'Paeth'].entries()) {
  test(`undoes the filter ${name} as pngjs applies it`, async (t) => {
    const [width, height] = [9, 7];
    const data = Buffer.alloc(4 * width * height).map((_, at) => (at * at * 37 + at * 11) % 251);
    for (const colorType of [4, 6]) {
      const file = PNG.sync.write({ width, height, data }, { filterType: filter + 1, colorType });
      t.deepEqual([...(await (await open(file)).pixels()).data], [...PNG.sync.read(file).data]);
    }
  });
}

test('refuses a wrong checksum, a bit depth that PNG lacks, and a missing palette', async (t) => {
  const pixel = (format) => png({ width: 1, height: 1, rows: [[0]], ...format });
  const flawed = pixel({ colorType: 0 });
  const END_OF_HEADER_CHECKSUM = 32;
  flawed[END_OF_HEADER_CHECKSUM] ^= 1;
  await refuses(t, flawed, 'the PNG data is damaged: a checksum is wrong');
  await refuses(
    t,
    pixel({ colorType: 0, depth: 3 }),
    'the PNG data is damaged: its bit depth is unknown',
  );
  await refuses(t, pixel({ colorType: 3 }), 'the PNG data is damaged: it has no palette');
});

test('refuses an unknown interlace method, and what does not fit the palette', async (t) => {
  const pixel = (format) =>
    png({ width: 1, height: 1, colorType: 3, rows: [[0]], chunks: palette, ...format });
  const damaged = (reason) => `the PNG data is damaged: ${reason}`;
  await refuses(t, pixel({ interlace: 2 }), damaged('its interlace method is unknown'));
  await refuses(t, pixel({ rows: [[2]] }), damaged('a pixel lies beyond its palette'));
  await refuses(
    t,
    pixel({ chunks: [palette[0], pngChunk('tRNS', [1, 2, 3])] }),
    damaged('it has more transparent colours than its palette'),
  );
});

test('ignores bytes after IEND', async (t) => {
  const file = png({ width: 1, height: 1, colorType: 0, rows: [[255]] });
  t.deepEqual(await pixelsOf(bytes(file, 'padding')), [[WHITE]]);
});

test('refuses a size that the data does not bear out', async (t) => {
  const square = (side) => png({ width: side, height: side, colorType: 0, rows: [[0]] });
  await refuses(t, square(10_000), 'the PNG data is truncated');
  await refuses(
    t,
    square(10_001),
    'the picture has 10001 x 10001 pixels; the limit is 100 million',
  );
});

test('refuses what would unpack to more than 500 MB', async (t) => {
  // At 16 bits, a row of 9,000 RGB pixels takes 54,001 bytes.
  const ofHeight = (height) => png({ width: 9000, height, colorType: 2, depth: 16, rows: [[0]] });
  await refuses(t, ofHeight(9259), 'the PNG data is truncated');
  await refuses(t, ofHeight(9260), 'the picture unpacks to more than 500 MB');
});

const MORE_THAN_A_PALETTE = Array.from(
  { length: 257 },
  (_, index) => (0x10000 + index).toString(16).padStart(6, '0') + 'ff',
);

for (const [name, pixels, colorType] of [
  ['few colours with a palette', [RED, '01020304'], 3],
  ['RGB when opaque', MORE_THAN_A_PALETTE, 2],
  ['RGBA otherwise', [...MORE_THAN_A_PALETTE, '01020304'], 6],
]) {
  test(`encodes ${name}`, async (t) => {
    const data = Buffer.from(pixels.join(''), 'hex');
    const file = encodePng({ width: pixels.length, height: 1, data }, {});
    const colorTypeOffset = 25;
    t.is(file[colorTypeOffset], colorType);
    t.false(bytes(file).includes('pHYs'));
    t.deepEqual(await pixelsOf(file), [pixels]);
  });
}

test('records the resolution in pixels per metre', async (t) => {
  const file = encodePng({ width: 1, height: 1, data: Buffer.from(RED, 'hex') }, { dpi: 254 });
  t.true(bytes(file).includes(pngChunk('pHYs', [0, 0, 0x27, 0x10, 0, 0, 0x27, 0x10, 1])));
  t.deepEqual(await pixelsOf(file), [[RED]]);
});
