// mfpic's ways of drawing a smooth curve through points, or near them.

import { quadraticToCubic } from '../../geometry/bezier.ts';
import {
  between,
  closedContour,
  type Contour,
  joined,
  lastPoint,
  nodesOf,
  straightContour,
} from '../../geometry/contour.ts';
import { hobbySpline, type Knot } from '../../geometry/hobby.ts';
import { itemAt } from '../../geometry/list.ts';
import {
  add,
  advance,
  cross,
  interpolate,
  midpoint,
  type Point,
  scale,
  subtract,
} from '../../geometry/point.ts';
import { endTangent, type Segment, startTangent } from '../../geometry/segments.ts';
import { type Equation, solveChain, solveRing } from '../../geometry/tridiagonal.ts';
import { TexError } from '../../text/tex/error.ts';
import { checkTension } from './metafont/paths.ts';

export type Curve = (points: readonly Point[], closed: boolean, tension: number) => Contour;

/** An index goes round the list. */
const ringAt = <T>(items: readonly T[], index: number): T => itemAt(items, index % items.length);

function knotAt(point: Point, direction: Point | undefined, tension: number): Knot {
  const side = { direction, tension: checkTension(tension) };
  return { point, before: side, after: side };
}

/** Hobby's spline. Between the ends, `heading` gives its direction at the point of an index. */
export function steeredCurve(
  points: readonly Point[],
  closed: boolean,
  tension: number,
  heading: (index: number) => Point | undefined,
): Contour {
  const isEnd = (index: number): boolean => !closed && (index === 0 || index === points.length - 1);
  const knots = points.map((point, at) =>
    knotAt(point, isEnd(at) ? undefined : heading(at), tension),
  );
  return hobbySpline(knots, closed);
}

export const freeCurve: Curve = (points, closed, tension) =>
  steeredCurve(points, closed, tension, () => undefined);

/** At each point it runs parallel to the line through the neighbours. */
export const smoothCurve: Curve = (points, closed, tension) =>
  steeredCurve(points, closed, tension, (at) =>
    subtract(ringAt(points, at + 1), ringAt(points, at - 1)),
  );

/** At each point it keeps nearer to the chord on the side where the points bend less. */
export const convexCurve: Curve = (points, closed, tension) => {
  const chord = (from: number): Point => subtract(ringAt(points, from + 1), ringAt(points, from));
  const bend = (index: number): number => {
    const at = closed ? index : Math.min(Math.max(index, 1), points.length - 2);
    return Math.sqrt(Math.abs(cross(chord(at - 1), chord(at))));
  };
  return steeredCurve(points, closed, tension, (at) =>
    advance(scale(chord(at - 1), bend(at + 1)), chord(at), bend(at - 1)),
  );
};

/** Each segment leaves one point along its handle, and arrives at the next along that one's. */
function withHandles(
  points: readonly Point[],
  closed: boolean,
  handle: (index: number, chord: Point) => Point,
): Contour {
  const segments = (closed ? points : points.slice(1)).map((_, index): Segment => {
    const [from, to] = [itemAt(points, index), ringAt(points, index + 1)];
    const chord = subtract(to, from);
    return [from, add(from, handle(index, chord)), subtract(to, handle(index + 1, chord)), to];
  });
  return { start: itemAt(points, 0), segments, closed };
}

/** It never turns back in x. */
export const functionCurve: Curve = (points, _, tension) =>
  withHandles(points, false, (index, chord) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    const across = before && after ? subtract(after, before) : chord;
    return scale(across, before && after && across.x !== 0 ? chord.x / across.x / 3 / tension : 0);
  });

/** The slopes of a spline whose second derivative is continuous, and 0 at its ends if it has any. */
function splineSlopes(
  rises: readonly number[],
  runs: readonly number[],
  closed: boolean,
): number[] {
  const weight = (index: number): number =>
    1 / (closed ? ringAt(runs, index) : (runs[index] ?? Infinity));
  const pull = (index: number): number => 3 * ringAt(rises, index) * weight(index) ** 2;
  const equations = Array.from({ length: rises.length + Number(!closed) }, (_, at): Equation => {
    const [before, after] = [weight(at - 1), weight(at)];
    return { before, own: 2 * (before + after), after, value: pull(at - 1) + pull(at) };
  });
  return closed ? solveRing(equations) : solveChain(equations);
}

