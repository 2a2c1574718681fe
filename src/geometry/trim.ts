import { cubicAt, splitCubic } from './bezier.ts';
import { itemAt } from './list.ts';
import { cubicOf, curveTo, lineTo, type Segment, segmentStart, type Subpath } from './path.ts';
import { interpolate, type Point } from './point.ts';

const BISECTIONS = 32;

/**
 * Cuts off the final stretch of an open subpath, as far back as it lies in a region.
 * Returns undefined where nothing is left.
 */
export function trimEnd(
  subpath: Subpath,
  inRegion: (point: Point) => boolean,
): Subpath | undefined {
  for (let index = subpath.segments.length - 1; index >= 0; index--) {
    const from = segmentStart(subpath, index);
    const segment = itemAt(subpath.segments, index);
    const outside = [0, 0.5].find((t) => !inRegion(pointOn(from, segment, t)));
    if (outside === undefined) continue;

    const t = boundary(outside, (trial) => inRegion(pointOn(from, segment, trial)));
    const segments = [...subpath.segments.slice(0, index), firstPart(from, segment, t)];
    return { start: subpath.start, segments, closed: false };
  }
  return undefined;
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

function pointOn(from: Point, segment: Segment, t: number): Point {
  if (segment.kind === 'line') return interpolate(from, segment.to, t);
  return cubicAt(cubicOf(from, segment), t);
}

function firstPart(from: Point, segment: Segment, t: number): Segment {
  if (segment.kind === 'line') return lineTo(interpolate(from, segment.to, t));
  return curveTo(splitCubic(cubicOf(from, segment), t)[0]);
}
