import { compose, type Matrix, placement } from '../../../geometry/matrix.ts';
import {
  angleOf,
  ORIGIN,
  type Point,
  scale,
  subtract,
  toDegrees,
} from '../../../geometry/point.ts';
import { asNumber, asPoint, type Value } from './values.ts';

export const shift = ({ x, y }: Point): Matrix => [1, 0, 0, 1, x, y];
export const stretch = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];
export const slant = (xByY: number, yByX: number): Matrix => [1, yByX, xByY, 1, 0, 0];
export const rotation = (degrees: number): Matrix => placement(ORIGIN, degrees);
export const SWAP: Matrix = [0, 1, 1, 0, 0, 0];

/** The same map, but with `fixed` in the place of the origin. */
export const around = (fixed: Point, linear: Matrix): Matrix =>
  compose(shift(fixed), compose(linear, shift(scale(fixed, -1))));

export function reflection(from: Point, to: Point): Matrix {
  const degrees = toDegrees(angleOf(subtract(to, from)));
  return around(from, compose(rotation(2 * degrees), stretch(1, -1)));
}

const zSlant = ({ x, y }: Point): Matrix => [x, y, y, x, 0, 0];
const zScale = ({ x, y }: Point): Matrix => [x, y, -y, x, 0, 0];

/** Operators that follow a pair or a path, and take one primary. */
export const TRANSFORMERS = new Map<string, (value: Value) => Matrix>([
  ['shifted', (value) => shift(asPoint(value))],
  ['rotated', (value) => rotation(asNumber(value))],
  ['scaled', (value) => stretch(asNumber(value))],
  ['xscaled', (value) => stretch(asNumber(value), 1)],
  ['yscaled', (value) => stretch(1, asNumber(value))],
  ['zscaled', (value) => zScale(asPoint(value))],
  ['slanted', (value) => slant(asNumber(value), 0)],
  ['xslanted', (value) => slant(asNumber(value), 0)],
  ['yslanted', (value) => slant(0, asNumber(value))],
  ['zslanted', (value) => zSlant(asPoint(value))],
  ['boosted', (value) => zSlant({ x: Math.cosh(asNumber(value)), y: Math.sinh(asNumber(value)) })],
]);

const rotatedAround = ([center, degrees]: readonly Value[]): Matrix =>
  around(asPoint(center), rotation(asNumber(degrees)));

/** Those that take a list in brackets. */
export const LIST_TRANSFORMERS = new Map<string, (values: readonly Value[]) => Matrix>([
  ['rotatedaround', rotatedAround],
  ['rotatedabout', rotatedAround],
  ['reflectedabout', ([from, to]) => reflection(asPoint(from), asPoint(to))],
]);
