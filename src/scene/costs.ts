import type { Budget } from '../budget.ts';
import { flatten, flattenedSize, pointCount } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
import type { Meter } from '../geometry/meter.ts';
import type { Mark, PathMark } from './scene.ts';

/** In points: what a mark takes beside its path. */
const MARK_SIZE = 6;

/** Pays for making, keeping and writing some marks. */
export function payFor(marks: readonly Mark[], budget: Budget): void {
  for (const mark of marks) budget.spend('points', MARK_SIZE + sizeOf(mark), mark.source);
}

function sizeOf(mark: Mark): number {
  if (mark.kind === 'image') return 0;
  return mark.kind === 'path' ? pointCount(mark.path) : mark.content.length;
}

/** A polyline for each subpath. One curve may take a thousand points. */
export function polylinesOf({ path, source }: PathMark, budget: Budget): Point[][] {
  budget.spend('points', flattenedSize(path), source);
  return path.map((subpath) => flatten(subpath));
}

export const cuttingMeter = ({ source }: Mark, budget: Budget): Meter =>
  budget.meter('cutting', source);
