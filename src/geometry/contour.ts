// A path as Metafont has it: a value, along which the time goes up by 1 with each segment.

import { splitCubic } from './bezier.ts';
import { type Box, boxCorners } from './box.ts';
import { flatten } from './flatten.ts';
import { itemAt } from './list.ts';
import { type Matrix, transformPoint } from './matrix.ts';
import { polyline, type Subpath } from './path.ts';
import { distance, FULL_TURN, modulo, ORIGIN, type Point, polar } from './point.ts';
import {
  chain,
  endOf,
  endTangent,
  isCurve,
  pointOn,
  reversed,
  type Segment,
  startTangent,
} from './segments.ts';
import { arcCurves } from './shapes.ts';

export interface Contour {
  readonly start: Point;
  /** None, for a single point. A closed contour's last one ends at its start. */
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

/** Nearer than this, two points are one. */
const ROUNDING_ERROR = 1e-9;
/** Metafont's circles have eight segments. */
const EIGHTH_TURN = FULL_TURN / 8;

export const lastPoint = ({ start, segments }: Contour): Point =>
  segments.length > 0 ? endOf(itemAt(segments, -1)) : start;

/** The ends of its segments. A closed contour's start comes once. */
export function nodesOf({ start, segments, closed }: Contour): Point[] {
  return [start, ...(closed ? segments.slice(0, -1) : segments).map(endOf)];
}

export function subpathOf({ start, segments, closed }: Contour): Subpath {
  return segments.length > 0 ? chain(segments, closed) : polyline([start]);
}

export const polygonOf = (contour: Contour): Point[] => flatten(subpathOf(contour));

/** Through one or more points. */
export function straightContour(points: readonly Point[], closed = false): Contour {
  const segments = points.slice(1).map((to, index): Segment => [itemAt(points, index), to]);
  const open = { start: itemAt(points, 0), segments, closed: false };
  return closed ? closedContour(open) : open;
}

export const boxContour = (box: Box): Contour => straightContour(boxCorners(box), true);

/** In radians, counter-clockwise where y is up. */
export function arcContour(center: Point, radius: number, start: number, sweep: number): Contour {
  const pieces = Math.max(Math.ceil(Math.abs(sweep) / EIGHTH_TURN - ROUNDING_ERROR), 1);
  const segments = Array.from({ length: pieces }, (_, index) =>
    arcCurves(ORIGIN, 1, start + (index * sweep) / pieces, sweep / pieces),
  ).flat();
  const ofUnit = { start: polar(ORIGIN, 1, start), segments, closed: false };
  return transformed(ofUnit, [radius, 0, 0, radius, center.x, center.y]);
}

export const circleContour = (center: Point, radius: number): Contour =>
  closedContour(arcContour(center, radius, 0, FULL_TURN));

export function mapped(
  { start, segments, closed }: Contour,
  map: (point: Point) => Point,
): Contour {
  const mapSegment = (segment: Segment): Segment =>
    isCurve(segment)
      ? [map(segment[0]), map(segment[1]), map(segment[2]), map(segment[3])]
      : [map(segment[0]), map(segment[1])];
  return { start: map(start), segments: segments.map(mapSegment), closed };
}

export const transformed = (contour: Contour, matrix: Matrix): Contour =>
  mapped(contour, (point) => transformPoint(matrix, point));

export function reversedContour(contour: Contour): Contour {
  return {
    start: lastPoint(contour),
    segments: reversed(contour.segments),
    closed: contour.closed,
  };
}

/** One or more, with a straight line wherever one does not begin where the last one ends. */
export function joined(contours: readonly Contour[]): Contour {
  const segments = contours.flatMap(({ start, segments }, index): readonly Segment[] => {
    const from = index > 0 ? lastPoint(itemAt(contours, index - 1)) : start;
    return distance(from, start) > ROUNDING_ERROR ? [[from, start], ...segments] : segments;
  });
  return { start: itemAt(contours, 0).start, segments, closed: false };
}

/** By a straight line, if it needs one. */
export function closedContour(contour: Contour): Contour {
  return { ...joined([contour, straightContour([contour.start])]), closed: true };
}

/** Time goes round a closed contour, and stops at the ends of an open one. */
function inRange({ segments, closed }: Contour, time: number): number {
  const { length } = segments;
  return closed && time !== length ? modulo(time, length) : Math.min(Math.max(time, 0), length);
}

export function pointAt(contour: Contour, time: number): Point {
  const within = inRange(contour, time);
  const segment = contour.segments[Math.floor(within)];
  return segment ? pointOn(segment, within % 1) : lastPoint(contour);
}

/** A unit vector: at a corner, of leaving it. Undefined where the contour has no length. */
export function directionAt(contour: Contour, time: number): Point | undefined {
  const within = inRange(contour, time);
  const index = Math.floor(within);
  const segment = contour.segments[index];
  const onward = segment && startTangent(partOf(segment, within % 1, 1));
  const last = onward ? undefined : contour.segments.slice(0, index + 1).findLast(endTangent);
  const first = (onward ?? last) ? undefined : contour.segments.find(startTangent);
  return onward ?? (last && endTangent(last)) ?? (first && startTangent(first));
}

/** A time that misses a node by rounding would leave a segment of no length. */
const snapped = (time: number): number =>
  Math.abs(time - Math.round(time)) < ROUNDING_ERROR ? Math.round(time) : time;

/** Backwards, if `to` comes first. It goes round a closed contour at most twice. */
export function between(contour: Contour, from: number, to: number): Contour {
  if (from > to) return reversedContour(between(contour, to, from));
  const { length } = contour.segments;
  const start = snapped(inRange(contour, from));
  const end = snapped(
    contour.closed ? start + Math.min(to - from, 2 * length) : inRange(contour, to),
  );
  const segments: Segment[] = [];
  for (let index = Math.floor(start); index < end && start < end; index++) {
    const segment = itemAt(contour.segments, index % length);
    segments.push(partOf(segment, Math.max(start - index, 0), Math.min(end - index, 1)));
  }
  return { start: pointAt(contour, start), segments, closed: false };
}

export function partOf(segment: Segment, from: number, to: number): Segment {
  if (from === 0 && to === 1) return segment;
  if (!isCurve(segment)) return [pointOn(segment, from), pointOn(segment, to)];
  return splitCubic(splitCubic(segment, to)[0], from / to)[1];
}
