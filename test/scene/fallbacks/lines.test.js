import test from 'ava';
import { FigconvertError } from '../../../src/diagnostics.ts';
import { pathBounds } from '../../../src/geometry/bounds.ts';
import { circle } from '../../../src/geometry/shapes.ts';
import { near } from '../../support/drawings.js';
import { adapt, areaOf, lengthOf, mark, pen, RED, square, through, WHITE } from './marks.js';

const LEVEL = through([0, 0], [100, 0]);
const dash = { lengths: [6, 4], phase: 0 };

test('a language that lacks nothing gets the marks as they are', (t) => {
  const marks = [mark(circle({ x: 0, y: 0 }, 9), { fill: WHITE, pen: pen({ dash, width: 9 }) })];
  t.deepEqual(adapt(marks, {}), { marks, warnings: [] });
});

test('a curve becomes a closed polyline of the same length', (t) => {
  const ring = mark(circle({ x: 0, y: 0 }, 50), { pen: pen() });
  const [drawn] = adapt([ring], { curves: 'emulated' }).marks;
  t.true(drawn.path.isPolyline && drawn.path.isClosed);
  near(t, lengthOf(drawn), 100 * Math.PI, 0.2);
});

test('each dash becomes a solid subpath, over the whole fill', (t) => {
  const dashed = mark(square(0, 25), { fill: RED, pen: pen({ dash }) });
  const [fill, stroke] = adapt([dashed], { dashes: 'emulated' }).marks;
  t.like(fill, { fill: RED, pen: undefined, path: dashed.path });
  t.is(stroke.pen.dash, undefined);
  t.is(stroke.path.subpaths().length, 10);
  near(t, lengthOf(stroke), 60);
});

test('too many dashes are refused', (t) => {
  const endless = mark(through([0, 0], [1e8, 0]), { pen: pen({ dash }) });
  t.throws(() => adapt([endless], { dashes: 'emulated' }), {
    instanceOf: FigconvertError,
    message: /limit of 50,000,000 steps .* dashes drawn one by one/,
  });
});

test('clipping cuts the fill and the line, and draws no line along the cut', (t) => {
  const clip = { minX: 5, minY: -5, maxX: 20, maxY: 20 };
  const marks = [square(0, 10), square(50, 60)].map((path) =>
    mark(path, { fill: RED, pen: pen(), clip }),
  );
  const [fill, stroke, ...rest] = adapt(marks, { clipping: 'emulated' }).marks;
  near(t, [areaOf(fill), lengthOf(stroke)], [50, 20]);
  t.deepEqual([fill.clip, stroke.clip, rest], [undefined, undefined, []]);
});

test('a wide line becomes its outline, dash by dash', (t) => {
  const wide = mark(LEVEL, { pen: pen({ width: 5, color: RED, dash }) });
  const [outline] = adapt([wide], { lineWidths: 'emulated' }).marks;
  t.like(outline, { fill: RED, pen: undefined });
  near(t, areaOf(outline), 300);
});

test('without fills, a wide line becomes strokes side by side', (t) => {
  const lacks = { lineWidths: 'emulated', fills: 'emulated', finestLine: 1 };
  const [strokes] = adapt([mark(LEVEL, { pen: pen({ width: 5 }) })], lacks).marks;
  t.is(strokes.pen.width, 1);
  t.deepEqual(
    strokes.path.subpaths().map(({ start }) => start.y),
    [-2, -1, 0, 1, 2],
  );
  const huge = mark(LEVEL, { pen: pen({ width: 1e7 }) });
  t.throws(() => adapt([huge], lacks), { instanceOf: FigconvertError });
});

test('lost widths give one warning, and thin lines none', (t) => {
  const lines = (width) => [1, 2].map(() => mark(LEVEL, { pen: pen({ width }) }));
  t.deepEqual(adapt(lines(3), { lineWidths: 'lost' }).warnings, ['poor cannot show line widths']);
  t.deepEqual(adapt(lines(0.45), { lineWidths: 'lost' }).warnings, []);
});

test('only a wide line whose ends would show wrongly becomes an outline', (t) => {
  const kept = [
    mark(LEVEL, { pen: pen({ width: 1 }) }),
    mark(LEVEL, { pen: pen({ width: 6, cap: 'round' }) }),
    mark(circle({ x: 0, y: 0 }, 20), { pen: pen({ width: 6 }) }),
  ];
  t.deepEqual(adapt(kept, { capsAndJoins: 'round' }).marks, kept);

  const squared = mark(LEVEL, { pen: pen({ width: 6, cap: 'square' }) });
  const [outline] = adapt([squared], { capsAndJoins: 'round' }).marks;
  near(t, pathBounds(outline.path), { minX: -3, maxX: 103, minY: -3, maxY: 3 });
  t.deepEqual(adapt([squared], { capsAndJoins: 'lost' }), {
    marks: [squared],
    warnings: ['poor cannot show line caps and joins'],
  });
});

test('where only fills can be white, a white line becomes one', (t) => {
  const white = mark(LEVEL, { pen: pen({ color: WHITE, width: 1 }) });
  const [outline] = adapt([white], { colors: 'gray-fills' }).marks;
  t.like(outline, { fill: WHITE, pen: undefined });
  near(t, areaOf(outline), 100);
});
