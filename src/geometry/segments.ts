// A subpath taken apart, for work that goes back and forth along it.

import { type Cubic, cubicAt } from './bezier.ts';
import type { Line } from './lines.ts';
import { itemAt } from './list.ts';
import { joinPaths, type Path, PathBuilder, type Subpath } from './path.ts';
import { direction, dot, interpolate, ORIGIN, type Point, samePoint } from './point.ts';
import type { ShapeHint } from './shape-hint.ts';

export type Segment = Line | Cubic;

export const isCurve = (segment: Segment): segment is Cubic => segment.length === 4;
export const endOf = (segment: Segment): Point => (isCurve(segment) ? segment[3] : segment[1]);

export function pointOn(segment: Segment, t: number): Point {
  return isCurve(segment) ? cubicAt(segment, t) : interpolate(segment[0], segment[1], t);
}

/** With the closing edges spelled out. */
export function segmentsOf(path: Path): Segment[] {
  const segments: Segment[] = [];
  let start = ORIGIN;
  let from = ORIGIN;
  const add = (segment: Segment): void => {
    segments.push(segment);
    from = endOf(segment);
  };
  path.walk({
    moveTo(to) {
      start = from = to;
    },
    lineTo(to) {
      add([from, to]);
    },
    curveTo(control1, control2, to) {
      add([from, control1, control2, to]);
    },
    close() {
      if (!samePoint(from, start)) add([from, start]);
    },
  });
  return segments;
}

/** Of at least one segment. Each is taken to begin where the last one ends. */
export function chain(segments: readonly Segment[], closed = false, shape?: ShapeHint): Subpath {
  const builder = new PathBuilder();
  builder.moveTo(itemAt(segments, 0)[0]);
  for (const segment of segments) {
    if (isCurve(segment)) builder.curveTo(segment[1], segment[2], segment[3]);
    else builder.lineTo(segment[1]);
  }
  if (closed) builder.close();
  return builder.finish(shape);
}

/** The outline of a glyph. A contour without segments draws nothing, and is left out. */
export function closedContours(contours: readonly (readonly Segment[])[]): Path {
  const drawn = contours.filter((segments) => segments.length > 0);
  return joinPaths(drawn.map((segments) => chain(segments, true)));
}

export function reversed(segments: readonly Segment[]): Segment[] {
  const turn = (segment: Segment): Segment =>
    isCurve(segment) ? [segment[3], segment[2], segment[1], segment[0]] : [segment[1], segment[0]];
  return segments.map(turn).reverse();
}

/** From a start, then two control points and an end point for each Bézier. */
export function bezierChain(points: readonly Point[], closed: boolean): Subpath {
  const builder = new PathBuilder();
  builder.moveTo(itemAt(points, 0));
  for (let index = 3; index < points.length; index += 3) {
    const from = itemAt(points, index - 3);
    const control1 = itemAt(points, index - 2);
    const control2 = itemAt(points, index - 1);
    const to = itemAt(points, index);
    if (samePoint(from, control1) && samePoint(control2, to)) builder.lineTo(to);
    else builder.curveTo(control1, control2, to);
  }
  if (closed) builder.close();
  return builder.finish();
}

/** The inverse of `bezierChain`, for an open subpath: lines become Béziers too. */
export function bezierPoints(subpath: Subpath): Point[] {
  const rest = segmentsOf(subpath).flatMap((segment) =>
    isCurve(segment)
      ? segment.slice(1)
      : [interpolate(...segment, 1 / 3), interpolate(...segment, 2 / 3), segment[1]],
  );
  return [subpath.start, ...rest];
}

/** Undefined for a segment of no length. */
export function startTangent(segment: Segment): Point | undefined {
  if (!isCurve(segment)) return direction(segment[0], segment[1]);
  const { 0: from, 1: control1, 2: control2, 3: to } = segment;
  return direction(from, control1) ?? direction(from, control2) ?? direction(from, to);
}

export function endTangent(segment: Segment): Point | undefined {
  if (!isCurve(segment)) return direction(segment[0], segment[1]);
  const { 0: from, 1: control1, 2: control2, 3: to } = segment;
  return direction(control2, to) ?? direction(control1, to) ?? direction(from, to);
}

/** The cosine of the smallest turn, about 2 degrees, at which a join can be seen. */
const SMOOTH = 0.9994;

export function hasCorners(path: Path): boolean {
  return path.subpaths().some((subpath) =>
    segmentsOf(subpath).some((segment, index, segments) => {
      if (index === 0 && !subpath.isClosed) return false;
      const arriving = endTangent(itemAt(segments, index - 1));
      const leaving = startTangent(segment);
      return !arriving || !leaving || dot(arriving, leaving) < SMOOTH;
    }),
  );
}
