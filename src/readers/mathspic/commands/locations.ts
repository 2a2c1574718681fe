import { along, crossing, footOn } from '../../../geometry/lines.ts';
import {
  add,
  advance,
  direction,
  midpoint,
  type Point,
  polar,
  rotate,
  subtract,
} from '../../../geometry/point.ts';
import { CHECK_POINTS, CIRCLE_KINDS, readCircle } from '../triangles.ts';
import type { Scope } from './command.ts';

type Construction = (scope: Scope) => Point;

const CONSTRUCTIONS = new Map<string, Construction>([
  ['midpoint', ({ cursor, names }) => midpoint(...names.pair(cursor))],
  ['intersection', intersection],
  ['pointonline', pointOnLine],
  ['perpendicular', (scope) => readPerpendicular(scope)[1]],
  ...CIRCLE_KINDS.map((kind): [string, Construction] => [
    `${kind}center`,
    ({ cursor, names }) => readCircle(kind, cursor, names).center,
  ]),
]);

function intersection({ cursor, names }: Scope): Point {
  const first = names.pair(cursor);
  cursor.expect(',');
  const point = crossing(first, names.pair(cursor));
  if (point) return point;
  throw cursor.error('the lines are parallel, and do not cross', CHECK_POINTS);
}

function pointOnLine({ cursor, names, read }: Scope): Point {
  const [from, to] = names.pair(cursor);
  const heading = direction(from, to);
  if (!heading) throw cursor.error('the two points of the line coincide', CHECK_POINTS);
  cursor.expect(',');
  return advance(from, heading, read.number());
}

/** Reads `P, AB`, and gives P and the foot of its perpendicular. */
export function readPerpendicular({ cursor, names }: Scope): [Point, Point] {
  const point = names.point(cursor);
  cursor.expect(',');
  return [point, footOn(names.pair(cursor), point)];
}

export function readCoordinates({ cursor, read }: Scope): Point {
  return { x: read.number(), y: cursor.afterComma(() => read.number()) };
}

const MOVES = {
  shift: (from: Point, scope: Scope) => add(from, readCoordinates(scope)),
  vector: (from: Point, { cursor, names }: Scope) => add(from, along(names.pair(cursor))),
  polar: (from: Point, { cursor, read }: Scope) => {
    const radius = read.number();
    cursor.expect(',');
    return polar(from, radius, read.radians('rad'));
  },
  rotate: (from: Point, { cursor, names, read }: Scope) => {
    const pivot = names.point(cursor);
    cursor.expect(',');
    return add(pivot, rotate(subtract(from, pivot), read.radians('deg')));
  },
};

const MOVE = new RegExp(Object.keys(MOVES).join('|'), 'iy');
const CONSTRUCTION = new RegExp([...CONSTRUCTIONS.keys()].join('|'), 'iy');
const FROM_POINT = new RegExp(String.raw`[a-z]\d*\s*(\}|,\s*(${MOVE.source}))`, 'iy');

/** What stands in the braces of `point` and `text`. */
export function readLocation(scope: Scope): Point {
  scope.cursor.expect('{');
  const { x, y } = locate(scope);
  scope.cursor.expect('}');
  return { x, y };
}

function locate(scope: Scope): Point {
  const { cursor, names } = scope;
  const construct = CONSTRUCTIONS.get(cursor.match(CONSTRUCTION) ?? '');
  if (construct) return cursor.within(() => construct(scope));
  if (!cursor.peek(FROM_POINT)) return readCoordinates(scope);

  const from = names.point(cursor);
  if (!cursor.accept(',')) return from;
  const move = MOVES[cursor.match(MOVE) as keyof typeof MOVES];
  return cursor.within(() => move(from, scope));
}
