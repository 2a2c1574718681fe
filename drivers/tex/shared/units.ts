import { modulo, type Point } from '../../../src/geometry/point.ts';
import { BP_PER_CM, BP_PER_PT, unitLength } from '../../../src/model/units.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';

/** In bp. TeX's lengths end at 16,383 pt, and the diagonal of a figure must stay below that. */
export const MAX_TEX_SIDE = 11_000;

export const inBp = (length: number): string => `${formatNumber(length)}bp`;

/** A bare number of TeX points. */
export const points = (length: number): string => formatNumber(length / BP_PER_PT);

export type PointWriter = (point: Point) => string;

export const centimetres = (length: number): string => formatNumber(length / BP_PER_CM, 3);

/** Such as `(12.5,3)`. */
export const pair: PointWriter = ({ x, y }) => `(${formatNumber(x)},${formatNumber(y)})`;

/** Coordinates start near the page's corner, on the author's grid, so round numbers stay round. */
export function inCentimetres({ pages: [{ origin }], units, magnification }: Scene): PointWriter {
  const grid = unitLength(units) * Math.min(magnification, 1);
  const nearCorner = (value: number): number => modulo(value + grid / 2, grid) - grid / 2;
  const [left, bottom] = [nearCorner(origin.x), nearCorner(origin.y)];
  return ({ x, y }) => `(${centimetres(x - left)},${centimetres(y - bottom)})`;
}
