import test from 'ava';
import { BLACK, BLUE, pixelsOf, RED, refuses, WHITE } from './pictures.js';

for (const [name, file, expected] of [
  [
    'plain PBM without separators',
    'P1 2 2\n1001',
    [
      [BLACK, WHITE],
      [WHITE, BLACK],
    ],
  ],
  ['plain PGM with comments', 'P2#a\n2 # b\n1\n3\n1 #c\n3', [['555555ff', WHITE]]],
  ['plain PPM', 'P3 2 1 255 255 0 0 0 0 255\n', [[RED, BLUE]]],
  [
    'raw PBM with padded rows',
    'P4 2 2\n\x80\x40',
    [
      [BLACK, WHITE],
      [WHITE, BLACK],
    ],
  ],
  ['raw PGM whose samples look like text', 'P5 2 1 255\n\n#', [['0a0a0aff', '232323ff']]],
  ['raw 16-bit PPM', 'P6 1 1 65535\n\xff\xff\x40\x40\0\0', [['ff4000ff']]],
]) {
  test(`decodes ${name}`, async (t) => {
    t.deepEqual(await pixelsOf(file), expected);
  });
}

test('refuses a header that lies', async (t) => {
  await refuses(t, 'P6 9000 9000 255\nabc', 'the PNM data is truncated');
  await refuses(t, 'P5 0 1 255\na', /no valid width and height/);
  await refuses(t, 'P5 1 1 0\na', /maximum value is 0/);
});
