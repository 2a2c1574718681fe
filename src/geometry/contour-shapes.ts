// Which simple shape a contour is, however it was made.

import { boxAround, boxCorners, growBox } from './box.ts';
import { between, type Contour, nodesOf, pointAt } from './contour.ts';
import { distanceToSegment } from './distance.ts';
import { itemAt } from './list.ts';
import {
  angleOf,
  cross,
  distance,
  FULL_TURN,
  magnitude,
  midpoint,
  type Point,
  subtract,
  toDegrees,
  turnFrom,
} from './point.ts';
import { endOf, isCurve, type Segment } from './segments.ts';
import type { ArcHint, EllipseHint, RectangleHint, ShapeHint } from './shape-hint.ts';
import { circleThrough } from './shapes.ts';

/** In bp: how far a contour may stray from the shape that it is taken for. */
const TOLERANCE = 0.06;
const SAME_PLACE = 1e-6;
const SAMPLES_PER_SEGMENT = 4;
/** In radians. A flatter arc has its centre so far away that rounding would show. */
const LEAST_SWEEP = 0.1;

/** For a contour in bp. */
export function shapeOf(contour: Contour): ShapeHint | undefined {
  if (contour.segments.length === 0) return undefined;
  if (!contour.closed) return arcOf(contour);
  return rectangleOf(contour) ?? ellipseOf(contour) ?? wedgeOf(contour);
}

function samplesOf(contour: Contour): Point[] {
  const count = contour.segments.length * SAMPLES_PER_SEGMENT;
  return Array.from({ length: count + 1 }, (_, at) => pointAt(contour, at / SAMPLES_PER_SEGMENT));
}

/** In radians. NaN if the points ever turn back. */
function sweepAround(center: Point, points: readonly Point[]): number {
  const turns = points
    .slice(1)
    .map((point, index) =>
      turnFrom(subtract(itemAt(points, index), center), subtract(point, center)),
    );
  const isSteady = turns.every((turn) => turn * itemAt(turns, 0) > 0);
  return isSteady ? turns.reduce((sum, turn) => sum + turn) : NaN;
}

function arcOf(contour: Contour): ArcHint | undefined {
  const { start, segments } = contour;
  if (!segments.every(isCurve)) return undefined;
  // Nodes lie on the circle exactly, and so does the middle of a segment.
  const { length } = segments;
  const times = length < 3 ? [length / 2, length] : [1, 2].map((k) => Math.ceil((k * length) / 3));
  const [second = start, third = start] = times.map((time) => pointAt(contour, time));
  const circle = circleThrough(start, second, third);
  if (!circle) return undefined;
  const { center, radius } = circle;
  const samples = samplesOf(contour);
  if (samples.some((at) => Math.abs(distance(at, center) - radius) > TOLERANCE)) return undefined;
  const sweep = sweepAround(center, samples);
  if (!(Math.abs(sweep) > LEAST_SWEEP && Math.abs(sweep) < FULL_TURN + SAME_PLACE)) {
    return undefined;
  }
  const startAngle = toDegrees(angleOf(subtract(start, center)));
  return {
    kind: 'arc',
    ...circle,
    startAngle,
    endAngle: startAngle + toDegrees(sweep),
    wedge: false,
  };
}

function wedgeOf(contour: Contour): ArcHint | undefined {
  const { segments } = contour;
  const first = segments.findIndex((one, at) => isCurve(one) && !isCurve(itemAt(segments, at - 1)));
  if (first < 0 || segments.filter((segment) => !isCurve(segment)).length !== 2) return undefined;
  const end = first + segments.length - 2;
  const arc = arcOf(between(contour, first, end));
  const isWedge = arc && distance(arc.center, pointAt(contour, end + 1)) < TOLERANCE;
  return isWedge ? { ...arc, wedge: true } : undefined;
}

/** It has to be the image of a circle whose nodes are evenly spaced. */
function ellipseOf(contour: Contour): EllipseHint | undefined {
  const { start, segments } = contour;
  if (!segments.every(isCurve) || segments.length % 4 !== 0) return undefined;
  const center = midpoint(start, pointAt(contour, segments.length / 2));
  // Two conjugate radii.
  const [u, v] = [subtract(start, center), subtract(pointAt(contour, segments.length / 4), center)];
  const mean = { x: (u.x + v.y) / 2, y: (u.y - v.x) / 2 };
  const skew = { x: (u.x - v.y) / 2, y: (u.y + v.x) / 2 };
  const major = magnitude(mean) + magnitude(skew);
  const minor = Math.abs(magnitude(mean) - magnitude(skew));

  const samples = samplesOf(contour);
  const liesOnIt = (point: Point): boolean => {
    const offset = subtract(point, center);
    const radii = Math.hypot(cross(offset, v), cross(u, offset)) / Math.abs(cross(u, v));
    return Math.abs(radii - 1) * major <= TOLERANCE;
  };
  const turns = Math.round(Math.abs(sweepAround(center, samples)) / FULL_TURN);
  if (turns !== 1 || !samples.every(liesOnIt)) return undefined;
  if (major - minor < SAME_PLACE) {
    return { kind: 'ellipse', center, radiusX: major, radiusY: major, angle: 0 };
  }

  const tilt = toDegrees(angleOf(mean) + angleOf(skew)) / 2;
  const quarters = Math.round(tilt / 90);
  const [radiusX, radiusY] = quarters % 2 === 0 ? [major, minor] : [minor, major];
  return { kind: 'ellipse', center, radiusX, radiusY, angle: tilt - 90 * quarters };
}

/** Upright, with sharp or with round corners. */
function rectangleOf(contour: Contour): RectangleHint | undefined {
  const nodes = nodesOf(contour);
  const box = boxAround(nodes);
  const edges = contour.segments.filter((segment) => !isCurve(segment));
  if (!box || edges.length === 0 || !edges.every(isLevelOrUpright)) return undefined;
  if (edges.length === nodes.length) {
    const turns = nodes.filter((node, at) => {
      const [before, after] = [itemAt(nodes, at - 1), itemAt(nodes, (at + 1) % nodes.length)];
      return distanceToSegment(node, before, after) > SAME_PLACE;
    });
    const isTurn = (corner: Point): boolean =>
      turns.some((at) => distance(at, corner) < SAME_PLACE);
    const isWhole = turns.length === 4 && boxCorners(box).every(isTurn);
    return isWhole ? { kind: 'rectangle', box, cornerRadius: 0 } : undefined;
  }

  const onBottom = nodes.filter(({ y }) => y - box.minY < SAME_PLACE);
  const cornerRadius = (boxAround(onBottom)?.minX ?? NaN) - box.minX;
  const core = growBox(box, -cornerRadius);
  const liesOnIt = ({ x, y }: Point): boolean => {
    const beside = Math.max(core.minX - x, x - core.maxX, 0);
    const beyond = Math.max(core.minY - y, y - core.maxY, 0);
    return Math.abs(Math.hypot(beside, beyond) - cornerRadius) <= TOLERANCE;
  };
  const isRounded = cornerRadius > TOLERANCE && samplesOf(contour).every(liesOnIt);
  return isRounded ? { kind: 'rectangle', box, cornerRadius } : undefined;
}

function isLevelOrUpright(segment: Segment): boolean {
  const { x, y } = subtract(endOf(segment), segment[0]);
  return Math.min(Math.abs(x), Math.abs(y)) < SAME_PLACE;
}
