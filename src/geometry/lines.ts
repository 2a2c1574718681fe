// Ruler and compass. "Left" and "counter-clockwise" hold where y is up.

import {
  add,
  advance,
  cross,
  direction,
  distance,
  dot,
  interpolate,
  magnitude,
  type Point,
  scale,
  subtract,
} from './point.ts';

/** The endless line through two points. */
export type Line = readonly [Point, Point];

export interface Circle {
  readonly center: Point;
  readonly radius: number;
}

/** Of a sine or of a ratio of lengths: what is smaller is rounding error. */
const NEGLIGIBLE = 1e-9;

export const along = ([from, to]: Line): Point => subtract(to, from);

function areParallel(first: Line, second: Line): boolean {
  const [u, v] = [along(first), along(second)];
  return Math.abs(cross(u, v)) <= NEGLIGIBLE * magnitude(u) * magnitude(v);
}

/** Undefined for parallel lines, and for a line whose points coincide. */
export function crossing(first: Line, second: Line): Point | undefined {
  if (areParallel(first, second)) return undefined;
  const [u, v] = [along(first), along(second)];
  return advance(first[0], u, cross(subtract(second[0], first[0]), v) / cross(u, v));
}

/** The nearest point on the line. */
export function footOn(line: Line, point: Point): Point {
  const unit = direction(...line);
  return unit ? advance(line[0], unit, dot(subtract(point, line[0]), unit)) : line[0];
}

export const mirrorIn = (line: Line, point: Point): Point =>
  interpolate(point, footOn(line, point), 2);

/** The unit vector that halves the smaller angle between two arms. Of a straight angle, its left. */
export function bisector(apex: Point, first: Point, second: Point): Point | undefined {
  const [u, v] = [direction(apex, first), direction(apex, second)];
  if (!u || !v) return undefined;
  const sum = add(u, v);
  return magnitude(sum) > NEGLIGIBLE ? scale(sum, 1 / magnitude(sum)) : { x: -u.y, y: u.x };
}

/** In the line's direction. A tangent gives the same point twice. */
export function circleCrossings({ center, radius }: Circle, line: Line): Line | undefined {
  const unit = direction(...line);
  const foot = footOn(line, center);
  const squared = radius ** 2 - distance(center, foot) ** 2;
  if (!unit || squared < -NEGLIGIBLE * radius ** 2) return undefined;
  const halfChord = Math.sqrt(Math.max(squared, 0));
  return [advance(foot, unit, -halfChord), advance(foot, unit, halfChord)];
}

/** The circle that touches the three sides from within. Undefined for points in line. */
export function incircle(a: Point, b: Point, c: Point): Circle | undefined {
  return touchingCircle(a, b, c, distance(b, c));
}

/** The circle that touches the side b-c from without, and the other two where they are extended. */
export function excircle(a: Point, b: Point, c: Point): Circle | undefined {
  return touchingCircle(a, b, c, -distance(b, c));
}

/** Its centre is the mean of the corners, each weighted by the side that lies opposite. */
function touchingCircle(a: Point, b: Point, c: Point, weightOfA: number): Circle | undefined {
  if (areParallel([a, b], [a, c])) return undefined;
  const [weightOfB, weightOfC] = [distance(a, c), distance(a, b)];
  const weighted = advance(advance(scale(a, weightOfA), b, weightOfB), c, weightOfC);
  const center = scale(weighted, 1 / (weightOfA + weightOfB + weightOfC));
  return { center, radius: distance(center, footOn([b, c], center)) };
}
