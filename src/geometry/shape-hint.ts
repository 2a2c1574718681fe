import { type Box, boxBetween } from './box.ts';
import type { Point } from './point.ts';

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

/** As numbers. Those that move with the path come first. */
export function packHint(shape: ShapeHint): number[] {
  if (shape.kind === 'rectangle') {
    const { minX, minY, maxX, maxY } = shape.box;
    return [minX, minY, maxX, maxY, shape.cornerRadius];
  }
  const { x, y } = shape.center;
  if (shape.kind === 'ellipse') return [x, y, shape.radiusX, shape.radiusY, shape.angle];
  return [x, y, shape.radius, shape.startAngle, shape.endAngle, Number(shape.wedge)];
}

/** `point` reads two of those numbers, and moves them with the path. */
export function unpackHint(
  kind: ShapeHint['kind'],
  number: (index: number) => number,
  point: (index: number) => Point,
): ShapeHint {
  switch (kind) {
    case 'rectangle':
      return { kind, box: boxBetween(point(0), point(2)), cornerRadius: number(4) };
    case 'ellipse':
      return { kind, center: point(0), radiusX: number(2), radiusY: number(3), angle: number(4) };
    case 'arc':
      return {
        kind,
        center: point(0),
        radius: number(2),
        startAngle: number(3),
        endAngle: number(4),
        wedge: number(5) === 1,
      };
  }
}
