import { type Cubic, flattenCubic } from './bezier.ts';
import { deviation, distanceToSegment } from './distance.ts';
import { fitWithHandles } from './fit.ts';
import { FLATNESS, polylineLength } from './flatten.ts';
import { itemAt, partitionPoint } from './list.ts';
import { dot, type Point, samePoint, scale } from './point.ts';
import { endOf, endTangent, isCurve, pointOn, type Segment, startTangent } from './segments.ts';

/** In bp. */
const IN_LINE = 1e-3;
/** The cosine of the largest turn, about 8 degrees, that is no corner. */
const SMOOTH = 0.99;
/** The most segments that one Bézier may replace. It keeps the work linear. */
const LONGEST_RUN = 16;
/** A longer run may fit where a shorter one did not, so the search goes on past so many failures. */
const PATIENCE = 2;

/** Without repeated points, and those in the middle of a straight edge. */
export function withoutIdlePoints(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (last && samePoint(last, point)) continue;
    if (before && last && distanceToSegment(last, before, point) < IN_LINE) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** As few segments as stay within `tolerance`. Corners, and the tangents at all joints, are kept. */
export function fewestCurves(segments: readonly Segment[], tolerance: number): Segment[] {
  const drawn = segments.filter((segment) => startTangent(segment));
  const fewer: Segment[] = [];
  for (let first = 0; first < drawn.length;) {
    let best = { segment: itemAt(drawn, first), next: first + 1 };
    const limit = Math.min(first + LONGEST_RUN, drawn.length);
    for (let last = first + 1; last < limit && last <= best.next + PATIENCE; last++) {
      if (isCorner(itemAt(drawn, last - 1), itemAt(drawn, last))) break;
      const segment = oneFor(drawn.slice(first, last + 1), tolerance);
      if (segment) best = { segment, next: last + 1 };
    }
    fewer.push(best.segment);
    first = best.next;
  }
  return fewer;
}

export function isCorner(before: Segment, after: Segment): boolean {
  const [into, outOf] = [endTangent(before), startTangent(after)];
  return into !== undefined && outOf !== undefined && dot(into, outOf) < SMOOTH;
}

function oneFor(run: readonly Segment[], tolerance: number): Cubic | undefined {
  // The parameter grows with the length, so that a short segment gets few of the samples.
  let total = 0;
  const ends = run.map((segment) => (total += polylineLength(segment)));
  const at = (t: number): Point => {
    const index = Math.min(
      partitionPoint(ends, (end) => end < t),
      run.length - 1,
    );
    const start = ends[index - 1] ?? 0;
    return pointOn(itemAt(run, index), (t - start) / (itemAt(ends, index) - start));
  };
  const [from, to] = [itemAt(run, 0)[0], endOf(itemAt(run, -1))];
  const [outward, onward] = [startTangent(itemAt(run, 0)), endTangent(itemAt(run, -1))];
  if (!outward || !onward) return undefined;
  const handles = { outward, inward: scale(onward, -1) };
  const cubic = fitWithHandles({ at }, { t0: 0, t1: total, from, to }, handles, tolerance);
  if (!cubic) return undefined;

  const flatness = Math.max(tolerance / 10, FLATNESS);
  const pointsOf = (segment: Segment): Point[] =>
    isCurve(segment) ? flattenCubic(segment, flatness) : [segment[1]];
  const error = deviation([from, ...run.flatMap(pointsOf)], [from, ...pointsOf(cubic)]);
  return error <= tolerance ? cubic : undefined;
}
