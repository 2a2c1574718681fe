import { coordinateAt, type Cubic, speedAt } from './bezier.ts';
import { itemAt } from './list.ts';
import { advance, cross, direction, distance, dot, type Point, subtract } from './point.ts';
import type { Segment } from './segments.ts';

interface ParametricCurve {
  at(t: number): Point;
}

/** A point of the true curve, and the parameter of the Bézier's point that is meant to match it. */
interface Sample {
  readonly point: Point;
  parameter: number;
}

/** A stretch of the true curve between two parameters. */
interface Stretch {
  readonly t0: number;
  readonly t1: number;
  readonly from: Point;
  readonly to: Point;
}

const SAMPLE_INTERVALS = 10;
const REFINEMENTS = 4;
/** A fit that is this many tolerances off is split at once: refining would not save it. */
const HOPELESS = 25;
const SHORTEST_STRETCH = 1 / 256;
/** Small enough to give the tangent, large enough where the curve sets off from rest. */
const TANGENT_STEP = 1e-3;

/** Few segments that follow a smooth curve, for t from 0 to 1, and keep its tangents. */
export function fitCurve(
  curve: ParametricCurve,
  from: Point,
  to: Point,
  tolerance: number,
): Segment[] {
  const segments: Segment[] = [];
  const pending: Stretch[] = [{ t0: 0, t1: 1, from, to }];
  for (let stretch = pending.pop(); stretch; stretch = pending.pop()) {
    const { t0, t1 } = stretch;
    const segment = fitSegment(curve, stretch, tolerance);
    if (segment || t1 - t0 <= SHORTEST_STRETCH) {
      segments.push(segment ?? [stretch.from, stretch.to]);
      continue;
    }
    const half = (t0 + t1) / 2;
    const middle = curve.at(half);
    pending.push({ t0: half, t1, from: middle, to: stretch.to });
    pending.push({ t0, t1: half, from: stretch.from, to: middle });
  }
  return segments;
}

/** Schneider's method: least squares for the handles, then Newton steps for the parameters. */
function fitSegment(
  curve: ParametricCurve,
  stretch: Stretch,
  tolerance: number,
): Segment | undefined {
  const { t0, t1, from, to } = stretch;
  const samples = sampleByChordLength(curve, stretch);
  if (liesOnChord(samples, stretch)) return [from, to];

  const step = (t1 - t0) * TANGENT_STEP;
  const outward = direction(from, curve.at(t0 + step)) ?? direction(from, to);
  const inward = direction(to, curve.at(t1 - step)) ?? direction(to, from);
  if (!outward || !inward) return undefined;

  for (let round = 0; round < REFINEMENTS; round++) {
    const cubic = leastSquaresCubic(samples, stretch, outward, inward);
    const error = reproject(samples, cubic);
    if (error <= tolerance) return cubic;
    if (error > HOPELESS * tolerance) break;
  }
  return undefined;
}

function sampleByChordLength(curve: ParametricCurve, { t0, t1, from, to }: Stretch): Sample[] {
  const samples: Sample[] = [];
  let length = 0;
  let previous = from;
  for (let step = 1; step < SAMPLE_INTERVALS; step++) {
    const point = curve.at(t0 + ((t1 - t0) * step) / SAMPLE_INTERVALS);
    length += distance(previous, point);
    samples.push({ point, parameter: length });
    previous = point;
  }
  length += distance(previous, to);
  for (const sample of samples) sample.parameter /= length || 1;
  return samples;
}

const STRAIGHTNESS = 1e-6;

function liesOnChord(samples: readonly Sample[], { from, to }: Stretch): boolean {
  const along = direction(from, to);
  if (!along) return distance(from, itemAt(samples, SAMPLE_INTERVALS / 2).point) < STRAIGHTNESS;
  const length = distance(from, to);
  return samples.every(({ point }) => {
    const offset = subtract(point, from);
    const progress = dot(offset, along);
    const between = progress > -STRAIGHTNESS && progress < length + STRAIGHTNESS;
    return between && Math.abs(cross(offset, along)) < STRAIGHTNESS;
  });
}

function leastSquaresCubic(
  samples: readonly Sample[],
  { from, to }: Stretch,
  outward: Point,
  inward: Point,
): Cubic {
  // The normal equations: [c11 c12; c12 c22] × [handle1; handle2] = [r1; r2].
  let c11 = 0;
  let c12 = 0;
  let c22 = 0;
  let r1 = 0;
  let r2 = 0;
  const alignment = dot(outward, inward);
  for (const { point, parameter: t } of samples) {
    const weight1 = 3 * t * (1 - t) * (1 - t);
    const weight2 = 3 * t * t * (1 - t);
    // From the curve with no handles.
    const residualX = point.x - coordinateAt(from.x, from.x, to.x, to.x, t);
    const residualY = point.y - coordinateAt(from.y, from.y, to.y, to.y, t);
    c11 += weight1 * weight1;
    c12 += weight1 * weight2 * alignment;
    c22 += weight2 * weight2;
    r1 += weight1 * (outward.x * residualX + outward.y * residualY);
    r2 += weight2 * (inward.x * residualX + inward.y * residualY);
  }
  const determinant = c11 * c22 - c12 * c12;
  let handle1 = (r1 * c22 - r2 * c12) / determinant;
  let handle2 = (r2 * c11 - r1 * c12) / determinant;

  // Handles that point backwards or outreach the chord could loop unseen between the samples.
  const chord = distance(from, to);
  const sound = handle1 > 0 && handle2 > 0 && handle1 < chord && handle2 < chord;
  if (!sound) handle1 = handle2 = chord / 3;
  return [from, advance(from, outward, handle1), advance(to, inward, handle2), to];
}

/** Moves each sample's parameter towards its nearest point, and returns the largest distance. */
function reproject(samples: readonly Sample[], { 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic): number {
  let error = 0;
  for (const sample of samples) {
    const { point, parameter } = sample;
    const speedX = speedAt(p0.x, p1.x, p2.x, p3.x, parameter);
    const speedY = speedAt(p0.y, p1.y, p2.y, p3.y, parameter);
    let missX = point.x - coordinateAt(p0.x, p1.x, p2.x, p3.x, parameter);
    let missY = point.y - coordinateAt(p0.y, p1.y, p2.y, p3.y, parameter);
    const correction = (missX * speedX + missY * speedY) / (speedX * speedX + speedY * speedY || 1);
    sample.parameter = Math.min(Math.max(parameter + correction, 0), 1);
    missX = point.x - coordinateAt(p0.x, p1.x, p2.x, p3.x, sample.parameter);
    missY = point.y - coordinateAt(p0.y, p1.y, p2.y, p3.y, sample.parameter);
    error = Math.max(error, Math.sqrt(missX * missX + missY * missY));
  }
  return error;
}
