// pgf aims a tip from the last control point. To make room for it, it moves the curve's end towards
// that point, and leaves the control points where they are.

import { type Cubic, cubicAt, splitCubic } from '../../../src/geometry/bezier.ts';
import { fitWithHandles } from '../../../src/geometry/fit.ts';
import { polylineLength } from '../../../src/geometry/flatten.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Path, Subpath } from '../../../src/geometry/path.ts';
import { advance, distance, type Point } from '../../../src/geometry/point.ts';
import {
  chain,
  isCurve,
  reversed,
  type Segment,
  segmentsOf,
  startTangent,
} from '../../../src/geometry/segments.ts';
import { trimEnd } from '../../../src/geometry/trim.ts';
import { backwards } from '../../../src/scene/queries.ts';
import type { Arrows, Tip } from '../../../src/scene/scene.ts';

/** In bp: how far the line may stray. */
const TOLERANCE = 0.1;
/** In bp. A shorter curve has no shape to keep. */
const SHORTEST_CURVE = 1;
/** In bp. From a nearer control point, the rounding of coordinates would turn the tip. */
const SHORTEST_AIM = 2;

/** The spine without the straight stretches between a curve and a tip, such that pgf draws the same. */
export function curveToTips(
  shaft: Path,
  { spine, start, end }: Arrows,
  shortening: (tip: Tip) => number,
): Subpath {
  const ownSegments = segmentsOf(shaft);
  const curvedStart = isCurve(itemAt(ownSegments, 0)) ? start : undefined;
  const curvedEnd = isCurve(itemAt(ownSegments, -1)) ? end : undefined;

  let segments = segmentsOf(spine);
  if (curvedEnd) segments = asDrawn(segments, curvedEnd, shortening(curvedEnd));
  // One Bézier may have both tips, so neither end moves before both are fitted.
  if (curvedStart) {
    const drawn = asDrawn(reversed(segments), curvedStart, shortening(curvedStart));
    segments = reversed(endingAt(drawn, curvedStart));
  }
  return chain(curvedEnd ? endingAt(segments, curvedEnd) : segments);
}

/** The line as pgf is to draw it: a curve up to where it stops, which arrives along the tip's axis. */
function asDrawn(spine: Segment[], tip: Tip, shortening: number): Segment[] {
  const shaft = trimEnd(spine.slice(0, -1), (point) => distance(point, tip.point) < shortening);
  const last = shaft.pop();
  if (!last || !isCurve(last)) return spine;
  const back = backwards(tip);
  return [...shaft, ...arrivingAt(last, advance(tip.point, back, shortening), back)];
}

/** Where one Bézier cannot both follow the curve and arrive from `inward`, only its later part tries to. */
function arrivingAt(curve: Cubic, to: Point, inward: Point): Cubic[] {
  for (let share = 1; ; share /= 2) {
    const [earlier, later] = splitCubic(curve, 1 - share);
    const last = refitted(later, to, inward);
    if (last) return share === 1 ? [last] : [earlier, last];
  }
}

/** Undefined if it strays too far, which a very short curve never does. */
function refitted(curve: Cubic, to: Point, inward: Point): Cubic | undefined {
  const [from, control] = curve;
  const outward = startTangent(curve);
  if (!outward || polylineLength(curve) < SHORTEST_CURVE) {
    return [from, control, advance(to, inward, SHORTEST_CURVE / 2), to];
  }
  const at = (t: number): Point => cubicAt(curve, t);
  return fitWithHandles({ at }, { t0: 0, t1: 1, from, to }, { outward, inward }, TOLERANCE);
}

/** Undoes what pgf will do to the end of a curve. */
function endingAt(drawn: Segment[], tip: Tip): Segment[] {
  const last = itemAt(drawn, -1);
  if (!isCurve(last)) return drawn;
  const [from, control1, control2] = last;
  const isTooNear = distance(control2, tip.point) < SHORTEST_AIM;
  const aim = isTooNear ? advance(tip.point, backwards(tip), SHORTEST_AIM) : control2;
  return [...drawn.slice(0, -1), [from, control1, aim, tip.point]];
}
