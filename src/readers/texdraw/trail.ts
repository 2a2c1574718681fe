// PostScript's current path. Segments and arrows paint one path many times while it grows, so it is
// a list whose beginning they share.

import type { Contour } from '../../geometry/contour.ts';
import { itemAt } from '../../geometry/list.ts';
import type { Circle } from '../../geometry/lines.ts';
import {
  distance,
  FULL_TURN_DEGREES,
  modulo,
  type Point,
  polar,
  toRadians,
} from '../../geometry/point.ts';
import { endOf, type Segment } from '../../geometry/segments.ts';
import { arcCurves } from '../../geometry/shapes.ts';

/** In bp. Sums of relative vectors miss their start by less. */
const SAME_PLACE = 0.005;

/** In degrees, counter-clockwise. */
export interface CircularArc extends Circle {
  readonly startAngle: number;
  readonly sweep: number;
}

/** A path, by its last step. */
export interface Trail {
  readonly previous: Trail | undefined;
  /** Where its last subpath starts. */
  readonly start: Point;
  readonly end: Point;
  /** What the step draws. A move has none. */
  readonly segments: readonly Segment[];
  readonly arc?: CircularArc;
  readonly closes?: boolean;
}

/** A subpath that draws something. */
export interface Outline extends Contour {
  /** If it is nothing else. */
  readonly arc?: CircularArc;
}

export const coincide = (a: Point, b: Point): boolean => distance(a, b) < SAME_PLACE;
const hasLength = (segment: Segment): boolean =>
  segment.some((point) => !coincide(point, segment[0]));
export const isMove = ({ segments }: Trail): boolean => segments.length === 0;

export function moved(previous: Trail | undefined, to: Point): Trail {
  return { previous, start: to, end: to, segments: [] };
}

function extended(previous: Trail, segments: readonly Segment[]): Trail {
  return { previous, start: previous.start, end: endOf(itemAt(segments, -1)), segments };
}

export const withLine = (trail: Trail, to: Point): Trail => extended(trail, [[trail.end, to]]);

export const withCurve = (trail: Trail, first: Point, second: Point, to: Point): Trail =>
  extended(trail, [[trail.end, first, second, to]]);

/** A line leads to the arc from the end of the path, if there is one. */
export function withArc(trail: Trail | undefined, arc: CircularArc): Trail {
  const { center, radius, startAngle, sweep } = arc;
  const from = polar(center, radius, toRadians(startAngle));
  let approach = trail ?? moved(undefined, from);
  if (!coincide(approach.end, from)) approach = withLine(approach, from);
  const curves = arcCurves(center, radius, toRadians(startAngle), toRadians(sweep));
  return { ...extended(approach, curves), arc };
}

export function closed(trail: Trail): Trail {
  if (isMove(trail)) return trail;
  return moved({ ...withLine(trail, trail.start), closes: true }, trail.start);
}

/** As PostScript reads two angles. Further turns add nothing to the first whole one. */
export function arcBetween(circle: Circle, from: number, to: number, sense: 1 | -1): CircularArc {
  const turn = sense * (to - from);
  const remainder = modulo(turn, FULL_TURN_DEGREES);
  return {
    center: circle.center,
    radius: Math.abs(circle.radius),
    startAngle: circle.radius < 0 ? from + FULL_TURN_DEGREES / 2 : from,
    sweep: sense * (turn >= FULL_TURN_DEGREES ? FULL_TURN_DEGREES + remainder : remainder),
  };
}

/** The last steps of a path, as far back as `isWanted` holds, and the earliest first. */
export function stepsOf(trail: Trail, isWanted: (step: Trail) => boolean = () => true): Trail[] {
  const steps: Trail[] = [];
  for (let step: Trail | undefined = trail; step && isWanted(step); step = step.previous) {
    steps.push(step);
  }
  return steps.reverse();
}

export function contoursOf(steps: readonly Trail[]): Outline[] {
  const subpaths: Trail[][] = [[]];
  for (const step of steps) {
    if (isMove(step)) subpaths.push([]);
    else itemAt(subpaths, -1).push(step);
  }
  return subpaths.filter((subpath) => subpath.length > 0).map(contourOf);
}

/** Lines of no length are left out. */
function contourOf(steps: readonly Trail[]): Outline {
  const drawing = steps.filter(({ segments }) => segments.some(hasLength));
  const [first, last] = [itemAt(steps, 0), itemAt(steps, -1)];
  const segments = drawing.flatMap((step) => step.segments);
  return {
    start: segments[0]?.[0] ?? first.end,
    segments,
    closed: Boolean(last.closes) && coincide(itemAt(first.segments, 0)[0], last.end),
    arc: drawing.length === 1 ? drawing[0]?.arc : undefined,
  };
}
