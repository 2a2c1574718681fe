// PiCTeX is the TeX package that mathsPIC draws with. Lengths are in TeX's points.

import type { Box } from '../../../geometry/box.ts';
import type { Matrix } from '../../../geometry/matrix.ts';
import { ORIGIN, type Point, toRadians } from '../../../geometry/point.ts';
import { BP_PER_MM, BP_PER_PT } from '../../../model/units.ts';
import { PLAIN_FONT } from '../../shared/tex/fonts.ts';

/** Two curved barbs. Their spread, halfway back and at their ends, is in lengths of the head. */
export interface ArrowShape {
  readonly length: number;
  readonly waist: number;
  readonly spread: number;
}

const MM = BP_PER_MM / BP_PER_PT;
export const BASELINE_SKIP = 12;
export const DEFAULT_WIDTH = 0.4;
export const THICK_WIDTH = 1.1;

/** The angles, in radians, are those at the tip between the barbs' middles and between their ends. */
export function arrowShape(length: number, waistAngle: number, endAngle: number): ArrowShape {
  return { length, waist: Math.tan(waistAngle / 2), spread: 2 * Math.tan(endAngle / 2) };
}

export const DEFAULT_ARROW = arrowShape(2 * MM, toRadians(30), toRadians(40));
export const ANGLE_ARROW: ArrowShape = { length: 1.5 * MM, waist: 0.5, spread: 1 };

/** What `\normalgraphs` restores. */
export const NORMAL_GRAPHS = {
  ruleWidth: DEFAULT_WIDTH,
  ticksInside: false,
  axesVisible: true,
  headingSkip: 1.5 * BASELINE_SKIP,
};

/** What a TeX group restores. */
export class Settings {
  unit: Point = { x: 1, y: 1 };
  /** The point, in units, that is at the picture's origin. */
  reference = ORIGIN;
  /** Of `\startrotation`, in units. */
  rotation: Matrix | undefined;
  /** The plot area, in units. */
  area: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  /** Whether plotted lines end at the plot area. */
  inBounds = false;
  /** PiCTeX draws level and upright lines as rules, and all others as rows of dots. */
  ruleWidth = NORMAL_GRAPHS.ruleWidth;
  plotWidth = DEFAULT_WIDTH;
  dash: readonly number[] | undefined;
  quadratic = false;
  arrow = DEFAULT_ARROW;
  /** Its colour is that of lines too. */
  font = PLAIN_FONT;
  ticksInside = NORMAL_GRAPHS.ticksInside;
  axesVisible = NORMAL_GRAPHS.axesVisible;
  headingSkip = NORMAL_GRAPHS.headingSkip;
}
