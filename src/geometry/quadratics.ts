import { type Cubic, splitCubic } from './bezier.ts';
import { add, distance, type Point, scale, subtract } from './point.ts';

export type Quadratic = readonly [start: Point, control: Point, end: Point];

/** A quadratic strays from a cubic by this share of the cubic's third difference. */
const ERROR_SHARE = Math.sqrt(3) / 36;

/** Quadratic Béziers that stay within `tolerance` of a cubic. */
export function quadraticsAlong(cubic: Cubic, tolerance: number): Quadratic[] {
  const error = ERROR_SHARE * 2 * distance(...controlsFromEnds(cubic));
  const quadratics: Quadratic[] = [];
  let rest = cubic;
  for (let left = Math.ceil(Math.cbrt(error / tolerance)); left > 1; left--) {
    const [piece, remainder] = splitCubic(rest, 1 / left);
    quadratics.push(nearestQuadratic(piece));
    rest = remainder;
  }
  return [...quadratics, nearestQuadratic(rest)];
}

/** The control points of the quadratics that match the cubic's speed at its start and at its end. */
function controlsFromEnds([p0, p1, p2, p3]: Cubic): [Point, Point] {
  const control = (end: Point, handle: Point): Point => add(end, scale(subtract(handle, end), 1.5));
  return [control(p0, p1), control(p3, p2)];
}

function nearestQuadratic(cubic: Cubic): Quadratic {
  return [cubic[0], scale(add(...controlsFromEnds(cubic)), 0.5), cubic[3]];
}
