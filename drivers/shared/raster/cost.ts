import type { Budget } from '../../../src/budget.ts';
import { pathBounds } from '../../../src/geometry/bounds.ts';
import { type Box, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import { dashPeriod } from '../../../src/geometry/dash.ts';
import { controlPolygonLength } from '../../../src/geometry/flatten.ts';
import type { Mark, PathMark } from '../../../src/scene/scene.ts';
import type { PixelGrid } from './grid.ts';

type Pixels = Pick<PixelGrid, 'width' | 'height' | 'pixelsPerBp'>;

/** In steps: what Skia takes for a pixel of each kind, and for a dash. */
const STEPS = { flat: 0.005, patterned: 0.1, pictured: 0.5, edge: 0.5, dash: 30 };
/** A pixel of an edge takes longer the more edges its path has. It takes twice as long with this many. */
const CROWDED_PATH = 2000;

/** Skia cannot be stopped, so all is paid for before it starts. */
export function payForPainting(marks: readonly Mark[], grid: PixelGrid, budget: Budget): void {
  for (const mark of marks) budget.spend('painting', stepsFor(mark, grid), mark.source);
}

export function stepsFor(mark: Mark, grid: Pixels): number {
  if (mark.kind === 'path') return stepsForPath(mark, grid);
  if (mark.kind === 'image') return pixelsIn(mark.box, grid) * STEPS.pictured;
  const em = mark.size * grid.pixelsPerBp;
  return mark.content.length * (onGrid(em * em, grid) * STEPS.flat + em * STEPS.edge);
}

function stepsForPath(mark: PathMark, grid: Pixels): number {
  const { path, fill, pattern, pen } = mark;
  const length = controlPolygonLength(path);
  const edge = length * grid.pixelsPerBp * (1 + path.pointCount / CROWDED_PATH) * STEPS.edge;
  const area = fill || pattern ? pixelsIn(pathBounds(path), grid) : 0;
  let steps = 0;
  if (fill) steps += edge + area * STEPS.flat;
  if (pattern) steps += edge + area * STEPS.patterned;
  if (pen) steps += edge + onGrid(length * pen.width * grid.pixelsPerBp ** 2, grid) * STEPS.flat;
  if (pen) steps += dashCount(mark) * (STEPS.dash + pen.width * grid.pixelsPerBp * STEPS.edge);
  return steps;
}

export const stepsForDashes = (mark: PathMark): number => dashCount(mark) * STEPS.dash;

function dashCount({ path, pen }: PathMark): number {
  if (!pen?.dash) return 0;
  return (controlPolygonLength(path) / dashPeriod(pen.dash)) * (pen.dash.lengths.length / 2);
}

const onGrid = (pixels: number, { width, height }: Pixels): number =>
  Math.min(pixels, width * height);

function pixelsIn(box: Box | undefined, grid: Pixels): number {
  return box ? onGrid(boxWidth(box) * boxHeight(box) * grid.pixelsPerBp ** 2, grid) : 0;
}
