import { itemAt } from '../../../geometry/list.ts';
import { direction, distance, dot, type Point, samePoint } from '../../../geometry/point.ts';
import { type Span, spanAt } from '../../../geometry/x-spline.ts';
import type { Spline } from '../../../model/figure.ts';
import { STANDARD_RESOLUTION } from '../../../model/fig-codes.ts';
import { BP_PER_INCH } from '../../../model/units.ts';

/** xfig's unit, in bp. */
const UNIT = BP_PER_INCH / STANDARD_RESOLUTION;
const LONGEST_STEP = 0.2;
/** The end itself, and the three points next to it. */
const POINTS_PASSED_OVER = 4;

/**
 * The point from which a head on an open spline looks at its end. The tangent would often miss
 * the visible curve, so this follows xfig, which aims from a few steps back along its polyline.
 */
export function splineAim({ points, shapes }: Spline, end: 'start' | 'end'): Point | undefined {
  if (points.length < 3) return undefined;
  const span = spanAt({ points, shapes, closed: false }, end === 'end' ? points.length - 2 : 0);
  if (span.straight) return undefined;

  const steps = steppedPoints(span);
  if (end === 'end') steps.reverse();
  let passed = 0;
  let previous = inUnits(itemAt(steps, 0));
  for (const point of steps) {
    if (samePoint(inUnits(point), previous)) continue;
    if (++passed === POINTS_PASSED_OVER) return point;
    previous = inUnits(point);
  }
  return itemAt(steps, -1);
}

const inUnits = ({ x, y }: Point): Point => ({ x: Math.round(x / UNIT), y: Math.round(y / UNIT) });

/** xfig takes more steps along a span that is longer or more bent. */
function steppedPoints(span: Span): Point[] {
  const [from, middle, to] = [span.at(0), span.at(0.5), span.at(1)];
  const back = direction(middle, from);
  const ahead = direction(middle, to);
  const bend = 1 + (back && ahead ? dot(back, ahead) : 0);
  const detail = Math.floor(Math.sqrt(distance(from, to) / UNIT) / 2) + Math.floor(10 * bend);
  const count = Math.max(1 / LONGEST_STEP, 2 * detail);
  return Array.from({ length: count + 1 }, (_, step) => span.at(step / count));
}
