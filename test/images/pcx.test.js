import test from 'ava';
import { BLACK, BLUE, GREEN, pcx, pixelsOf, RED, refuses, WHITE } from './pictures.js';

const palette = [255, 0, 0, 0, 255, 0, 0, 0, 255];
const endPalette = [0x0c, ...palette, ...Array(768 - palette.length).fill(0)];

for (const [name, picture, expected] of [
  ['1 bit with a blank palette', { bits: 1, body: [0x40, 0] }, [BLACK, WHITE]],
  ['4 packed bits', { bits: 4, palette, body: [0x21, 0] }, [BLUE, GREEN]],
  [
    '4 planes of 1 bit',
    { bits: 1, planes: 4, palette, body: [0x40, 0, 0x80, 0xc5, 0] },
    [BLUE, GREEN],
  ],
  ['8 bits with a palette', { bits: 8, body: [2, 0, ...endPalette] }, [BLUE, RED]],
  ['8 bits of grey', { bits: 8, body: [0, 0x40] }, [BLACK, '404040ff']],
  ['24 bits', { bits: 8, planes: 3, body: [0xc1, 255, 0xc4, 0, 0xc1, 255] }, [RED, BLUE]],
]) {
  test(`decodes ${name}`, async (t) => {
    t.deepEqual(await pixelsOf(pcx({ width: 2, height: 1, planeLength: 2, ...picture })), [
      expected,
    ]);
  });
}

test('refuses a size that the data does not bear out', async (t) => {
  const file = pcx({ width: 9000, height: 9000, bits: 8, planeLength: 9000, body: [0] });
  await refuses(t, file, 'the PCX data is truncated');
});
