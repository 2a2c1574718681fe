import { type Box, boxAround, boxCenter, boxHeight, boxWidth } from '../geometry/box.ts';
import { itemAt } from '../geometry/list.ts';
import { returnsToStart, type Subpath } from '../geometry/path.ts';
import { advance, distance, modulo, type Point, subtract } from '../geometry/point.ts';
import type { EllipseHint } from '../geometry/shape-hint.ts';
import { withoutIdlePoints } from '../geometry/simplify.ts';
import { solidColor } from '../model/color.ts';
import type { Shape } from '../model/figure.ts';

/** An upright outline that can hold a label. */
export interface Frame {
  readonly form: 'rectangle' | 'ellipse' | 'diamond';
  readonly center: Point;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly cornerRadius: number;
}

/** In bp: how far from an outline, or from its centre, a line that touches it may end. */
export const TOUCH = 2;
/** In bp: how far a corner that was placed by hand may be from its ideal place. */
const CORNER_SLACK = { rectangle: 0.25, diamond: 1 };
/** More points than four corners and a few idle ones. */
const MOST_POINTS = 10;

/** In bp. A smaller shape is a dot or a bullet, and so is one of twice the size that is all of one colour. */
const SMALLEST_HALF_SIZE = 3;

export function isDot({ stroke, fill }: Shape, { halfWidth, halfHeight }: Frame): boolean {
  const isSolid =
    fill && !fill.lightness && stroke && solidColor(fill.color) === solidColor(stroke.color);
  return Math.min(halfWidth, halfHeight) < (isSolid ? 2 : 1) * SMALLEST_HALF_SIZE;
}

export function frameOf(outline: Subpath): Frame | undefined {
  const { shape } = outline;
  if (shape?.kind === 'rectangle') return frameIn(shape.box, 'rectangle', shape.cornerRadius);
  if (shape?.kind === 'ellipse') return ellipseFrame(shape);
  const isPolygon = outline.isStraight && (outline.isClosed || returnsToStart(outline));
  return isPolygon && outline.pointCount <= MOST_POINTS ? polygonFrame(outline) : undefined;
}

function frameIn(box: Box, form: Frame['form'], cornerRadius = 0): Frame | undefined {
  const [halfWidth, halfHeight] = [boxWidth(box) / 2, boxHeight(box) / 2];
  if (Math.min(halfWidth, halfHeight) <= CORNER_SLACK.rectangle) return undefined;
  return { form, center: boxCenter(box), halfWidth, halfHeight, cornerRadius };
}

function ellipseFrame({ center, radiusX, radiusY, angle }: EllipseHint): Frame | undefined {
  const quarters = Math.round(angle / 90);
  const tilt = (Math.abs(angle / 90 - quarters) * Math.PI) / 2;
  if (tilt * Math.abs(radiusX - radiusY) > CORNER_SLACK.rectangle) return undefined;
  if (Math.min(radiusX, radiusY) <= 0) return undefined;
  const [halfWidth, halfHeight] = modulo(quarters, 2) ? [radiusY, radiusX] : [radiusX, radiusY];
  return { form: 'ellipse', center, halfWidth, halfHeight, cornerRadius: 0 };
}

function polygonFrame(outline: Subpath): Frame | undefined {
  const corners = withoutIdlePoints([...outline.points(), outline.start]).slice(1);
  const box = boxAround(corners);
  if (corners.length !== 4 || !box) return undefined;

  const { minX, minY, maxX, maxY } = box;
  const { x, y } = boxCenter(box);
  const visits = (slack: number, ...ideal: [number, number][]): boolean => {
    const order = ideal.map(([x, y]) => corners.findIndex((at) => distance(at, { x, y }) <= slack));
    // Neighbours in the ideal outline must be neighbours in this one, or it is a bow tie.
    const isNext = (index: number, at: number): boolean =>
      (index + itemAt(order, at - 1)) % 2 === 1;
    return !order.includes(-1) && new Set(order).size === 4 && order.every(isNext);
  };
  if (visits(CORNER_SLACK.rectangle, [minX, minY], [maxX, minY], [maxX, maxY], [minX, maxY])) {
    return frameIn(box, 'rectangle');
  }
  const isDiamond = visits(CORNER_SLACK.diamond, [minX, y], [x, minY], [maxX, y], [x, maxY]);
  return isDiamond ? frameIn(box, 'diamond') : undefined;
}

export function boxOfFrame({ center: { x, y }, halfWidth, halfHeight }: Frame): Box {
  return { minX: x - halfWidth, minY: y - halfHeight, maxX: x + halfWidth, maxY: y + halfHeight };
}

/** Negative inside. It is exact near the outline, which is where it matters. */
export function distanceOutside(frame: Frame, point: Point): number {
  const { form, center, halfWidth, halfHeight, cornerRadius } = frame;
  const [x, y] = [Math.abs(point.x - center.x), Math.abs(point.y - center.y)];
  const [beyondX, beyondY] = [x - halfWidth + cornerRadius, y - halfHeight + cornerRadius];
  const fromBox =
    (beyondX > 0 && beyondY > 0 ? Math.hypot(beyondX, beyondY) : Math.max(beyondX, beyondY)) -
    cornerRadius;
  if (form === 'rectangle') return fromBox;

  const size = sizeThrough(frame, { x, y });
  const slope =
    form === 'diamond'
      ? Math.hypot(1 / halfWidth, 1 / halfHeight)
      : Math.hypot(x / halfWidth ** 2, y / halfHeight ** 2) / size;
  return size === 0 && form === 'ellipse' ? fromBox : Math.max((size - 1) / slope, fromBox);
}

/** Where the ray from the centre through a point meets the outline, as if no corner were rounded. */
export function borderTowards(frame: Frame, point: Point): Point {
  const ray = subtract(point, frame.center);
  const size = sizeThrough(frame, ray);
  return size === 0 ? frame.center : advance(frame.center, ray, 1 / size);
}

/** By how much the frame must be scaled to pass through a point that is measured from its centre. */
function sizeThrough({ form, halfWidth, halfHeight }: Frame, offset: Point): number {
  const [x, y] = [Math.abs(offset.x) / halfWidth, Math.abs(offset.y) / halfHeight];
  if (form === 'rectangle') return Math.max(x, y);
  return form === 'diamond' ? x + y : Math.hypot(x, y);
}
