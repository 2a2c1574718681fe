import { commonest, itemAt } from '../../../src/geometry/list.ts';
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
/** How round a coordinate is that lies on a quarter of the unit, or else on a twentieth. */
const ROUND_STEPS = [
  { perUnit: 4, roundness: 1 },
  { perUnit: 20, roundness: 0.5 },
] as const;
/** In units: what lies closer to a step is written as that step. */
const ON_STEP = 0.0005;
/** The usual unit and origin give way only to ones that make the drawing this much rounder. */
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

interface Choice<Value> {
  readonly value: Value;
  /** From 0 to 1. */
  readonly roundness: number;
}

/** The grid that the author drew on, with its origin near the page's corner, so that round numbers stay round. */
export function gridOf({ pages: [page], units, magnification }: Scene): Grid {
  const measure = MEASURES[units];
  const points = samplePoints(page.marks);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const grids = measure.shares.map((share) => {
    const size = withinRange(share * magnification, measure.length);
    const x = axisStart(xs, page.origin.x, size * measure.length);
    const y = axisStart(ys, page.origin.y, size * measure.length);
    const grid = new Grid(Number(size.toFixed(UNIT_DECIMALS)), measure, { x: x.value, y: y.value });
    return { value: grid, roundness: (x.roundness + y.roundness) / 2 };
  });
  return roundest(grids).value;
}

/** The usual one comes first. */
function roundest<Value>(choices: readonly Choice<Value>[]): Choice<Value> {
  return choices.reduce((best, next) =>
    next.roundness > best.roundness + CLEAR_GAIN ? next : best,
  );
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

/**
 * Near the page's edge, in step with the drawing's origin or else with its points: old versions of xfig
 * drew a pixel beside their grid, and a drawing may have been moved off it.
 */
function axisStart(values: readonly number[], drawingOrigin: number, unit: number): Choice<number> {
  const inStepWith = (value: number, judges: readonly number[]): Choice<number> => {
    const start = modulo(value + unit / 2, unit) - unit / 2;
    return { value: start, roundness: meanRoundness(judges, start, unit) };
  };
  const usual = inStepWith(drawingOrigin, values);
  const phases = values.map((value) =>
    Math.round(modulo((value - drawingOrigin) / unit, 1) / ON_STEP),
  );
  const phase = commonest(phases);
  if (phase === undefined) return usual;

  // The point that sets the start is round in any case, which proves nothing.
  const chosen = phases.indexOf(phase);
  const others = values.filter((_, index) => index !== chosen);
  return roundest([usual, inStepWith(itemAt(values, chosen), others)]);
}

function meanRoundness(values: readonly number[], start: number, unit: number): number {
  const sum = values.reduce((soFar, value) => soFar + roundnessOf((value - start) / unit), 0);
  return sum / (values.length || 1);
}

function roundnessOf(coordinate: number): number {
  const step = ROUND_STEPS.find(
    ({ perUnit }) => Math.abs(coordinate - Math.round(coordinate * perUnit) / perUnit) < ON_STEP,
  );
  return step?.roundness ?? 0;
}
