import test from 'ava';
import {
  BLUE,
  CLEAR,
  gif,
  GIF_CLEAR_CODE,
  GREEN,
  pixelsOf,
  RED,
  refuses,
  WHITE,
} from './pictures.js';

const FIRST_ENTRY = GIF_CLEAR_CODE + 2;

test('decodes a code that is used as soon as it is defined', async (t) => {
  const file = gif({ width: 4, height: 1, codes: [0, FIRST_ENTRY, 2] });
  t.deepEqual(await pixelsOf(file), [[RED, RED, RED, BLUE]]);
});

test('is transparent at the transparent index and outside the frame', async (t) => {
  const file = gif({ width: 2, height: 1, left: 1, codes: [1, 2], transparent: 2 });
  t.deepEqual(await pixelsOf(file), [[CLEAR, GREEN, CLEAR]]);
});

test('puts interlaced rows in order, also when a pass is empty', async (t) => {
  const file = gif({ width: 1, height: 4, codes: [0, 2, 1, 3], interlaced: true });
  t.deepEqual(await pixelsOf(file), [[RED], [GREEN], [BLUE], [WHITE]]);
});

test('refuses a code that is defined by itself', async (t) => {
  const file = gif({ width: 9, height: 1, codes: [FIRST_ENTRY, 0, FIRST_ENTRY] });
  await refuses(t, file, 'the GIF data is damaged: an LZW code is not defined');
});

test('refuses too few pixels', async (t) => {
  await refuses(t, gif({ width: 2, height: 1, codes: [0] }), 'the GIF data is truncated');
  await refuses(t, gif({ width: 9000, height: 9000, codes: [0] }), 'the GIF data is truncated');
});
