import test from 'ava';
import { measureInk, parsePpm } from '../../scripts/fidelity/page.ts';
import { pageWith } from './_pages.js';

test('a PPM is read, even if its first level looks like white space', (t) => {
  const { width, height, data } = parsePpm(Buffer.from('P6\n2 1\n255\n\n\0\0abc'));
  t.deepEqual([width, height, [...data]], [2, 1, [10, 0, 0, 97, 98, 99]]);
});

test('other and incomplete images are refused', (t) => {
  t.throws(() => parsePpm(Buffer.from('P5\n1 1\n255\na')), { message: /not an 8-bit PPM/ });
  t.throws(() => parsePpm(Buffer.from('P6\n2 1\n255\nabc')), { message: /cut short/ });
});

test('ink is measured up to the last pixel of the page', (t) => {
  const ink = measureInk(
    pageWith([
      [5, 7, 2, 3],
      [100, 79, 1, 1, [255, 0, 0]],
    ]),
  );
  t.like(ink, { left: 5, top: 7, right: 100, bottom: 79, width: 96, height: 73, pixels: 7 });
  t.is(ink.mass, 6 * 765 + 510);
});

test('a faint tint has mass but is not ink', (t) => {
  const ink = measureInk(pageWith([[5, 5, 2, 2, [250, 250, 250]]]));
  t.like(ink, { pixels: 0, width: 0, height: 0, mass: 60 });
});
