import test from 'ava';
import { PNG } from 'pngjs';
import { compare, compareChange } from '../../scripts/fidelity/compare.ts';
import { encodePng } from '../../scripts/fidelity/picture.ts';
import { frame, pageWith } from './_pages.js';

const RADIUS = 2;
const STRAY_SHARE = 0.002;

const framed = (...marks) => pageWith([...frame(), ...marks]);
const strictly = (reference, candidate) => compare(reference, candidate, RADIUS, STRAY_SHARE);
const line = (length) => pageWith([[0, 10, length, 2]]);

/** The colour in the middle of the third panel, where the strays are marked. */
function centreOfStrays(picture) {
  const { width, height, data } = PNG.sync.read(encodePng(picture));
  const at = (Math.floor(height / 2) * width + Math.floor((width * 5) / 6)) * 4;
  return [...data.subarray(at, at + 3)];
}

test('margins do not matter', (t) => {
  t.deepEqual(strictly(framed(), pageWith(frame(33, 0), 150, 50)), {});
});

test('a mark may move by the radius and no further', (t) => {
  const markAt = (left) => framed([left, 20, 2, 30]);
  t.deepEqual(strictly(markAt(30), markAt(32)), {});
  t.regex(strictly(markAt(30), markAt(36)).fault, /of the ink differs/);
  t.deepEqual(compare(markAt(30), markAt(36), 6, STRAY_SHARE), {});
});

test('missing ink is shown red, and extra ink blue', (t) => {
  const marked = framed([39, 20, 3, 30]);
  t.deepEqual(centreOfStrays(strictly(marked, framed()).picture), [255, 0, 0]);
  t.deepEqual(centreOfStrays(strictly(framed(), marked).picture), [0, 0, 255]);
});

test('the given share of the ink may stray', (t) => {
  t.deepEqual(compare(framed([36, 31, 8, 8]), framed(), RADIUS, 0.5), {});
});

test('a speck that widens the box of ink does not misalign the rest', (t) => {
  t.deepEqual(strictly(framed(), framed([95, 75, 1, 1])), {});
});

test('a fill may be off by a shade but not by a colour', (t) => {
  const filled = (green) => framed([20, 20, 40, 30, [200, green, 50]]);
  t.deepEqual(strictly(filled(100), filled(108)), {});
  t.regex(strictly(filled(100), filled(115)).fault, /of the ink differs/);
});

test('doubled line widths are noticed', (t) => {
  t.regex(strictly(framed(), pageWith(frame(10, 10, 4))).fault, /times the ink/);
});

test('a blank page agrees with nothing', (t) => {
  t.is(strictly(framed(), pageWith([])).fault, 'blank page');
  t.is(strictly(pageWith([]), framed()).fault, 'blank reference');
});

test('a change must be about as large as that of the reference', (t) => {
  const before = [line(100), line(100)];
  t.deepEqual(compareChange(before, [line(50), line(60)], 0.3), {});
  t.is(compareChange(before, [line(50), line(90)], 0.3).fault, 'the ink changes by -10%, not -50%');
});
