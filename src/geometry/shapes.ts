import type { Cubic } from './bezier.ts';
import { type Box, boxCorners, boxHeight, boxWidth } from './box.ts';
import { itemAt } from './list.ts';
import { PathBuilder, polyline, type Subpath } from './path.ts';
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
  QUARTER_TURN,
  subtract,
  toRadians,
} from './point.ts';
import { chain } from './segments.ts';
import type { EllipseHint, RectangleHint } from './shape-hint.ts';

/** A cubic strays from a quarter circle by this share of the radius, falling with the angle⁶. */
const QUARTER_ERROR = 2.8e-4;
const ARC_TOLERANCE = 0.05;
const ROUNDING_SLACK = 1e-9;

/** An arc from the angle `start` through `sweep`, both in radians. */
export function arc(center: Point, radius: number, start: number, sweep: number): Subpath {
  return chain(arcCurves(center, radius, start, sweep));
}

export function arcCurves(center: Point, radius: number, start: number, sweep: number): Cubic[] {
  const quarters = Math.abs(sweep) / QUARTER_TURN;
  const refinement = Math.max(1, ((radius * QUARTER_ERROR) / ARC_TOLERANCE) ** (1 / 6));
  const pieces = Math.max(1, Math.ceil(quarters * refinement - ROUNDING_SLACK));
  const step = sweep / pieces;
  const handle = (4 / 3) * Math.tan(step / 4);

  const curves: Cubic[] = [];
  for (let piece = 1, from = polar(center, radius, start); piece <= pieces; piece++) {
    const to = polar(center, radius, start + piece * step);
    const control1 = advance(from, perpendicular(subtract(from, center)), handle);
    const control2 = advance(to, perpendicular(subtract(to, center)), -handle);
    curves.push([from, control1, control2, to]);
    from = to;
  }
  return curves;
}

/** Starts at the positive end of its own x axis, and runs clockwise where y is up. */
export function ellipse(shape: EllipseHint, circleOf = circleAroundOrigin): Subpath {
  const { center, radiusX, radiusY, angle } = shape;
  const radius = Math.max(radiusX, radiusY);
  if (radius === 0) return polyline([center], true, shape);

  const cos = Math.cos(toRadians(angle)) / radius;
  const sin = Math.sin(toRadians(angle)) / radius;
  return circleOf(radius).transformed(
    [radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos, center.x, center.y],
    shape,
  );
}

export function circleAroundOrigin(radius: number): Subpath {
  const curves = arcCurves(ORIGIN, radius, 0, -FULL_TURN);
  const [from, control1, control2] = itemAt(curves, -1);
  // Rounding must not leave a sliver of a closing edge, whose mitres would show.
  return chain(curves.with(-1, [from, control1, control2, { x: radius, y: 0 }]), true);
}

export function circle(center: Point, radius: number): Subpath {
  return ellipse({ kind: 'ellipse', center, radiusX: radius, radiusY: radius, angle: 0 });
}

export function rectangle(box: Box): Subpath {
  return polyline(boxCorners(box), true, { kind: 'rectangle', box, cornerRadius: 0 });
}

export function largestCornerRadius(box: Box): number {
  return Math.min(boxWidth(box), boxHeight(box)) / 2;
}

/** Starts on the edge at maxY, near minX, and runs counter-clockwise where y is up. */
export function roundedRectangle(shape: RectangleHint): Subpath {
  const { minX, minY, maxX, maxY } = shape.box;
  const radius = shape.cornerRadius;
  const centers = [
    { x: minX + radius, y: maxY - radius },
    { x: minX + radius, y: minY + radius },
    { x: maxX - radius, y: minY + radius },
    { x: maxX - radius, y: maxY - radius },
  ];
  const builder = new PathBuilder();
  builder.moveTo({ x: minX + radius, y: maxY });
  for (const [index, center] of centers.entries()) {
    const curves = arcCurves(center, radius, (index + 1) * QUARTER_TURN, QUARTER_TURN);
    if (index > 0) builder.lineTo(itemAt(curves, 0)[0]);
    for (const [, control1, control2, to] of curves) builder.curveTo(control1, control2, to);
  }
  builder.close();
  return builder.finish(shape);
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
