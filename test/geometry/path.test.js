import test from 'ava';
import { flattenAll } from '../../src/geometry/flatten.ts';
import { EMPTY_PATH, joinPaths, PathBuilder, polyline } from '../../src/geometry/path.ts';
import { chain, hasCorners, reversed, segmentsOf } from '../../src/geometry/segments.ts';
import { circle, rectangle } from '../../src/geometry/shapes.ts';

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const LINE = polyline(points([0, 0], [1, 2]));
const CURVE = chain([points([3, 0], [4, 1], [5, 1], [6, 0])], true);
const BOTH = joinPaths([LINE, CURVE]);

/** In SVG's notation. */
function spelled(path) {
  const steps = [];
  const step =
    (verb) =>
    (...through) =>
      steps.push(verb + through.map(({ x, y }) => `${x},${y}`).join(' '));
  path.walk({ moveTo: step('M'), lineTo: step('L'), curveTo: step('C'), close: step('Z') });
  return steps.join('');
}

test('a visitor is told the steps as they were added', (t) => {
  t.is(spelled(BOTH), 'M0,0L1,2M3,0C4,1 5,1 6,0Z');
  t.deepEqual(BOTH.subpaths().map(spelled), ['M0,0L1,2', 'M3,0C4,1 5,1 6,0Z']);
  t.deepEqual(EMPTY_PATH.subpaths(), []);
});

test('a path is closed, or straight, only if all of it is', (t) => {
  const traits = ({ isClosed, isStraight, isSubpath }) => [isClosed, isStraight, isSubpath];
  t.deepEqual([LINE, CURVE, BOTH].map(traits), [
    [false, true, true],
    [true, false, true],
    [false, false, false],
  ]);
  t.is(spelled(BOTH.closed()), 'M0,0L1,2ZM3,0C4,1 5,1 6,0Z');
});

test('moves and maps apply in turn, and leave the original as it was', (t) => {
  const doubled = ({ x, y }) => ({ x: 2 * x, y: 2 * y });
  const right = { x: 10, y: 0 };
  t.is(spelled(LINE.moved(right).mapped(doubled)), 'M20,0L22,4');
  t.is(spelled(LINE.mapped(doubled).moved(right).moved(right)), 'M20,0L22,4');
  t.deepEqual(flattenAll(joinPaths([LINE, LINE]).moved(right))[1], points([10, 0], [11, 2]));
  t.is(spelled(LINE), 'M0,0L1,2');
});

test('a shape moves with its path, and is lost in any other map', (t) => {
  const ring = circle({ x: 1, y: 1 }, 5);
  const up = { x: 0, y: 3 };
  t.like(ring.moved(up).moved(up).shape, { center: { x: 1, y: 7 }, radiusX: 5 });
  t.is(ring.mapped(({ x, y }) => ({ x: x + y, y })).shape, undefined);
});

test('paths of any length stay apart, also where one is made in the middle of another', (t) => {
  const numbered = (count, y) => Array.from({ length: count }, (_, x) => ({ x, y }));
  const outer = new PathBuilder();
  const counts = [1, 700, 3, 1024, 5000, 2];
  const inner = counts.map((count, y) => {
    outer.polyline(numbered(count, -y), false);
    return polyline(numbered(count, y));
  });
  const outlines = outer.finish().subpaths();
  for (const [y, count] of counts.entries()) {
    t.deepEqual(inner[y].points(), numbered(count, y));
    t.deepEqual(outlines[y].points(), numbered(count, -y));
  }
});

test('a path lies within a box only if its control points keep the margin too', (t) => {
  const box = { minX: 2, minY: -1, maxX: 7, maxY: 1.5 };
  t.deepEqual(
    [0.5, 0.6].map((margin) => CURVE.liesWithin(box, margin)),
    [true, false],
  );
  t.false(CURVE.moved({ x: 2, y: 0 }).liesWithin(box, 0));
});

test('segments include the closing edge, and run either way', (t) => {
  t.is(spelled(chain(reversed(segmentsOf(CURVE)))), 'M3,0L6,0C5,1 4,1 3,0');
});

test('a box has corners, and a circle and a single line have none', (t) => {
  const box = rectangle({ minX: 0, minY: 0, maxX: 1, maxY: 1 });
  t.deepEqual([box, circle({ x: 0, y: 0 }, 5), LINE].map(hasCorners), [true, false, false]);
});
