import test from 'ava';
import fc from 'fast-check';
import { asCovers, isOverlapped, simplePolygons, windsOnce } from '../../src/geometry/areas.ts';
import { BoxIndex } from '../../src/geometry/box-index.ts';
import { boxBetween, boxCorners, intersectBoxes } from '../../src/geometry/box.ts';
import { parallelLine, strokeOutline } from '../../src/geometry/offset.ts';
import { polyline } from '../../src/geometry/path.ts';
import { cross, distance, dot, interpolate, subtract } from '../../src/geometry/point.ts';
import { near } from '../support/drawings.js';

const SEEDED = { seed: 8, numRuns: 200 };
const free = () => {};
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const square = (min, max) => boxCorners({ minX: min, minY: min, maxX: max, maxY: max });
const sides = (polygon) => polygon.map((to, index) => [polygon.at(index - 1), to]);
const size = (polygons) =>
  polygons.flatMap(sides).reduce((sum, [from, to]) => sum + cross(from, to) / 2, 0);

function winding(polygons, point) {
  return polygons.flatMap(sides).reduce((sum, [from, to]) => {
    const upward = Number(to.y > point.y) - Number(from.y > point.y);
    return upward * cross(subtract(to, from), subtract(point, from)) > 0 ? sum + upward : sum;
  }, 0);
}

function distanceToSide([from, to], point) {
  const along = subtract(to, from);
  const share = dot(subtract(point, from), along) / (dot(along, along) || 1);
  return distance(point, interpolate(from, to, Math.min(Math.max(share, 0), 1)));
}

const coversOf = (...areas) => areas.flatMap((area) => asCovers(area, free));
const encloses = ({ polygons, nonZero }, point) =>
  (nonZero ? winding(polygons, point) : winding(polygons, point) % 2) !== 0;

/** A coarse grid, so that vertices and edges often coincide. */
const coordinate = fc.integer({ min: 0, max: 10 });
const anyPoint = fc.record({ x: coordinate, y: coordinate });
const anyPolygon = fc.array(anyPoint, { minLength: 2, maxLength: 8 });
const anyArea = fc.record({
  polygons: fc.array(anyPolygon, { minLength: 1, maxLength: 3 }),
  nonZero: fc.boolean(),
});
const PROBES = Array.from({ length: 150 }, (_, index) => ({
  x: (index * Math.SQRT2 + 0.1) % 10,
  y: (index * Math.PI + 0.1) % 10,
}));

test('simple polygons cover what is visible of an area, once', (t) => {
  fc.assert(
    fc.property(anyArea, fc.array(anyArea, { maxLength: 2 }), (area, covers) => {
      const pieces = simplePolygons(area, coversOf(...covers), free);
      const edges = [area, ...covers].flatMap(({ polygons }) => polygons.flatMap(sides));
      return PROBES.every((probe) => {
        if (edges.some((edge) => distanceToSide(edge, probe) < 0.01)) return true;
        const visible = encloses(area, probe) && !covers.some((cover) => encloses(cover, probe));
        return winding(pieces, probe) === Number(visible);
      });
    }),
    SEEDED,
  );
  t.pass();
});

test('a frame takes two pieces', (t) => {
  const pieces = simplePolygons({ polygons: [square(0, 10), square(3, 7)] }, [], free);
  t.is(pieces.length, 2);
  near(t, size(pieces), 84);
});

test('edges that differ only by rounding do not cross without end', (t) => {
  const left = points([90, 0], [107.88, 0], [107.88000000000001, 14], [90, 14]);
  const right = points([107.88, 0], [120, 0], [120, 14], [107.88, 14]);
  const covers = coversOf({ polygons: [right] }, { polygons: [left] });
  let steps = 0;
  const pieces = simplePolygons({ polygons: [square(0, 200)] }, covers, (more) => (steps += more));
  near(t, size(pieces), 200 * 200 - 30 * 14);
  t.true(steps < 1000);
});

test('areas that only touch do not overlap', (t) => {
  const area = { polygons: [square(0, 5)] };
  t.false(isOverlapped(area, coversOf({ polygons: [square(5, 9)] }), free));
  t.true(isOverlapped(area, coversOf({ polygons: [square(4, 9)] }), free));
});

test('the fill rules agree on a concave polygon, but not on a star', (t) => {
  t.true(windsOnce([points([0, 0], [10, 0], [10, 10], [5, 2], [0, 10])], free));
  t.false(windsOnce([points([0, 0], [5, 10], [10, 0], [0, 6], [10, 6])], free));
  t.false(windsOnce([points([0, 0], [10, 10], [10, 0], [0, 10])], free));
});

test('the outline of a round stroke holds the points within half its width', (t) => {
  const pen = { width: 3, cap: 'round', join: 'round' };
  fc.assert(
    fc.property(anyPolygon, fc.boolean(), (vertices, closed) => {
      const polygons = strokeOutline(polyline(vertices, closed), pen, free);
      const legs = sides(vertices).slice(closed ? 0 : 1);
      return PROBES.every((probe) => {
        const gap = Math.min(...legs.map((leg) => distanceToSide(leg, probe))) - pen.width / 2;
        return Math.abs(gap) < 0.1 || encloses({ polygons, nonZero: true }, probe) === gap < 0;
      });
    }),
    SEEDED,
  );
  t.pass();
});

test('caps and joins add their own area', (t) => {
  const corner = polyline(points([0, 0], [10, 0], [10, 10]));
  const ink = (cap, join) => Math.abs(size(strokeOutline(corner, { width: 2, cap, join }, free)));
  near(t, ink('butt', 'miter'), 40);
  near(t, ink('butt', 'bevel'), 39.5);
  near(t, ink('square', 'miter'), 44);
  near(t, ink('round', 'round'), 39 + 1.25 * Math.PI, 0.25);
});

test('a parallel line keeps its distance round a corner', (t) => {
  const corner = polyline(points([0, 0], [10, 0], [10, 10]));
  near(t, parallelLine(corner, 1, 'miter', free), points([0, 1], [9, 1], [9, 10]));
  near(t, parallelLine(corner, -1, 'miter', free), points([11, 10], [11, -1], [0, -1]));
});

test('the index finds the boxes that a search of all would', (t) => {
  const anyBox = fc.tuple(anyPoint, anyPoint).map((corners) => boxBetween(...corners));
  fc.assert(
    fc.property(fc.array(anyBox), anyBox, (boxes, wanted) => {
      const index = new BoxIndex();
      for (const box of boxes) index.add(box);
      const meeting = boxes.filter((box) => intersectBoxes(box, wanted));
      t.is(index.meeting(wanted, free).length, meeting.length);
    }),
    SEEDED,
  );
});