function chordsOf(points: readonly Point[], closed: boolean): Point[] {
  needPoints(points, 3);
  return (closed ? points : points.slice(1)).map((_, at) =>
    subtract(ringAt(points, at + 1), itemAt(points, at)),
  );
}

export const computedSpline: Curve = (points, closed) => {
  const chords = chordsOf(points, closed);
  const speeds = (axis: 'x' | 'y'): number[] =>
    splineSlopes(
      chords.map((chord) => chord[axis]),
      chords.map(() => 1),
      closed,
    );
  const [xs, ys] = [speeds('x'), speeds('y')];
  return withHandles(points, closed, (at) => ({ x: ringAt(xs, at) / 3, y: ringAt(ys, at) / 3 }));
};

export const functionSpline: Curve = (points) => {
  const chords = chordsOf(points, false);
  const slopes = splineSlopes(
    chords.map(({ y }) => y),
    chords.map(({ x }) => x),
    false,
  );
  return withHandles(points, false, (at, { x }) => ({ x: x / 3, y: (ringAt(slopes, at) * x) / 3 }));
};

/** A segment for each `size` points in a row, from every `stride`th point on. */
function piecewise(
  size: number,
  stride: number,
  segmentOf: (at: (offset: number) => Point) => Segment,
): Curve {
  return (points, closed) => {
    needPoints(points, stride === 1 && !closed ? size : 2);
    const count = Math.ceil((closed ? points.length : points.length - size + stride) / stride);
    // A last Bézier that is short of points repeats the last one.
    const pointAt = (index: number): Point =>
      closed && (stride === 1 || index === count * stride)
        ? ringAt(points, stride === 1 ? index : 0)
        : itemAt(points, Math.min(index, points.length - 1));
    const segments = Array.from({ length: count }, (_, index) =>
      segmentOf((offset) => pointAt(index * stride + offset)),
    );
    return { start: itemAt(segments, 0)[0], segments, closed };
  };
}

export const cubicBeziers = piecewise(4, 3, (at) => [at(0), at(1), at(2), at(3)]);
export const quadraticBeziers = piecewise(3, 2, (at) => quadraticToCubic(at(0), at(1), at(2)));

export const quadraticSpline = piecewise(3, 1, (at) =>
  quadraticToCubic(midpoint(at(0), at(1)), at(1), midpoint(at(1), at(2))),
);

export const cubicSpline = piecewise(4, 1, (at) => {
  const third = (from: number, to: number): Point => interpolate(at(from), at(to), 1 / 3);
  const node = (near: number): Point => midpoint(third(near, near - 1), third(near, near + 1));
  return [node(1), third(1, 2), third(2, 1), node(2)];
});

function needPoints(points: readonly Point[], least: number): void {
  if (points.length < least) throw new TexError(`it needs at least ${least} points`);
}

/** By a curve that goes on from both ends in their directions. */
export function closedByCurve(path: Contour, tension: number): Contour {
  const [first, last] = [path.segments[0], path.segments.at(-1)];
  if (!first || !last) return closedContour(path);
  const ends = [
    knotAt(lastPoint(path), endTangent(last), tension),
    knotAt(path.start, startTangent(first), tension),
  ];
  return closedContour(joined([path, hobbySpline(ends, false)]));
}

/** As `smoothCurve` would close it, which changes its first and last segments too. */
export function closedSmoothly(path: Contour, tension: number): Contour {
  const nodes = nodesOf(path);
  if (nodes.length < 4) return smoothCurve(nodes, true, tension);
  const { segments } = path;
  const knot = (index: number, direction: Point | undefined): Knot =>
    knotAt(itemAt(nodes, index), direction, tension);
  const across = (index: number): Point =>
    subtract(itemAt(nodes, index + 1), itemAt(nodes, index - 1));
  const closing = hobbySpline(
    [
      knot(-2, endTangent(itemAt(segments, -2))),
      knot(-1, across(-1)),
      knot(0, across(0)),
      knot(1, startTangent(itemAt(segments, 1))),
    ],
    false,
  );
  const kept = between(path, 1, segments.length - 1);
  return closedContour(joined([between(closing, 2, 3), kept, between(closing, 0, 2)]));
}

/** Undefined stands for straight lines. */
export const curveThrough = (points: readonly Point[], tension: number | undefined): Contour =>
  tension === undefined ? straightContour(points) : smoothCurve(points, false, tension);
