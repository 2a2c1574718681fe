import { type Circle, excircle, incircle } from '../../geometry/lines.ts';
import {
  angleOf,
  cross,
  dot,
  FULL_TURN,
  modulo,
  type Point,
  subtract,
} from '../../geometry/point.ts';
import { circleThrough } from '../../geometry/shapes.ts';
import type { Cursor } from './cursor.ts';
import type { Names, Triangle } from './names.ts';

/** At the middle point, from 0 to π. */
export function innerAngle([a, apex, b]: Triangle): number {
  const [u, v] = [subtract(a, apex), subtract(b, apex)];
  return Math.atan2(Math.abs(cross(u, v)), dot(u, v));
}

export const area = ([a, b, c]: Triangle): number =>
  Math.abs(cross(subtract(b, a), subtract(c, a))) / 2;

/** From 0 to 2π. */
export const bearing = (from: Point, to: Point): number =>
  modulo(angleOf(subtract(to, from)), FULL_TURN);

const CIRCLES = { circumcircle: circleThrough, incircle };
export const CIRCLE_KINDS = ['circumcircle', 'incircle', 'excircle'] as const;
export type CircleKind = (typeof CIRCLE_KINDS)[number];

export const CHECK_POINTS = 'check their coordinates with showPoints';

/** Reads `ABC`, or for an excircle `ABC, BC`. */
export function readCircle(kind: CircleKind, cursor: Cursor, names: Names): Circle {
  const corners = names.triangle(cursor);
  const circle =
    kind === 'excircle' ? readExcircle(corners, cursor, names) : CIRCLES[kind](...corners);
  if (circle) return circle;
  throw cursor.error(`three points in line have no ${kind}`, CHECK_POINTS);
}

function readExcircle(corners: Triangle, cursor: Cursor, names: Names): Circle | undefined {
  const side = cursor.afterComma(() => names.pair(cursor));
  const [opposite, another] = corners.filter((corner) => !side.includes(corner));
  if (!opposite || another) throw cursor.error("the side is not one of the triangle's");
  return excircle(opposite, side[0], side[1]);
}
