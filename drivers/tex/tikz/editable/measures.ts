import { type Box, boxCorners } from '../../../../src/geometry/box.ts';
import type { Point } from '../../../../src/geometry/point.ts';
import { BP_PER_PT } from '../../../../src/model/units.ts';
import { formatNumber } from '../../../shared/numbers.ts';
import type { Grid } from '../grid.ts';

/**
 * In bp: what plain code may cost. The promise is 2 for a shape and 5 for a label. The rest is kept
 * for rounding, and for where TeX's measure of a text differs from ours.
 */
export const SLACK = {
  shape: 1.75,
  /** Of an end that must bridge a gap to its node in any case. */
  joint: 2,
  /** Across a level or upright line on which another ends. */
  metLine: 0.4,
  label: 3,
  labelInNode: 4.6,
} as const;

const DECIMALS = 2;
/** In bp. With a larger error in their sizes, boxes that abut would show a gap. */
const SIZE_ERROR = 0.25;

export const roundTo = (value: number, step: number): number => Math.round(value / step) * step;

/** A small length, such as `2.5pt`. The larger it is, the coarser. */
export function inPoints(length: number): string {
  const size = Math.abs(length);
  const step = size < 2 ? 0.1 : size < 5 ? 0.5 : 1;
  return `${formatNumber(roundTo(length / BP_PER_PT, step))}pt`;
}

/** A distance of a label, for which whole points will do. */
export const inWholePoints = (length: number): string => `${formatNumber(length / BP_PER_PT, 0)}pt`;

/** A length as it is written, and what that comes to in bp. */
export interface Dimension {
  readonly text: string;
  readonly length: number;
}

/** Writes short numbers, and tells where they put things. */
export class Measures {
  constructor(readonly grid: Grid) {}

  /** Where a point is once it has been written. */
  snap({ x, y }: Point): Point {
    const { origin, unit } = this.grid;
    const step = unit / 10 ** DECIMALS;
    return { x: origin.x + roundTo(x - origin.x, step), y: origin.y + roundTo(y - origin.y, step) };
  }

  point(point: Point): string {
    return this.grid.point(this.snap(point), DECIMALS);
  }

  rectangle(box: Box): string {
    const [from, , to] = boxCorners(box);
    return `${this.point(from)} rectangle ${this.point(to)}`;
  }

  /** In the unit of the coordinates. */
  length(length: number): string {
    return this.grid.length(length, DECIMALS);
  }

  offset({ x, y }: Point): string {
    return `(${this.length(x)},${this.length(y)})`;
  }

  /** In centimetres or inches, for the keys that do not know the unit of the coordinates. */
  dimension(length: number, error = SIZE_ERROR): Dimension {
    const { name, length: unit } = this.grid.measure;
    const short = roundTo(length, unit / 100);
    const rounded = Math.abs(short - length) <= error ? short : roundTo(length, unit / 1000);
    return { text: formatNumber(rounded / unit, 3) + name, length: rounded };
  }
}
