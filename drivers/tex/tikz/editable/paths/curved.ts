import { pathBounds } from '../../../../../src/geometry/bounds.ts';
import { boxHeight, boxWidth } from '../../../../../src/geometry/box.ts';
import { flatten } from '../../../../../src/geometry/flatten.ts';
import { itemAt } from '../../../../../src/geometry/list.ts';
import type { Subpath } from '../../../../../src/geometry/path.ts';
import {
  ORIGIN,
  type Point,
  polar,
  samePoint,
  subtract,
  toRadians,
} from '../../../../../src/geometry/point.ts';
import {
  endOf,
  endTangent,
  isCurve,
  pointOn,
  type Segment,
  segmentsOf,
  startTangent,
} from '../../../../../src/geometry/segments.ts';
import type { ArcHint } from '../../../../../src/geometry/shape-hint.ts';
import { fewestCurves, isCorner } from '../../../../../src/geometry/simplify.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { roundTo, SLACK } from '../measures.ts';
import { bearing, type DrawnNode, Joint } from '../nodes/anchors.ts';
import { bentRoute, type Terminal } from './bends.ts';
import type { Route, Step, Surroundings } from './route.ts';

/** A small curve may stray only by these shares of its size: a `to`, and Béziers. */
const STRAY = { bent: 0.06, fitted: 0.02 };
/** In bp. Half the slack, since a curve may well border on another. */
const FITTING_SLACK = 1;
const COARSE_FLATNESS = 0.1;
/** One `to` is tried for a curve of so many Béziers. */
const MOST_FOR_BEND = 4;
/** In bp: how far rounding its angles may move the ends of an arc. */
const ARC_ROUNDING = 0.3;

function sizeOf(outline: Subpath): number {
  const box = pathBounds(outline);
  return box ? Math.hypot(boxWidth(box), boxHeight(box)) : 0;
}

/** As few segments as the slack allows. */
export function fitted(outline: Subpath): Segment[] {
  const tolerance = Math.min(FITTING_SLACK, STRAY.fitted * sizeOf(outline));
  return fewestCurves(segmentsOf(outline), tolerance);
}

/** Undefined if no `to` will do. */
export function simpleCurve(
  outline: Subpath,
  segments: readonly Segment[],
  hasLoopArrow: boolean,
  around: Surroundings,
): Route | undefined {
  if (outline.isClosed || segments.length === 0 || segments.length > MOST_FOR_BEND) {
    return undefined;
  }
  const hasCorner = segments
    .slice(1)
    .some((next, index) => isCorner(itemAt(segments, index), next));
  if (hasCorner) return undefined;

  const curve = {
    points: flatten(outline, COARSE_FLATNESS),
    out: bearing(ORIGIN, startTangent(itemAt(segments, 0)) ?? ORIGIN),
    in: bearing(endTangent(itemAt(segments, -1)) ?? ORIGIN, ORIGIN),
    slack: Math.min(SLACK.shape, STRAY.bent * sizeOf(outline)),
    isLoop: around.start !== undefined && around.start.name === around.end?.name,
    hasLoopArrow,
  };
  const terminals = (node: DrawnNode | undefined, point: Point): Terminal[] => {
    if (!node) return [around.placeOf(point)];
    const { name, frame } = node;
    return [
      { text: name, point: frame.center, frame },
      new Joint(node, point).anchor(around.measures),
    ];
  };
  for (const start of terminals(around.start, outline.start)) {
    for (const end of terminals(around.end, outline.end)) {
      const route = bentRoute(curve, start, end);
      if (route) return route;
    }
  }
  return undefined;
}

/** The handles at a node are relative to it, so that they move with it. */
export function bezierRoute(
  outline: Subpath,
  segments: readonly Segment[],
  around: Surroundings,
): Route {
  const { measures, placeOf } = around;
  const textAt = (node: DrawnNode | undefined, point: Point): string =>
    `(${(node ? new Joint(node, point).anchor(measures) : placeOf(point)).text})`;
  const handle = (control: Point, end: Point, node: DrawnNode | undefined): string =>
    node ? `+${measures.offset(subtract(control, end))}` : measures.point(control);

  const steps = segments.map((segment, index): Step => {
    const isLast = index === segments.length - 1;
    const [start, end] = [index === 0 ? around.start : undefined, isLast ? around.end : undefined];
    const closes = isLast && outline.isClosed && samePoint(endOf(segment), outline.start);
    const operation = isCurve(segment)
      ? `.. controls ${handle(segment[1], segment[0], start)} and ${handle(segment[2], segment[3], end)} ..`
      : '--';
    const target = closes ? 'cycle' : textAt(end, endOf(segment));
    return { operation, target, at: (t) => pointOn(segment, t) };
  });
  return { start: textAt(around.start, outline.start), steps };
}

export function arcRoute(arc: ArcHint, { measures, placeOf }: Surroundings): Route {
  const { center, radius, wedge } = arc;
  const step = [1, 0.1].find((degrees) => toRadians(degrees / 2) * radius <= ARC_ROUNDING) ?? 0.01;
  const [from, to] = [roundTo(arc.startAngle, step), roundTo(arc.endAngle, step)];
  const at = (t: number): Point => polar(center, radius, toRadians(from + (to - from) * t));
  const angles = `start angle=${formatNumber(from)}, end angle=${formatNumber(to)}`;
  const bow = { operation: `arc[${angles}, radius=${measures.length(radius)}]`, target: '', at };
  if (!wedge) {
    return {
      start: `(${placeOf(polar(center, radius, toRadians(arc.startAngle))).text})`,
      steps: [bow],
    };
  }

  const edge = (target: string, ends: Segment): Step => ({
    operation: '--',
    target,
    at: (t) => pointOn(ends, t),
  });
  const outward = edge(`++(${formatNumber(from)}:${measures.length(radius)})`, [center, at(0)]);
  return {
    start: `(${placeOf(center).text})`,
    steps: [outward, bow, edge('cycle', [at(1), center])],
  };
}
