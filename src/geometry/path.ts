import { chordCount, type Cubic, flattenCubic } from './bezier.ts';
import { appendAll, itemAt } from './list.ts';
import { interpolate, direction, distance, dot, type Point, samePoint } from './point.ts';

export interface LineSegment {
  readonly kind: 'line';
  readonly to: Point;
}

export interface CurveSegment {
  readonly kind: 'curve';
  readonly control1: Point;
  readonly control2: Point;
  readonly to: Point;
}

export type Segment = LineSegment | CurveSegment;

/** A connected run of segments. A closed one returns to its start by a straight edge if need be. */
export interface Subpath {
  readonly start: Point;
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

export type Path = readonly Subpath[];

/** How far a polyline may stray from the curve that it stands for, in bp. */
export const FLATNESS = 0.05;

export const lineTo = (to: Point): LineSegment => ({ kind: 'line', to });

export function curveTo([, control1, control2, to]: Cubic): CurveSegment {
  return { kind: 'curve', control1, control2, to };
}

export function cubicOf(from: Point, { control1, control2, to }: CurveSegment): Cubic {
  return [from, control1, control2, to];
}

export function polyline(points: readonly Point[], closed = false): Subpath {
  return { start: itemAt(points, 0), segments: points.slice(1).map(lineTo), closed };
}

/** From a start, then two control points and an end point for each Bézier. */
export function bezierChain(points: readonly Point[], closed: boolean): Subpath {
  const segments: Segment[] = [];
  for (let index = 3; index < points.length; index += 3) {
    const from = itemAt(points, index - 3);
    const control1 = itemAt(points, index - 2);
    const control2 = itemAt(points, index - 1);
    const to = itemAt(points, index);
    const straight = samePoint(from, control1) && samePoint(control2, to);
    segments.push(straight ? lineTo(to) : curveTo([from, control1, control2, to]));
  }
  return { start: itemAt(points, 0), segments, closed };
}

export const endOf = ({ start, segments }: Subpath): Point => segments.at(-1)?.to ?? start;

/** The point at which the segment with this index begins. */
export function segmentStart({ start, segments }: Subpath, index: number): Point {
  return index === 0 ? start : itemAt(segments, index - 1).to;
}

export function isStraight({ segments }: Subpath): boolean {
  return segments.every((segment) => segment.kind === 'line');
}

/** The segments, with the closing edge spelled out. */
export function explicitSegments(subpath: Subpath): readonly Segment[] {
  const { start, segments, closed } = subpath;
  return closed && !samePoint(start, endOf(subpath)) ? [...segments, lineTo(start)] : segments;
}

export function startTangent(from: Point, segment: Segment): Point | undefined {
  if (segment.kind === 'line') return direction(from, segment.to);
  const { control1, control2, to } = segment;
  return direction(from, control1) ?? direction(from, control2) ?? direction(from, to);
}

export function endTangent(from: Point, segment: Segment): Point | undefined {
  if (segment.kind === 'line') return direction(from, segment.to);
  const { control1, control2, to } = segment;
  return direction(control2, to) ?? direction(control1, to) ?? direction(from, to);
}

/** The direction of travel at the end, passing over segments of no length. */
export function finalDirection(subpath: Subpath): Point | undefined {
  for (let index = subpath.segments.length - 1; index >= 0; index--) {
    const tangent = endTangent(segmentStart(subpath, index), itemAt(subpath.segments, index));
    if (tangent) return tangent;
  }
  return undefined;
}

export function mapSubpath(subpath: Subpath, map: (point: Point) => Point): Subpath {
  const segments = subpath.segments.map((segment): Segment => {
    if (segment.kind === 'line') return lineTo(map(segment.to));
    const { control1, control2, to } = segment;
    return { kind: 'curve', control1: map(control1), control2: map(control2), to: map(to) };
  });
  return { start: map(subpath.start), segments, closed: subpath.closed };
}

export function mapPath(path: Path, map: (point: Point) => Point): Path {
  return path.map((subpath) => mapSubpath(subpath, map));
}

export function reverseSubpath(subpath: Subpath): Subpath {
  const segments = subpath.segments.map((segment, index): Segment => {
    const to = segmentStart(subpath, index);
    if (segment.kind === 'line') return lineTo(to);
    return { kind: 'curve', control1: segment.control2, control2: segment.control1, to };
  });
  return { start: endOf(subpath), segments: segments.reverse(), closed: subpath.closed };
}

/** The vertices of a polyline that follows the subpath. A closed one ends on its first point. */
export function flatten(subpath: Subpath, tolerance = FLATNESS): Point[] {
  const points = [subpath.start];
  for (const segment of explicitSegments(subpath)) {
    if (segment.kind === 'line') points.push(segment.to);
    else appendAll(points, flattenCubic(cubicOf(itemAt(points, -1), segment), tolerance));
  }
  return points;
}

/** About how many points `flatten` would give for all the subpaths. */
export function flattenedSize(path: Path): number {
  return countOver(path, (from, curve) => chordCount(cubicOf(from, curve), FLATNESS));
}

/** With the control points. */
export const pointCount = (path: Path): number => countOver(path, () => 3);

function countOver(path: Path, ofCurve: (from: Point, curve: CurveSegment) => number): number {
  let count = path.length;
  for (const { start, segments } of path) {
    let from = start;
    for (const segment of segments) {
      count += segment.kind === 'line' ? 1 : ofCurve(from, segment);
      from = segment.to;
    }
  }
  return count;
}

/** The same subpath in straight segments only. */
export function straighten(subpath: Subpath, tolerance = FLATNESS): Subpath {
  if (isStraight(subpath)) return subpath;
  const points = flatten(subpath, tolerance);
  if (subpath.closed) points.pop();
  return polyline(points, subpath.closed);
}

export const subpathLength = (subpath: Subpath): number => polylineLength(flatten(subpath));

/** At least the path's length, and quicker to find. */
export function controlPolygonLength(path: Path): number {
  let length = 0;
  for (const subpath of path) {
    let from = subpath.start;
    for (const segment of explicitSegments(subpath)) {
      length +=
        segment.kind === 'line'
          ? distance(from, segment.to)
          : polylineLength(cubicOf(from, segment));
      from = segment.to;
    }
  }
  return length;
}

export function polylineLength(points: readonly Point[]): number {
  let length = 0;
  for (let index = 1; index < points.length; index++) {
    length += distance(itemAt(points, index - 1), itemAt(points, index));
  }
  return length;
}

/** The cosine of the smallest turn, about 2 degrees, at which a join can be seen. */
const SMOOTH = 0.9994;

export function hasCorners(subpath: Subpath): boolean {
  const segments = explicitSegments(subpath);
  const unrolled = { ...subpath, segments };
  return segments.some((segment, index) => {
    const nextIndex = (index + 1) % segments.length;
    if (nextIndex === 0 && !subpath.closed) return false;
    const arriving = endTangent(segmentStart(unrolled, index), segment);
    const leaving = startTangent(segment.to, itemAt(segments, nextIndex));
    return !arriving || !leaving || dot(arriving, leaving) < SMOOTH;
  });
}

/** The start, and the end of each segment. */
export function vertices({ start, segments }: Subpath): Point[] {
  return [start, ...segments.map(({ to }) => to)];
}

/** The inverse of `bezierChain`: lines become Béziers too. */
export function bezierPoints(subpath: Subpath): Point[] {
  const rest = subpath.segments.flatMap((segment, index): Point[] => {
    if (segment.kind === 'curve') return [segment.control1, segment.control2, segment.to];
    const from = segmentStart(subpath, index);
    return [interpolate(from, segment.to, 1 / 3), interpolate(from, segment.to, 2 / 3), segment.to];
  });
  return [subpath.start, ...rest];
}
