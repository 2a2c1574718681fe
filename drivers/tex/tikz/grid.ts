import { tally } from '../../../src/geometry/list.ts';
import { modulo, type Point } from '../../../src/geometry/point.ts';
import { BP_PER_CM, BP_PER_INCH, type Units } from '../../../src/model/units.ts';
import type { Mark, Scene } from '../../../src/scene/scene.ts';
import { type Decimals, formatNumber } from '../../shared/numbers.ts';

const MEASURES = {
  inches: { name: 'in', length: BP_PER_INCH, shares: [1 / 2, 1 / 4] },
  metric: { name: 'cm', length: BP_PER_CM, shares: [1, 1 / 2] },
} as const;

/** In bp. In a longer unit two decimals are too coarse, and in a shorter one the numbers grow large. */
const UNIT_RANGE = { min: 12, max: 36 };
const STEPS_PER_UNIT = 20;
/** In steps: xfig's own rounding. */
const ON_STEP = 0.05;
/** A unit that is further down the list must put this much more of the drawing on its steps. */
const CLEAR_GAIN = 0.1;
const SAMPLED_MARKS = 100;
const UNIT_DECIMALS = 5;

/** The unit of a picture's coordinates, and where they count from. */
export class Grid {
  /** In bp. */
  readonly unit: number;

  constructor(
    /** Of the unit, in inches or centimetres. */
    private readonly size: number,
    readonly measure: (typeof MEASURES)[Units],
    /** On the page. */
    readonly origin: Point,
  ) {
    this.unit = size * measure.length;
  }

  /** The picture's options that set the unit. Empty for TikZ's own centimetre. */
  get options(): string {
    const unit = formatNumber(this.size, UNIT_DECIMALS) + this.measure.name;
    return unit === '1cm' ? '' : `x=${unit}, y=${unit}`;
  }

  /** A length as a bare number of units. */
  length(length: number, decimals: Decimals): string {
    return formatNumber(length / this.unit, decimals);
  }

  point({ x, y }: Point, decimals: Decimals): string {
    return `(${this.length(x - this.origin.x, decimals)},${this.length(y - this.origin.y, decimals)})`;
  }
}

/** The grid that the author drew on, with its origin near the page's corner, so that round numbers stay round. */
export function gridOf({ pages: [page], units, magnification }: Scene): Grid {
  const measure = MEASURES[units];
  const points = samplePoints(page.marks);
  const fits = measure.shares.map((share) => {
    const size = Number(withinRange(share * magnification, measure.length).toFixed(UNIT_DECIMALS));
    const unit = size * measure.length;
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const origin = { x: startOf(xs, page.origin.x, unit), y: startOf(ys, page.origin.y, unit) };
    const score = (shareOnSteps(xs, origin.x, unit) + shareOnSteps(ys, origin.y, unit)) / 2;
    return { grid: new Grid(size, measure, origin), score };
  });
  return fits.reduce((best, fit) => (fit.score > best.score + CLEAR_GAIN ? fit : best)).grid;
}

/** Doubled or halved, which keeps the author's grid. */
function withinRange(size: number, measureLength: number): number {
  let fitted = size;
  while (fitted * measureLength > UNIT_RANGE.max) fitted /= 2;
  while (fitted * measureLength < UNIT_RANGE.min) fitted *= 2;
  return fitted;
}

/** Points that the author placed. Those of curves were computed. */
function samplePoints(marks: readonly Mark[]): Point[] {
  const points: Point[] = [];
  const stride = Math.ceil(marks.length / SAMPLED_MARKS);
  for (let index = 0; index < marks.length; index += stride) {
    const mark = marks[index];
    if (mark?.kind !== 'path' || mark.role) continue;
    const path = mark.arrows?.spine ?? mark.path;
    const { shape } = path;
    if (shape?.kind === 'ellipse') points.push(shape.center);
    else if (shape?.kind === 'rectangle') points.push({ x: shape.box.minX, y: shape.box.minY });
    else if (path.isStraight && !path.isEmpty) points.push(path.start, path.end);
  }
  return points;
}

/** Where one axis starts: near the page's edge, in step with the drawing's origin or else with its points. */
function startOf(values: readonly number[], drawingOrigin: number, unit: number): number {
  const nearEdge = (value: number): number => modulo(value + unit / 2, unit) - unit / 2;
  const usual = nearEdge(drawingOrigin);
  const phases = tally(values.map((value) => Math.round(nearEdge(value) * 1000) / 1000));
  const [commonest = usual] = [...phases].sort(([, a], [, b]) => b - a).map(([phase]) => phase);
  // Old versions of xfig drew a pixel beside their grid, and a drawing may have been moved off it.
  const quarters = (start: number): number => shareOnSteps(values, start, unit, 4);
  return quarters(commonest) > 2 * quarters(usual) + 2 * CLEAR_GAIN ? commonest : usual;
}

function shareOnSteps(
  values: readonly number[],
  start: number,
  unit: number,
  stepsPerUnit = STEPS_PER_UNIT,
): number {
  const onSteps = values.filter((value) => {
    const steps = ((value - start) / unit) * stepsPerUnit;
    return Math.abs(steps - Math.round(steps)) < (ON_STEP * stepsPerUnit) / STEPS_PER_UNIT;
  });
  return onSteps.length / (values.length || 1);
}
