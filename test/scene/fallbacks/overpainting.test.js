import test from 'ava';
import { circle } from '../../../src/geometry/shapes.ts';
import { near } from '../../support/drawings.js';
import {
  adapt,
  areaOf,
  BLACK,
  BLUE,
  label,
  lengthOf,
  mark,
  pen,
  RED,
  square,
  through,
  WHITE,
} from './marks.js';

const ADDITIVE = { overpainting: 'emulated' };
const line = mark(through([0, 15], [100, 15]), { pen: pen() });
const whiteBox = mark(square(10, 30), { fill: WHITE, pen: pen() });

test('a white fill cuts the lines under it, but not its own or later ones', (t) => {
  const [under, frame, over] = adapt([line, whiteBox, line], ADDITIVE).marks;
  near(t, [lengthOf(under), lengthOf(frame)], [80, 80]);
  t.is(frame.fill, undefined);
  t.is(over, line);
});

test('a fill is cut by other colours, and not by its own', (t) => {
  const ground = mark(square(0, 100), { fill: RED });
  const on = (fill) => adapt([ground, mark(square(10, 30), { fill })], ADDITIVE).marks[0];
  near(t, areaOf(on(BLUE)), 9600);
  t.is(on(RED), ground);
});

test('a white line leaves a gap of its width', (t) => {
  const white = mark(through([-5, 50], [105, 50]), { pen: pen({ color: WHITE, width: 4 }) });
  const { marks } = adapt([mark(square(0, 100), { fill: BLACK }), white], ADDITIVE);
  t.is(marks.length, 1);
  near(t, areaOf(marks[0]), 9600);
});

test('a curve that is not touched stays a curve', (t) => {
  const ring = mark(circle({ x: 20, y: 20 }, 50), { pen: pen() });
  t.is(adapt([ring, whiteBox], ADDITIVE).marks[0], ring);
});

test('hidden text goes, and partly hidden text stays with a warning', async (t) => {
  const text = await label('word');
  t.deepEqual(adapt([text, mark(square(0, 99), { fill: WHITE })], ADDITIVE).marks, []);
  const { marks, warnings } = adapt([text, whiteBox], ADDITIVE);
  t.is(marks[0], text);
  t.deepEqual(warnings, ['poor cannot show text as partly hidden']);
});

test('white text is cut out of what is under it', async (t) => {
  const marks = [mark(square(0, 100), { fill: BLACK }), await label('word', { color: WHITE })];
  const [ground, ...rest] = adapt(marks, ADDITIVE).marks;
  t.deepEqual(rest, []);
  near(t, areaOf(ground), 9960, 20);
});

test('lost white gives a warning only where it lies over something', (t) => {
  const lost = { overpainting: 'lost' };
  t.deepEqual(adapt([whiteBox, line], lost).warnings, []);
  const { marks, warnings } = adapt([line, whiteBox], lost);
  t.deepEqual(marks, [line, { ...whiteBox, fill: undefined }]);
  t.deepEqual(warnings, ['poor cannot show white over other objects']);
});

test('of a heap of fills, only the top one is left', (t) => {
  const heap = Array.from({ length: 2000 }, (_, level) =>
    mark(square(10, 30), { fill: level % 2 ? RED : BLUE }),
  );
  t.deepEqual(adapt(heap, ADDITIVE).marks, [heap.at(-1)]);
});

test('a heap of outlined white boxes is not refused, and the top outline stays whole', (t) => {
  const heap = Array.from({ length: 2000 }, () => whiteBox);
  const { marks } = adapt(heap, ADDITIVE);
  t.deepEqual(marks.at(-1), { ...whiteBox, fill: undefined });
  t.false(marks.some(({ fill }) => fill));
});
