import { type Box, moveBox } from './box.ts';
import { add, type Point } from './point.ts';

/** What a path is the outline of. Angles are in degrees. */
export type ShapeHint = RectangleHint | EllipseHint | ArcHint;

export interface RectangleHint {
  readonly kind: 'rectangle';
  readonly box: Box;
  readonly cornerRadius: number;
}

export interface EllipseHint {
  readonly kind: 'ellipse';
  readonly center: Point;
  readonly radiusX: number;
  readonly radiusY: number;
  readonly angle: number;
}

export interface ArcHint {
  readonly kind: 'arc';
  readonly center: Point;
  readonly radius: number;
  readonly startAngle: number;
  /** Less than `startAngle` for a clockwise arc. */
  readonly endAngle: number;
  /** Closed through the centre. */
  readonly wedge: boolean;
}

export function moveHint(shape: ShapeHint, offset: Point): ShapeHint {
  if (shape.kind === 'rectangle') return { ...shape, box: moveBox(shape.box, offset) };
  return { ...shape, center: add(shape.center, offset) };
}
