import { deflateSync } from 'node:zlib';
import test from 'ava';
import { near } from '../support/drawings.js';
import { BLACK, BLUE, bytes, jpeg, open, pixelsOf, RED, refuses, tiff, WHITE } from './pictures.js';

const COMPRESSION = 259;
const ORIENTATION = 274;
const PLANAR = 284;
const T4_OPTIONS = 292;
const PREDICTOR = 317;
const COLOR_MAP = 320;
const EXTRA_SAMPLES = 338;
const SAMPLE_FORMAT = 339;
const SUBSAMPLING = 530;
const REFERENCE_BLACK_WHITE = 532;
const STRIP = { offsets: 273, byteCounts: 279 };
const TILE = { width: 322, length: 323, offsets: 324, byteCounts: 325 };

const gray = (strip, tags) => ({ photometric: 1, strip, tags });
const rgba = (strip, kind) => ({
  photometric: 2,
  samples: 4,
  strip,
  tags: { [EXTRA_SAMPLES]: [kind] },
});
const fax = (strip, scheme) => ({
  photometric: 0,
  bits: 1,
  strip,
  tags: { [COMPRESSION]: [scheme] },
});
const yCbCr = (strip, factors) => ({
  photometric: 6,
  samples: 3,
  strip,
  tags: { [SUBSAMPLING]: factors },
});
const colorMap = { [COLOR_MAP]: [0xffff, 0, 0, 0, 0, 0xffff] };

for (const [name, picture, expected] of [
  ['bilevel', { photometric: 0, bits: 1, strip: [0b10000000] }, [BLACK, WHITE]],
  ['16-bit grey', { ...gray([0x00, 0x40, 255, 255]), bits: 16 }, ['404040ff', WHITE]],
  ['12-bit grey', { ...gray([0x40, 0x4f, 0xff]), bits: 12 }, ['404040ff', WHITE]],
  [
    '16-bit floats',
    { ...gray([0x00, 0x34, 0x00, 0x40], { [SAMPLE_FORMAT]: [3] }), bits: 16 },
    ['404040ff', WHITE],
  ],
  ['a palette', { photometric: 3, bits: 1, strip: [0b01000000], tags: colorMap }, [RED, BLUE]],
  ['alpha', rgba([1, 2, 3, 4, 255, 0, 0, 255], 2), ['01020304', RED]],
  ['premultiplied alpha', rgba([51, 17, 0, 51, 255, 0, 0, 255], 1), ['ff550033', RED]],
  [
    'CMYK',
    { photometric: 5, samples: 4, strip: [0, 255, 255, 0, 0, 0, 0, 0x80] },
    [RED, '7f7f7fff'],
  ],
  ['PackBits', gray([0xff, 255], { [COMPRESSION]: [32773] }), [WHITE, WHITE]],
  ['LZW', gray([0x80, 0x00, 0x1f, 0xf0, 0x10], { [COMPRESSION]: [5] }), [BLACK, WHITE]],
  [
    'Deflate with a predictor',
    gray(deflateSync(bytes([255, 1])), { [COMPRESSION]: [8], [PREDICTOR]: [2] }),
    [WHITE, BLACK],
  ],
  ['modified Huffman', fax([0b000111_01, 0b0_0000000], 2), [WHITE, BLACK]],
  ['Group 4', fax([0b010_1_0000], 4), [WHITE, BLACK]],
  ['JPEG', gray(jpeg({ samples: [0x40] }), { [COMPRESSION]: [7] }), ['404040ff', '404040ff']],
  [
    'JPEG with alpha',
    { ...gray(jpeg({ samples: [0x40, 0x20] }), { [COMPRESSION]: [7] }), samples: 2 },
    ['40404020', '40404020'],
  ],
  [
    'JPEG that only the tags call RGB',
    {
      photometric: 2,
      samples: 3,
      strip: jpeg({ samples: [1, 2, 3] }),
      tags: { [COMPRESSION]: [7] },
    },
    ['010203ff', '010203ff'],
  ],
  ['a directory that leads back to itself', { ...gray([0, 255]), loops: true }, [BLACK, WHITE]],
]) {
  test(`decodes ${name}`, async (t) => {
    t.deepEqual(await pixelsOf(tiff({ width: 2, height: 1, ...picture })), [expected]);
  });
}

test('turns the picture upright', async (t) => {
  const turned = (orientation) =>
    pixelsOf(tiff({ width: 2, height: 1, ...gray([0, 255], { [ORIENTATION]: [orientation] }) }));
  t.deepEqual(await turned(3), [[WHITE, BLACK]]);
  t.deepEqual(await turned(6), [[BLACK], [WHITE]]);
  t.deepEqual(await turned(8), [[WHITE], [BLACK]]);
});

test('refuses a size that the data does not bear out', async (t) => {
  for (const scheme of [1, 4, 5, 32773]) {
    const file = tiff({ width: 9000, height: 9000, ...gray([0], { [COMPRESSION]: [scheme] }) });
    await refuses(t, file, 'the TIFF data is truncated');
  }
});

test('names a compression that it does not know', async (t) => {
  const file = tiff({ width: 1, height: 1, ...gray([0], { [COMPRESSION]: [60000] }) });
  await refuses(t, file, 'TIFF with compression scheme 60000 is not supported');
});

