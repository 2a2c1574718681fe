/** A position or a displacement. Angles in this room turn from the x axis towards the y axis. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
export const FULL_TURN = 2 * Math.PI;
export const QUARTER_TURN = FULL_TURN / 4;
export const FULL_TURN_DEGREES = 360;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const magnitude = (a: Point): number => Math.sqrt(dot(a, a));
export const angleOf = (a: Point): number => Math.atan2(a.y, a.x);

/** In radians. Adding 0 makes -0 positive, so that a reversal is always +π. */
export const turnFrom = (a: Point, b: Point): number => Math.atan2(cross(a, b) + 0, dot(a, b));

/** The vector turned by a quarter turn: to its left where y is up. */
export const perpendicular = (a: Point): Point => ({ x: -a.y, y: a.x });

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The point reached from `start` by `steps` times `direction`. */
export function advance(start: Point, direction: Point, steps: number): Point {
  return { x: start.x + direction.x * steps, y: start.y + direction.y * steps };
}

export function interpolate(a: Point, b: Point, fraction: number): Point {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

export const midpoint = (a: Point, b: Point): Point => interpolate(a, b, 0.5);

/** The unit vector from one point to another, or undefined where they coincide. */
export function direction(from: Point, to: Point): Point | undefined {
  const length = distance(from, to);
  return length > 0 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : undefined;
}

export function polar(center: Point, radius: number, radians: number): Point {
  return { x: center.x + radius * Math.cos(radians), y: center.y + radius * Math.sin(radians) };
}

export const polarPoint = (radius: number, degrees: number): Point =>
  polar(ORIGIN, radius, toRadians(degrees));

export function rotate(a: Point, radians: number): Point {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return { x: a.x * cos - a.y * sin, y: a.x * sin + a.y * cos };
}

/** The same direction in degrees, within (-180, 180]. */
export const signedAngle = (degrees: number): number => 180 - modulo(180 - degrees, 360);

/** The remainder in [0, divisor), also for a negative value. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
