import test from 'ava';
import { FigconvertError } from '../../../src/diagnostics.ts';
import { pathBounds } from '../../../src/geometry/bounds.ts';
import { joinPaths } from '../../../src/geometry/path.ts';
import { near } from '../../support/drawings.js';
import {
  adapt,
  areaOf,
  BLACK,
  BLUE,
  lengthOf,
  mark,
  pen,
  RED,
  square,
  through,
  WHITE,
} from './marks.js';

const FRAME = [square(0, 100), square(25, 75)];
const pattern = { name: 'crosshatch-30', color: BLUE };
const inkOf = (strokes) => lengthOf(strokes) * strokes.pen.width;

test('a pattern becomes lines between the fill and the outline', (t) => {
  const patterned = mark(square(0, 100), { fill: RED, pattern, pen: pen(), comments: ['once'] });
  const { marks } = adapt([patterned], { patterns: 'emulated' });
  t.deepEqual(
    marks.map((part) => [part.fill ?? part.pen.color, part.pattern, part.comments]),
    [
      [RED, undefined, ['once']],
      [BLUE, undefined, undefined],
      [BLACK, undefined, undefined],
    ],
  );
  near(t, pathBounds(marks[1].path), { minX: 0, minY: 0, maxX: 100, maxY: 100 });
});

test('a lost pattern leaves the fill, with a warning', (t) => {
  const { marks, warnings } = adapt([mark(FRAME, { fill: RED, pattern })], { patterns: 'lost' });
  t.like(marks[0], { fill: RED, pattern: undefined });
  t.deepEqual(warnings, ['poor cannot show fill patterns']);
});

test('too many pattern lines or strokes of a fill are refused', (t) => {
  const vast = mark(square(0, 1e7), { fill: RED, pattern });
  for (const lacks of [{ patterns: 'emulated' }, { fills: 'emulated' }]) {
    t.throws(() => adapt([vast], lacks), { instanceOf: FigconvertError, message: /pattern lines/ });
  }
});

test('a fill becomes strokes that overlap, and leave its hole open', (t) => {
  const [strokes, ...rest] = adapt([mark(FRAME, { fill: RED })], { fills: 'emulated' }).marks;
  t.deepEqual([strokes.fill, strokes.pen.color, rest], [undefined, RED, []]);
  near(t, inkOf(strokes), 7500 / 0.9, 80);
});

test('a fill that is thinner than the pen still shows', (t) => {
  const speck = mark(square(0.1, 0.2), { fill: RED });
  near(t, lengthOf(...adapt([speck], { fills: 'emulated' }).marks), 0.4);
});

test('a lost fill leaves an outline, but an arrowhead stays solid', (t) => {
  const { marks, warnings } = adapt([mark(square(0, 9), { fill: RED })], { fills: 'lost' });
  t.like(marks[0], { fill: undefined, pen: { color: RED } });
  t.deepEqual(marks[0].path.points(), square(0, 9).points());
  t.deepEqual(warnings, ['poor cannot show filled areas']);

  const head = adapt([mark(square(0, 9), { fill: RED, role: 'arrowhead' })], { fills: 'lost' });
  t.true(inkOf(head.marks[0]) >= 81);
  t.deepEqual(head.warnings, []);
});

test('a fill with a hole becomes simple polygons under one stroke', (t) => {
  const { marks } = adapt([mark(FRAME, { fill: RED, pen: pen() })], { holes: 'emulated' });
  const pieces = marks.slice(0, -1);
  t.true(pieces.every((piece) => piece.path.isSubpath && piece.fill === RED && !piece.pen));
  near(t, areaOf(...pieces), 7500);
  t.is(marks.at(-1).fill, undefined);
  t.deepEqual(marks.at(-1).path.points(), joinPaths(FRAME).points());
});

test('a polygon is split only if it crosses itself', (t) => {
  const notched = mark(through([0, 0], [10, 0], [10, 10], [5, 2], [0, 10]), { fill: RED });
  t.deepEqual(adapt([notched], { holes: 'emulated' }).marks, [notched]);
  const bow = mark(through([0, 0], [10, 10], [0, 10], [10, 0]), { fill: RED });
  const areas = adapt([bow], { holes: 'emulated' }).marks.map((piece) => areaOf(piece));
  near(t, areas, [25, 25]);
});

test('colours become greys, or black for lines, with one warning', (t) => {
  const colorful = [mark(square(0, 9), { fill: RED, pen: pen({ color: BLUE }) })];
  t.like(adapt(colorful, { colors: 'gray' }).marks[0], {
    fill: '#4d4d4d',
    pen: { color: '#1c1c1c' },
  });
  const { marks, warnings } = adapt(colorful, { colors: 'gray-fills' });
  t.like(marks[0], { fill: '#4d4d4d', pen: { color: BLACK } });
  t.deepEqual(warnings, ['poor cannot show colours']);
});

test('greys and the default colour are no loss', (t) => {
  const gray = [mark(square(0, 9), { fill: '#808080', pen: pen({ color: 'default' }) })];
  const { marks, warnings } = adapt(gray, { colors: 'gray-fills' });
  t.like(marks[0], { fill: '#808080', pen: { color: 'default' } });
  t.deepEqual(warnings, []);
});

test('in black and white, a grey becomes hatching of the same darkness', (t) => {
  const [ground, lines] = adapt([mark(FRAME, { fill: '#bfbfbf' })], { colors: 'black' }).marks;
  t.deepEqual([ground.fill, lines.pen.color], [WHITE, BLACK]);
  near(t, inkOf(lines), 7500 / 4, 30);
});
