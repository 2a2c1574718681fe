import test from 'ava';
import { x11Color } from '../../src/model/x11-colors.ts';
import { CLEAR, pixelsOf, RED, refuses, STENCIL, WHITE, xbm, xpm } from './pictures.js';

test('XBM is a stencil, lowest bit first', async (t) => {
  const expected = [
    [STENCIL, CLEAR],
    [CLEAR, STENCIL],
  ];
  t.deepEqual(await pixelsOf(xbm(2, 2, 'unsigned char', '0x01, /* 0xff } */ 0x02,')), expected);
});

test('XBM from X10 has words of 16 bits', async (t) => {
  const [row] = await pixelsOf(xbm(9, 1, 'short', '0x0100'));
  t.deepEqual(row, [...Array(8).fill(CLEAR), STENCIL]);
});

test('XPM pixels may have several characters, blanks and comment marks among them', async (t) => {
  const file = xpm('3 1 3 2', '   c None', '/* c red', '*/ c #fff', '/*  */');
  t.deepEqual(await pixelsOf(file), [[RED, CLEAR, WHITE]]);
});

for (const [definition, pixel] of [
  ['c #1a2', '11aa22ff'],
  ['c #12AB56', '12ab56ff'],
  ['c #123456789', '124578ff'],
  ['c #1200ab005600', '12ab56ff'],
  ['s c m white c Light Sky Blue', '87cefaff'],
  ['m white g grey50', '7f7f7fff'],
]) {
  test(`XPM colour "${definition}"`, async (t) => {
    t.deepEqual(await pixelsOf(xpm('1 1 1 1', `. ${definition}`, '.')), [[pixel]]);
  });
}

test('refuses counts that lie and colours that do not exist', async (t) => {
  await refuses(t, xbm(9000, 9000, 'char', '0x01'), 'the XBM data is truncated');
  await refuses(t, xpm('1 1 999999999 1', '. c red', '.'), 'the XPM data is truncated');
  await refuses(t, xpm('1 1 1 1', '. c reddish', '.'), /the colour "reddish" is unknown/);
  await refuses(t, xpm('1 1 1 1', '. c red', 'x'), /row 1 uses a colour that is not defined/);
});

test('colour names have the values of X11, not those of CSS', (t) => {
  t.is(x11Color('green'), '#00ff00');
  t.is(x11Color('Grey'), '#bebebe');
  t.is(x11Color('sky blue 1'), '#87ceff');
  t.is(x11Color('gray10'), '#1a1a1a');
  t.is(x11Color('gray90'), '#e5e5e5');
  t.is(x11Color('gray101'), undefined);
  t.is(x11Color('constructor'), undefined);
});
