import { itemAt } from '../../../src/geometry/list.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { bezierChain } from '../../../src/geometry/segments.ts';
import { fitXSpline } from '../../../src/geometry/x-spline-fit.ts';
import { OBJECT, PICTURE_CORNERS, POLYLINE, SPLINE } from '../../../src/model/fig-codes.ts';
import type { Curve, Picture, Polyline, Rectangle, Spline } from '../../../src/model/figure.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { type FigFile, pair } from './file.ts';
import { arrowFlags, arrowLines, capField, firstLine, joinField, real, UNUSED } from './style.ts';

const LIST_WIDTH = 72;
/** In bp: how closely an X-spline follows a Bézier curve, which Fig 3.2 cannot hold. */
const CURVE_TOLERANCE = 0.15;

const list = (items: readonly string[]): string => `\t ${wrapPieces(items, '\t ', LIST_WIDTH)}`;
const pointList = (points: readonly Point[], fig: FigFile): string =>
  list(points.map((point) => pair(fig.point(point))));

function lineRecord(line: Polyline, subType: number, radius: number, fig: FigFile): string[] {
  const points = line.closed ? [...line.points, itemAt(line.points, 0)] : line.points;
  const fields = [joinField(line), capField(line), radius, arrowFlags(line), points.length];
  const first = firstLine(line, [OBJECT.polyline, subType], fields, fig);
  return [first, ...arrowLines(line, fig), pointList(points, fig)];
}

export function polylineRecord(line: Polyline, fig: FigFile): string[] {
  const closed = line.closed === true && line.points.length > 2;
  return lineRecord({ ...line, closed }, closed ? POLYLINE.polygon : POLYLINE.open, UNUSED, fig);
}

function boxOutline({ from, to, ...paint }: Omit<Rectangle, 'kind'>): Polyline {
  const points = [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }];
  return { ...paint, kind: 'polyline', points, closed: true };
}

export function rectangleRecord(rectangle: Rectangle, fig: FigFile): string[] {
  const radius = Math.round((rectangle.cornerRadius ?? 0) / fig.pixel);
  const outline = boxOutline(rectangle);
  return radius > 0
    ? lineRecord(outline, POLYLINE.roundedBox, radius, fig)
    : lineRecord(outline, POLYLINE.box, UNUSED, fig);
}

export function pictureRecord(picture: Picture, fig: FigFile): string[] {
  const { file, box, mirrored, angle = 0, depth, color = 'default' } = picture;
  const corner = PICTURE_CORNERS.find(
    ({ plain, flipped }) => angle === (mirrored ? flipped : plain),
  );
  const [firstX, otherX] = corner?.right ? [box.maxX, box.minX] : [box.minX, box.maxX];
  const [firstY, otherY] = corner?.bottom ? [box.maxY, box.minY] : [box.minY, box.maxY];
  const from = { x: firstX, y: firstY };
  const to = { x: otherX, y: otherY };
  const frame = boxOutline({ from, to, depth, stroke: { color, width: 0 } });
  const [fields = '', ...rest] = lineRecord(frame, POLYLINE.picture, UNUSED, fig);
  return [fields, `\t${mirrored ? 1 : 0} ${file.replace(/[\r\n]/g, ' ')}`, ...rest];
}

export function splineRecord(spline: Spline, fig: FigFile): string[] {
  const { points, shapes, closed } = spline;
  const inner = closed ? shapes : shapes.slice(1, -1);
  const uniformly = (shape: number): boolean => inner.every((other) => other === shape);
  const kind = uniformly(1) ? SPLINE.approximated : uniformly(-1) ? SPLINE.interpolated : SPLINE.x;
  const fields = [capField(spline), arrowFlags(spline), points.length];
  return [
    firstLine(spline, [OBJECT.spline, kind + (closed ? 1 : 0)], fields, fig),
    ...arrowLines(spline, fig),
    pointList(points, fig),
    list(shapes.map((shape) => real(shape, 3))),
  ];
}

export function curveRecord(curve: Curve, fig: FigFile): string[] {
  const outline = bezierChain(curve.points, curve.closed ?? false);
  const { points, shapes } = fitXSpline(outline, CURVE_TOLERANCE);
  if (points.length < 3) {
    return polylineRecord({ ...curve, kind: 'polyline', points: [...points] }, fig);
  }

  // A closed spline does not repeat a point, and its dashes start at the second.
  const closed = curve.closed === true && points.length > 3;
  const inOrder = <Item>(items: readonly Item[]): Item[] =>
    closed ? [...items.slice(-2, -1), ...items.slice(0, -2)] : [...items];
  const controls = { points: inOrder(points), shapes: inOrder(shapes) };
  return splineRecord({ ...curve, ...controls, kind: 'spline', closed }, fig);
}
