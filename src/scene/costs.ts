import type { Budget } from '../budget.ts';
import type { Area } from '../geometry/areas.ts';
import { flattenAll, flattenedSize } from '../geometry/flatten.ts';
import type { Meter } from '../geometry/meter.ts';
import type { Point } from '../geometry/point.ts';
import type { Mark, PathMark } from './scene.ts';

/** In points: what a mark takes beside its path. */
const MARK_SIZE = 6;

/** Pays for making, keeping and writing some marks. */
export function payFor(marks: readonly Mark[], budget: Budget): void {
  for (const mark of marks) budget.spend('points', MARK_SIZE + sizeOf(mark), mark.source);
}

function sizeOf(mark: Mark): number {
  if (mark.kind === 'image') return 0;
  return mark.kind === 'path' ? mark.path.pointCount : mark.content.length;
}

/** A polyline for each subpath. One curve may take a thousand points. */
export function polylinesOf({ path, source }: PathMark, budget: Budget): Point[][] {
  budget.spend('points', flattenedSize(path), source);
  return flattenAll(path);
}

export function filledArea(mark: PathMark, budget: Budget): Area {
  return { polygons: polylinesOf(mark, budget), nonZero: mark.nonZero };
}

export const cuttingMeter = ({ source }: Mark, budget: Budget): Meter =>
  budget.meter('cutting', source);
