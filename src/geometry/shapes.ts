import { type Box, boxCorners, boxHeight, boxWidth } from './box.ts';
import { type Matrix, transformPoint } from './matrix.ts';
import { curveTo, lineTo, mapSubpath, polyline, type Segment, type Subpath } from './path.ts';
import {
  advance,
  cross,
  distance,
  dot,
  FULL_TURN,
  ORIGIN,
  perpendicular,
  type Point,
  polar,
  subtract,
} from './point.ts';

const QUARTER_TURN = Math.PI / 2;
/** A cubic strays from a quarter circle by this share of the radius, falling with the angle⁶. */
const QUARTER_ERROR = 2.8e-4;
const ARC_TOLERANCE = 0.05;
const ROUNDING_SLACK = 1e-9;

/** An arc from the angle `start` through `sweep`, both in radians. */
export function arc(center: Point, radius: number, start: number, sweep: number): Subpath {
  const quarters = Math.abs(sweep) / QUARTER_TURN;
  const refinement = Math.max(1, ((radius * QUARTER_ERROR) / ARC_TOLERANCE) ** (1 / 6));
  const pieces = Math.max(1, Math.ceil(quarters * refinement - ROUNDING_SLACK));
  const step = sweep / pieces;
  const handle = (4 / 3) * Math.tan(step / 4);

  const first = polar(center, radius, start);
  const segments: Segment[] = [];
  for (let piece = 1, from = first; piece <= pieces; piece++) {
    const to = polar(center, radius, start + piece * step);
    const control1 = advance(from, perpendicular(subtract(from, center)), handle);
    const control2 = advance(to, perpendicular(subtract(to, center)), -handle);
    segments.push(curveTo([from, control1, control2, to]));
    from = to;
  }
  return { start: first, segments, closed: false };
}

/** Starts at the positive end of its own x axis, and runs clockwise where y is up. */
export function ellipse(center: Point, radiusX: number, radiusY: number, radians = 0): Subpath {
  const radius = Math.max(radiusX, radiusY);
  if (radius === 0) return polyline([center], true);

  const cos = Math.cos(radians) / radius;
  const sin = Math.sin(radians) / radius;
  const { x, y } = center;
  const squeeze: Matrix = [radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos, x, y];
  const round = arc(ORIGIN, radius, 0, -FULL_TURN);
  const { start, segments } = mapSubpath(round, (point) => transformPoint(squeeze, point));
  // Rounding must not leave a sliver of a closing edge, whose mitres would show.
  const last = segments.length - 1;
  const exact = segments.map((segment, index) =>
    index < last ? segment : { ...segment, to: start },
  );
  return { start, segments: exact, closed: true };
}

export const circle = (center: Point, radius: number): Subpath => ellipse(center, radius, radius);

export const rectangle = (box: Box): Subpath => polyline(boxCorners(box), true);

export function largestCornerRadius(box: Box): number {
  return Math.min(boxWidth(box), boxHeight(box)) / 2;
}

/** Starts on the edge at maxY, near minX, and runs counter-clockwise where y is up. */
export function roundedRectangle({ minX, minY, maxX, maxY }: Box, radius: number): Subpath {
  const centers = [
    { x: minX + radius, y: maxY - radius },
    { x: minX + radius, y: minY + radius },
    { x: maxX - radius, y: minY + radius },
    { x: maxX - radius, y: maxY - radius },
  ];
  const segments = centers.flatMap((center, index) => {
    const corner = arc(center, radius, (index + 1) * QUARTER_TURN, QUARTER_TURN);
    return index === 0 ? corner.segments : [lineTo(corner.start), ...corner.segments];
  });
  return { start: { x: minX + radius, y: maxY }, segments, closed: true };
}

/** The circle through three points, or undefined where they are in line. */
export function circleThrough(
  a: Point,
  b: Point,
  c: Point,
): { center: Point; radius: number } | undefined {
  const u = subtract(b, a);
  const v = subtract(c, a);
  const determinant = 2 * cross(u, v);
  if (Math.abs(determinant) <= ROUNDING_SLACK * (dot(u, u) + dot(v, v))) return undefined;
  const center = {
    x: a.x + (v.y * dot(u, u) - u.y * dot(v, v)) / determinant,
    y: a.y + (u.x * dot(v, v) - v.x * dot(u, u)) / determinant,
  };
  return { center, radius: distance(center, a) };
}
