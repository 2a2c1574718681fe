import type { Reporter } from '../../../src/diagnostics.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { MAX_DEPTH, STANDARD_RESOLUTION, unitsPerInch } from '../../../src/model/fig-codes.ts';
import { depthsIn, type Figure, type Page } from '../../../src/model/figure.ts';
import { BP_PER_INCH, pixelLength } from '../../../src/model/units.ts';
import { ColorTable } from './colors.ts';
import { needsUtf8 } from './strings.ts';

/** What the records of one file share: its scale, colours, depths and encoding. */
export class FigFile {
  readonly colors: ColorTable;
  readonly inUtf8: boolean;
  /** xfig's screen pixel, in bp. */
  readonly pixel: number;
  /** From a text's size in the figure to its size in the file. */
  readonly fontFactor: number;
  private readonly unitsPerBp: number;
  private readonly depths: ReadonlyMap<number, number>;

  constructor(
    figure: Figure,
    page: Page,
    readonly report: Reporter,
  ) {
    const { units = 'inches', textScale = 1 } = figure;
    this.colors = new ColorTable(figure.palette ?? {}, report);
    this.inUtf8 = needsUtf8(figure, page);
    this.pixel = pixelLength(units);
    this.fontFactor = textScale / this.pixel;
    this.unitsPerBp = unitsPerInch(STANDARD_RESOLUTION, units) / BP_PER_INCH;
    this.depths = renumberDepths(page, report);
  }

  units(length: number): number {
    return length * this.unitsPerBp;
  }

  /** In whole units of the file. */
  point({ x, y }: Point): Point {
    return { x: Math.round(this.units(x)), y: Math.round(this.units(y)) };
  }

  depth(depth: number): number {
    return this.depths.get(depth) ?? depth;
  }
}

export const pair = ({ x, y }: Point): string => `${x} ${y}`;

/** Empty where all depths are in xfig's range. Otherwise they move into it, and keep their order. */
function renumberDepths(page: Page, report: Reporter): Map<number, number> {
  const depths = depthsIn([page]);
  if (depths.every((depth) => depth >= 0 && depth <= MAX_DEPTH)) return new Map();
  if (depths.length > MAX_DEPTH + 1) {
    report.warn(`Fig has only ${MAX_DEPTH + 1} depths; the deepest are merged`);
  }

  const renumbered = new Map<number, number>();
  let lowestFree = 0;
  for (const [index, depth] of depths.entries()) {
    const highestPossible = MAX_DEPTH - (depths.length - 1 - index);
    const number = Math.max(lowestFree, Math.min(depth, highestPossible));
    renumbered.set(depth, Math.min(number, MAX_DEPTH));
    lowestFree = number + 1;
  }
  return renumbered;
}
