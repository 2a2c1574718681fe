import { splitCubic } from './bezier.ts';
import { itemAt } from './list.ts';
import type { Point } from './point.ts';
import { isCurve, pointOn, type Segment } from './segments.ts';

const BISECTIONS = 32;

/** Cuts off the final stretch of some segments, as far back as it lies in a region. */
export function trimEnd(
  segments: readonly Segment[],
  inRegion: (point: Point) => boolean,
): Segment[] {
  for (let index = segments.length - 1; index >= 0; index--) {
    const segment = itemAt(segments, index);
    const isInside = (t: number): boolean => inRegion(pointOn(segment, t));
    const outside = [0, 0.5].find((t) => !isInside(t));
    if (outside === undefined) continue;
    return [...segments.slice(0, index), firstPart(segment, boundary(outside, isInside))];
  }
  return [];
}

/** Bisects between a parameter outside the region and the segment's end. */
function boundary(outside: number, isInside: (t: number) => boolean): number {
  let low = outside;
  let high = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isInside(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function firstPart(segment: Segment, t: number): Segment {
  return isCurve(segment) ? splitCubic(segment, t)[0] : [segment[0], pointOn(segment, t)];
}
