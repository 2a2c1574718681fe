import { coordinateAt, type Cubic, speedAt } from './bezier.ts';
import type { PathVisitor } from './path.ts';
import { advance, direction, distance, dot, type Point } from './point.ts';

interface ParametricCurve {
  at(t: number): Point;
}

/** A stretch of the true curve between two parameters. */
interface Stretch {
  readonly t0: number;
  readonly t1: number;
  readonly from: Point;
  readonly to: Point;
}

const SAMPLE_INTERVALS = 10;
const SAMPLES = SAMPLE_INTERVALS - 1;
const REFINEMENTS = 4;
/** A fit that is this many tolerances off is split at once: refining would not save it. */
const HOPELESS = 25;
const SHORTEST_STRETCH = 1 / 256;
/** Small enough to give the tangent, large enough where the curve sets off from rest. */
const TANGENT_STEP = 1e-3;

/**
 * Points of the stretch in hand, each with the parameter of the Bézier's point that is meant to match
 * it. A map has thousands of stretches, so they are plain numbers, and are used again.
 */
const sampleX = new Float64Array(SAMPLES);
const sampleY = new Float64Array(SAMPLES);
const parameters = new Float64Array(SAMPLES);

/** Draws few segments that follow a stretch of a smooth curve, and keep its tangents. */
export function fitCurve(
  curve: ParametricCurve,
  stretch: Stretch,
  tolerance: number,
  path: PathVisitor,
): void {
  const { t0, t1, from, to } = stretch;
  sampleByChordLength(curve, stretch);
  const isStraight = liesOnChord(stretch);
  const cubic = isStraight ? undefined : fitCubic(curve, stretch, tolerance);
  if (cubic) path.curveTo(cubic[1], cubic[2], to);
  else if (isStraight || t1 - t0 <= SHORTEST_STRETCH) path.lineTo(to);
  else {
    const half = (t0 + t1) / 2;
    const middle = curve.at(half);
    fitCurve(curve, { t0, t1: half, from, to: middle }, tolerance, path);
    fitCurve(curve, { t0: half, t1, from: middle, to }, tolerance, path);
  }
}

/** The unit vectors from the ends of a Bézier towards its control points. */
interface Handles {
  readonly outward: Point;
  readonly inward: Point;
}

/** One Bézier that follows a stretch, but with other tangents. Undefined if it strays too far. */
export function fitWithHandles(
  curve: ParametricCurve,
  stretch: Stretch,
  handles: Handles,
  tolerance: number,
): Cubic | undefined {
  sampleByChordLength(curve, stretch);
  return fitSamples(stretch, handles, tolerance);
}

function fitCubic(curve: ParametricCurve, stretch: Stretch, tolerance: number): Cubic | undefined {
  const { t0, t1, from, to } = stretch;
  const step = (t1 - t0) * TANGENT_STEP;
  const outward = direction(from, curve.at(t0 + step)) ?? direction(from, to);
  const inward = direction(to, curve.at(t1 - step)) ?? direction(to, from);
  return outward && inward && fitSamples(stretch, { outward, inward }, tolerance);
}

/** Schneider's method: least squares for the handles, then Newton steps for the parameters. */
function fitSamples(
  stretch: Stretch,
  { outward, inward }: Handles,
  tolerance: number,
): Cubic | undefined {
  for (let round = 0; round < REFINEMENTS; round++) {
    const cubic = leastSquaresCubic(stretch, outward, inward);
    const error = reproject(cubic);
    if (error <= tolerance) return cubic;
    if (error > HOPELESS * tolerance) break;
  }
  return undefined;
}

function sampleByChordLength(curve: ParametricCurve, { t0, t1, from, to }: Stretch): void {
  let length = 0;
  let previous = from;
  for (let index = 0; index < SAMPLES; index++) {
    const point = curve.at(t0 + ((t1 - t0) * (index + 1)) / SAMPLE_INTERVALS);
    length += distance(previous, point);
    sampleX[index] = point.x;
    sampleY[index] = point.y;
    parameters[index] = length;
    previous = point;
  }
  const total = length + distance(previous, to) || 1;
  for (let index = 0; index < SAMPLES; index++) {
    parameters[index] = (parameters[index] ?? 0) / total;
  }
}

const STRAIGHTNESS = 1e-6;

function liesOnChord({ from, to }: Stretch): boolean {
  const along = direction(from, to);
  const length = distance(from, to);
  return sampleX.every((x, index) => {
    const offsetX = x - from.x;
    const offsetY = (sampleY[index] ?? 0) - from.y;
    if (!along) return Math.hypot(offsetX, offsetY) < STRAIGHTNESS;
    const progress = offsetX * along.x + offsetY * along.y;
    const between = progress > -STRAIGHTNESS && progress < length + STRAIGHTNESS;
    return between && Math.abs(offsetX * along.y - offsetY * along.x) < STRAIGHTNESS;
  });
}

function leastSquaresCubic({ from, to }: Stretch, outward: Point, inward: Point): Cubic {
  // The normal equations: [c11 c12; c12 c22] × [handle1; handle2] = [r1; r2].
  let c11 = 0;
  let c12 = 0;
  let c22 = 0;
  let r1 = 0;
  let r2 = 0;
  const alignment = dot(outward, inward);
  for (let index = 0; index < SAMPLES; index++) {
    const t = parameters[index] ?? 0;
    const weight1 = 3 * t * (1 - t) * (1 - t);
    const weight2 = 3 * t * t * (1 - t);
    // From the curve with no handles.
    const residualX = (sampleX[index] ?? 0) - coordinateAt(from.x, from.x, to.x, to.x, t);
    const residualY = (sampleY[index] ?? 0) - coordinateAt(from.y, from.y, to.y, to.y, t);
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
  const usual = chord / 3;
  if (!sound) handle1 = handle2 = usual;
  return [from, advance(from, outward, handle1), advance(to, inward, handle2), to];
}

/** Moves each sample's parameter towards its nearest point, and returns the largest distance. */
function reproject({ 0: p0, 1: p1, 2: p2, 3: p3 }: Cubic): number {
  let error = 0;
  for (let index = 0; index < SAMPLES; index++) {
    const x = sampleX[index] ?? 0;
    const y = sampleY[index] ?? 0;
    let t = parameters[index] ?? 0;
    const speedX = speedAt(p0.x, p1.x, p2.x, p3.x, t);
    const speedY = speedAt(p0.y, p1.y, p2.y, p3.y, t);
    let missX = x - coordinateAt(p0.x, p1.x, p2.x, p3.x, t);
    let missY = y - coordinateAt(p0.y, p1.y, p2.y, p3.y, t);
    t += (missX * speedX + missY * speedY) / (speedX * speedX + speedY * speedY || 1);
    t = parameters[index] = Math.min(Math.max(t, 0), 1);
    missX = x - coordinateAt(p0.x, p1.x, p2.x, p3.x, t);
    missY = y - coordinateAt(p0.y, p1.y, p2.y, p3.y, t);
    error = Math.max(error, Math.sqrt(missX * missX + missY * missY));
  }
  return error;
}
