import type { Box } from './box.ts';
import { ORIGIN, type Point } from './point.ts';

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

/** As three pairs of numbers. */
export function packHint(shape: ShapeHint, pairs: { add(a: number, b: number): void }): void {
  if (shape.kind === 'rectangle') {
    pairs.add(shape.box.minX, shape.box.minY);
    pairs.add(shape.box.maxX, shape.box.maxY);
    pairs.add(shape.cornerRadius, 0);
  } else if (shape.kind === 'ellipse') {
    pairs.add(shape.center.x, shape.center.y);
    pairs.add(shape.radiusX, shape.radiusY);
    pairs.add(shape.angle, 0);
  } else {
    pairs.add(shape.center.x, shape.center.y);
    pairs.add(shape.startAngle, shape.endAngle);
    pairs.add(shape.radius, Number(shape.wedge));
  }
}

/** The shape that was packed from the index `at` on, moved by `offset`. */
export function unpackHint(
  kind: ShapeHint['kind'],
  numbers: Float64Array,
  at: number,
  offset = ORIGIN,
): ShapeHint {
  const x = (numbers[at] ?? NaN) + offset.x;
  const y = (numbers[at + 1] ?? NaN) + offset.y;
  const third = numbers[at + 2] ?? NaN;
  const fourth = numbers[at + 3] ?? NaN;
  const fifth = numbers[at + 4] ?? NaN;
  if (kind === 'rectangle') {
    const box = { minX: x, minY: y, maxX: third + offset.x, maxY: fourth + offset.y };
    return { kind, box, cornerRadius: fifth };
  }
  const center = { x, y };
  if (kind === 'ellipse') return { kind, center, radiusX: third, radiusY: fourth, angle: fifth };
  const wedge = numbers[at + 5] === 1;
  return { kind, center, radius: fifth, startAngle: third, endAngle: fourth, wedge };
}