for (const [feature, picture] of Object.entries({
  'Zstandard compression': gray([0], { [COMPRESSION]: [50000] }),
  'old-style JPEG compression': gray([0], { [COMPRESSION]: [6] }),
  'LogLuv colours': { photometric: 32845, samples: 3, strip: [0] },
  'inks other than CMYK': { photometric: 5, samples: 2, strip: [0, 0] },
  'signed or complex samples': gray([0], { [SAMPLE_FORMAT]: [2] }),
  'predictor 34892': gray([0], { [PREDICTOR]: [34892] }),
  'fax compression of several samples to a pixel': { ...fax([0], 4), samples: 2 },
})) {
  test(`names ${feature} as not supported`, (t) =>
    refuses(t, tiff({ width: 1, height: 1, ...picture }), `TIFF with ${feature} is not supported`));
}

async function channelsOf(picture) {
  const image = await open(tiff({ width: 2, height: 1, ...picture }));
  return [...(await image.pixels()).data];
}

test('decodes JPEG of four components, to within two levels', async (t) => {
  const tags = { [COMPRESSION]: [7] };
  const inks = { photometric: 5, samples: 4, tags };
  near(
    t,
    await channelsOf({ ...inks, strip: jpeg({ samples: [0, 255, 55, 0] }) }),
    [255, 0, 200, 255],
    2,
  );
  near(
    t,
    await channelsOf({ ...inks, strip: jpeg({ samples: [0, 255, 55, 51] }) }),
    [204, 0, 160, 255],
    2,
  );
  const clear = { photometric: 2, samples: 4, tags, strip: jpeg({ samples: [200, 100, 50, 80] }) };
  near(t, await channelsOf(clear), [200, 100, 50, 80], 2);
});

test('decodes YCbCr by CCIR 601, within the ranges that the file states', async (t) => {
  const redAndBlue = [255, 0, 0, 255, 0, 0, 255, 255];
  const full = yCbCr([76, 85, 255, 29, 255, 107], [1, 1]);
  near(t, await channelsOf(full), redAndBlue, 2);
  const video = yCbCr([81, 90, 240, 41, 240, 110], [1, 1]);
  video.tags[REFERENCE_BLACK_WHITE] = [16, 235, 128, 240, 128, 240];
  near(t, await channelsOf(video), redAndBlue, 2);
});

test('shares chroma among 2 x 2 pixels by default, and drops the padding', async (t) => {
  const units = [10, 20, 40, 50, 128, 128, 76, 0, 76, 0, 85, 255];
  const picture = { width: 3, height: 2, photometric: 6, samples: 3, strip: units };
  t.deepEqual(await pixelsOf(tiff(picture)), [
    ['0a0a0aff', '141414ff', 'fe0000ff'],
    ['282828ff', '323232ff', 'fe0000ff'],
  ]);
});

test('decodes L*a*b*', async (t) => {
  // Red is 53.2, 80.1, 67.2, and blue 32.3, 79.2, -107.9.
  const strip = [136, 80, 67, 82, 79, 256 - 108];
  near(
    t,
    await channelsOf({ photometric: 8, samples: 3, strip }),
    [255, 0, 0, 255, 0, 0, 255, 255],
    4,
  );
});

test('decodes the LZW of early writers, whose codes widen as late as those of GIF', async (t) => {
  const levels = Array.from({ length: 600 }, (_, index) => index % 251);
  // After the clear code, each code but the first adds an entry. The 256th finds entry 511 in place.
  const bits = [256, ...levels, 257].flatMap((code, index) =>
    Array.from({ length: index < 256 ? 9 : 10 }, (_, bit) => (code >> bit) & 1),
  );
  const strip = Buffer.alloc(Math.ceil(bits.length / 8));
  for (const [index, bit] of bits.entries()) strip[index >> 3] |= bit << (index % 8);
  t.deepEqual(
    await channelsOf({ width: levels.length, ...gray(strip, { [COMPRESSION]: [5] }) }),
    levels.flatMap((level) => [level, level, level, 255]),
  );
});

test('decodes Group 3 rows of both kinds', async (t) => {
  const endOfLine = '000000000001';
  const whiteThenBlack = `${endOfLine}1` + '000111' + '010';
  const sameAsAbove = `${endOfLine}0` + '1' + '1';
  const strip = (whiteThenBlack + sameAsAbove)
    .match(/.{1,8}/g)
    .map((bits) => parseInt(bits.padEnd(8, '0'), 2));
  const tags = { [COMPRESSION]: [3], [T4_OPTIONS]: [1] };
  const file = tiff({ width: 2, height: 2, ...fax(strip), tags });
  t.deepEqual(await pixelsOf(file), [
    [WHITE, BLACK],
    [WHITE, BLACK],
  ]);
});

test('joins padded tiles', async (t) => {
  const tags = {
    [TILE.width]: [2],
    [TILE.length]: [1],
    [TILE.offsets]: [8, 10],
    [TILE.byteCounts]: [2, 2],
  };
  const file = tiff({ width: 3, height: 1, ...gray([0, 255, 0x40, 99], tags) });
  t.deepEqual(await pixelsOf(file), [[BLACK, WHITE, '404040ff']]);
});

test('joins separate planes', async (t) => {
  const tags = { [PLANAR]: [2], [STRIP.offsets]: [8, 10, 12], [STRIP.byteCounts]: [2, 2, 2] };
  const strip = [255, 0, 0, 0, 0, 255];
  const file = tiff({ width: 2, height: 1, photometric: 2, samples: 3, strip, tags });
  t.deepEqual(await pixelsOf(file), [[RED, BLUE]]);
});
