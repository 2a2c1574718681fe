import { deflateSync } from 'node:zlib';
import test from 'ava';
import { BLACK, BLUE, bytes, jpeg, pixelsOf, RED, refuses, tiff, WHITE } from './pictures.js';

const COMPRESSION = 259;
const ORIENTATION = 274;
const PLANAR = 284;
const T4_OPTIONS = 292;
const PREDICTOR = 317;
const COLOR_MAP = 320;
const EXTRA_SAMPLES = 338;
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
const colorMap = { [COLOR_MAP]: [0xffff, 0, 0, 0, 0, 0xffff] };

for (const [name, picture, expected] of [
  ['bilevel', { photometric: 0, bits: 1, strip: [0b10000000] }, [BLACK, WHITE]],
  ['16-bit grey', { ...gray([0x00, 0x40, 255, 255]), bits: 16 }, ['404040ff', WHITE]],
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
  const file = tiff({ width: 1, height: 1, ...gray([0], { [COMPRESSION]: [50000] }) });
  await refuses(t, file, 'TIFF with compression scheme 50000 is not supported');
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
