import { type LineCap, type LineJoin, MITER_LIMIT, type StrokeGeometry } from './bounds.ts';
import { flatten } from './flatten.ts';
import { itemAt } from './list.ts';
import type { Meter } from './meter.ts';
import type { Subpath } from './path.ts';
import {
  add,
  advance,
  angleOf,
  cross,
  direction,
  distance,
  dot,
  perpendicular,
  type Point,
} from './point.ts';
import { arc } from './shapes.ts';
import type { Polygon } from './sweep.ts';

/** A straight stretch of a path, with a length above zero. */
interface Leg {
  readonly from: Point;
  readonly to: Point;
  readonly heading: Point;
  readonly length: number;
}

/** In radians. At a smaller turn all joins look alike, and a mitre takes the fewest points. */
const SLIGHT_TURN = 0.2;
/** A line that doubles back has no inner side. */
const ABOUT_TURN = Math.PI - 1e-6;
const SHORTEST_LEG = 1e-6;

/** The polygons that a solid stroke covers, by the non-zero rule. `meter` counts their points. */
export function strokeOutline(
  subpath: Subpath,
  { width, cap, join }: StrokeGeometry,
  meter: Meter,
): Polygon[] {
  const radius = width / 2;
  const points = flatten(subpath);
  const [forth, back] = [legsOf(points), legsOf(points.toReversed())];
  if (forth.length === 0) return cap === 'butt' ? [] : [dotOutline(subpath.start, radius, cap)];

  const sides = [forth, back].map((legs) => {
    const side = leftSide(legs, subpath.isClosed, radius, join, meter);
    if (subpath.isClosed) return side;
    const end = capPoints(itemAt(legs, -1), radius, cap);
    meter(end.length);
    return [...side, ...end];
  });
  return subpath.isClosed ? sides : [sides.flat()];
}

/** The line that runs beside a subpath, `offset` to its left where y is up. It may be empty. */
export function parallelLine(
  subpath: Subpath,
  offset: number,
  join: LineJoin,
  meter: Meter,
): Point[] {
  const points = flatten(subpath);
  const legs = legsOf(offset < 0 ? points.reverse() : points);
  return legs.length === 0 ? [] : leftSide(legs, subpath.isClosed, Math.abs(offset), join, meter);
}

function legsOf(points: readonly Point[]): Leg[] {
  return points.slice(1).flatMap((to, index) => {
    const from = itemAt(points, index);
    const heading = direction(from, to);
    const length = distance(from, to);
    return heading && length > SHORTEST_LEG ? [{ from, to, heading, length }] : [];
  });
}

function leftSide(
  legs: readonly Leg[],
  closed: boolean,
  radius: number,
  join: LineJoin,
  meter: Meter,
): Point[] {
  const corners = legs.flatMap((leg, index) => {
    const points =
      index > 0 || closed ? cornerPoints(itemAt(legs, index - 1), leg, radius, join) : [];
    meter(1 + points.length);
    return points;
  });
  if (closed) return corners;
  const [first, last] = [itemAt(legs, 0), itemAt(legs, -1)];
  return [beside(first.from, first, radius), ...corners, beside(last.to, last, radius)];
}

function beside(point: Point, { heading }: Leg, radius: number): Point {
  return advance(point, perpendicular(heading), radius);
}

function cornerPoints(arriving: Leg, leaving: Leg, radius: number, join: LineJoin): Point[] {
  const corner = leaving.from;
  const cosine = dot(arriving.heading, leaving.heading);
  const turn = Math.atan2(cross(arriving.heading, leaving.heading), cosine);
  const bisector = perpendicular(add(arriving.heading, leaving.heading));
  const mitre = advance(corner, bisector, radius / (1 + cosine));
  const [before, after] = [beside(corner, arriving, radius), beside(corner, leaving, radius)];

  const isInner = turn > 0 && turn < ABOUT_TURN;
  if (isInner) {
    // Where the sides of short legs do not meet, a detour through the corner keeps the winding right.
    const meet = radius * Math.tan(turn / 2) <= Math.min(arriving.length, leaving.length) / 2;
    return meet ? [mitre] : [before, corner, after];
  }
  const withinLimit = (1 + cosine) * MITER_LIMIT ** 2 >= 2;
  if (Math.abs(turn) < SLIGHT_TURN || (join === 'miter' && withinLimit)) return [mitre];
  return join === 'round' ? bend(corner, arriving, radius, Math.abs(turn)) : [before, after];
}

/** Clockwise round a point, from the left of a leg. */
function bend(center: Point, { heading }: Leg, radius: number, sweep: number): Point[] {
  return flatten(arc(center, radius, angleOf(perpendicular(heading)), -sweep));
}

/** What lies between the left and the right side at the end of a leg. */
function capPoints(leg: Leg, radius: number, cap: LineCap): Point[] {
  if (cap === 'butt') return [];
  if (cap === 'round') return bend(leg.to, leg, radius, Math.PI).slice(1, -1);
  const end = advance(leg.to, leg.heading, radius);
  return [beside(end, leg, radius), beside(end, leg, -radius)];
}

function dotOutline(center: Point, radius: number, cap: LineCap): Polygon {
  return [1, -1].flatMap((x) => {
    const leg = { from: center, to: center, heading: { x, y: 0 }, length: 0 };
    return [beside(center, leg, radius), ...capPoints(leg, radius, cap)];
  });
}
