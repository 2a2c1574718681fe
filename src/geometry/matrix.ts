import { type Point, toRadians } from './point.ts';

/** An affine map in PostScript's order: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function transformPoint(m: Matrix, { x, y }: Point): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** The map of a frame whose origin is at `position`, turned by `degrees` and scaled by `size`. */
export function placement(position: Point, degrees: number, size = 1): Matrix {
  const cos = size * Math.cos(toRadians(degrees));
  const sin = size * Math.sin(toRadians(degrees));
  return [cos, sin, -sin, cos, position.x, position.y];
}

/** The map that applies `inner` first and `outer` to the result. */
export function compose(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const [p, q, r, s] = outer;
  const { x, y } = transformPoint(outer, { x: e, y: f });
  return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y];
}

/** Not finite for a map that flattens the plane. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = 1 / (a * d - b * c);
  return compose([d * scale, -b * scale, -c * scale, a * scale, 0, 0], [1, 0, 0, 1, -e, -f]);
}
