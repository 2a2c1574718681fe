import { flatten } from '../../../src/geometry/flatten.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import {
  advance,
  direction,
  distance,
  interpolate,
  type Point,
} from '../../../src/geometry/point.ts';

/** A stretch that a language draws with one rule, or a polyline that it draws with dots. */
export type Run =
  | { readonly kind: 'rule'; readonly from: Point; readonly to: Point }
  | { readonly kind: 'dots'; readonly points: Point[] };

/** In bp: less than the last digit that is written. */
const UPRIGHT = 0.005;
/** In bp. The arithmetic of epic and PiCTeX overflows on much longer lines. */
const LONGEST_DOTTED = 250;

export function isUpright(from: Point, to: Point): boolean {
  return Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < UPRIGHT;
}

/** Divides a line into level or vertical stretches, which run from low to high, and the rest. */
export function runsOf(subpath: Subpath, width: number): Run[] {
  const points = flatten(subpath);
  const { isClosed } = subpath;
  const runs: Run[] = [];
  for (const [index, to] of points.slice(1).entries()) {
    const from = itemAt(points, index);
    const last = runs.at(-1);
    if (isUpright(from, to)) {
      const joined = { start: isClosed || index > 0, end: isClosed || index < points.length - 2 };
      runs.push(ruleBetween(from, to, joined, width));
    } else if (last?.kind === 'dots') {
      last.points.push(...stepsTo(from, to));
    } else {
      runs.push({ kind: 'dots', points: [from, ...stepsTo(from, to)] });
    }
  }
  return runs;
}

/** Where it meets another stretch, a rule reaches on to the outer edge of that one. */
export function ruleBetween(
  from: Point,
  to: Point,
  joined: { start: boolean; end: boolean },
  width: number,
): Run & { kind: 'rule' } {
  const isLevel = Math.abs(to.y - from.y) < UPRIGHT;
  const straight = isLevel ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
  const heading = direction(from, straight) ?? { x: 1, y: 0 };
  const start = advance(from, heading, joined.start ? -width / 2 : 0);
  const end = advance(straight, heading, joined.end ? width / 2 : 0);
  const rises = heading.x + heading.y > 0;
  return { kind: 'rule', from: rises ? start : end, to: rises ? end : start };
}

function stepsTo(from: Point, to: Point): Point[] {
  const count = Math.ceil(distance(from, to) / LONGEST_DOTTED);
  return Array.from({ length: count }, (_, step) => interpolate(from, to, (step + 1) / count));
}
