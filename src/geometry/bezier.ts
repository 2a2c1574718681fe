import { add, distance, interpolate, type Point, scale, subtract } from './point.ts';

/** Hot code takes one apart as an object, because `[a, b] =` runs an iterator until it is optimised. */
export type Cubic = readonly [start: Point, control1: Point, control2: Point, end: Point];

export function cubicAt({ 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic, t: number): Point {
  return { x: coordinateAt(p0.x, p1.x, p2.x, p3.x, t), y: coordinateAt(p0.y, p1.y, p2.y, p3.y, t) };
}

/** One coordinate of a cubic, from those of its four points. */
export function coordinateAt(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
}

/** The derivative of that. */
export function speedAt(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return 3 * u * u * (b - a) + 6 * u * t * (c - b) + 3 * t * t * (d - c);
}

/** De Casteljau's construction. */
export function splitCubic({ 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic, t: number): [Cubic, Cubic] {
  const a = interpolate(p0, p1, t);
  const b = interpolate(p1, p2, t);
  const c = interpolate(p2, p3, t);
  const ab = interpolate(a, b, t);
  const bc = interpolate(b, c, t);
  const split = interpolate(ab, bc, t);
  return [
    [p0, a, ab, split],
    [split, bc, c, p3],
  ];
}

export function quadraticToCubic(start: Point, control: Point, end: Point): Cubic {
  return [start, interpolate(start, control, 2 / 3), interpolate(end, control, 2 / 3), end];
}

const NEGLIGIBLE = 1e-12;

/** The parabola that passes through `middle` halfway between its ends. */
export function parabolaThrough(start: Point, middle: Point, end: Point): Cubic {
  return quadraticToCubic(start, interpolate(interpolate(start, end, 0.5), middle, 2), end);
}

/** The parameters in (0, 1) at which a coordinate turns back. */
export function cubicTurningPoints(
  { 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic,
  axis: 'x' | 'y',
): number[] {
  const a = p3[axis] - 3 * p2[axis] + 3 * p1[axis] - p0[axis];
  const b = 2 * (p2[axis] - 2 * p1[axis] + p0[axis]);
  const c = p1[axis] - p0[axis];
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return [];

  // This form of the quadratic formula stays accurate as `a` tends to zero.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  if (Math.abs(q) < NEGLIGIBLE) return [];
  return [q / a, c / q].filter((t) => t > 0 && t < 1);
}

const MAX_CHORDS = 1000;

/** How many chords it takes to stay within `tolerance` of the curve (Wang's bound). */
export function chordCount({ 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic, tolerance: number): number {
  const bend = Math.max(
    Math.hypot(p0.x - 2 * p1.x + p2.x, p0.y - 2 * p1.y + p2.y),
    Math.hypot(p1.x - 2 * p2.x + p3.x, p1.y - 2 * p2.y + p3.y),
  );
  return Math.min(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)), MAX_CHORDS);
}

/** The ends of those chords. */
export function flattenCubic(cubic: Cubic, tolerance: number): Point[] {
  const chords = chordCount(cubic, tolerance);
  const points: Point[] = [];
  for (let step = 1; step < chords; step++) points.push(cubicAt(cubic, step / chords));
  points.push(cubic[3]);
  return points;
}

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
function controlsFromEnds({ 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic): [Point, Point] {
  const control = (end: Point, handle: Point): Point => add(end, scale(subtract(handle, end), 1.5));
  return [control(p0, p1), control(p3, p2)];
}

function nearestQuadratic(cubic: Cubic): Quadratic {
  return [cubic[0], scale(add(...controlsFromEnds(cubic)), 0.5), cubic[3]];
}
