import { itemAt } from '../../../src/geometry/list.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { bezierChain } from '../../../src/geometry/segments.ts';
import { fitXSpline } from '../../../src/geometry/x-spline-fit.ts';
import { OBJECT, PICTURE_CORNERS, POLYLINE, SPLINE } from '../../../src/model/fig-codes.ts';
import type { Curve, Picture, Polyline, Rectangle, Spline } from '../../../src/model/figure.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { type FigFile, pair } from './file.ts';
import {
  arrowFlags,
  arrowLines,
  capField,
  commonFields,
  joinField,
  real,
  UNUSED,
} from './style.ts';

const LIST_WIDTH = 72;
/** In bp: how closely an X-spline follows a Bézier curve, which Fig 3.2 cannot hold. */
const CURVE_TOLERANCE = 0.15;

const list = (items: readonly string[]): string => `\t ${wrapPieces(items, '\t ', LIST_WIDTH)}`;
const pointList = (points: readonly Point[], fig: FigFile): string =>
  list(points.map((point) => pair(fig.point(point))));

function lineRecord(line: Polyline, subType: number, radius: number, fig: FigFile): string[] {
  const points = line.closed ? [...line.points, itemAt(line.points, 0)] : line.points;
  const fields = [
    OBJECT.polyline,
    subType,
    commonFields(line, fig),
    joinField(line),
    capField(line),
    radius,
    arrowFlags(line),
    points.length,
  ];
  return [fields.join(' '), ...arrowLines(line, fig), pointList(points, fig)];
}

export function polylineRecord(line: Polyline, fig: FigFile): string[] {
  const closed = line.closed === true && line.points.length > 2;
  return lineRecord({ ...line, closed }, closed ? POLYLINE.polygon : POLYLINE.open, UNUSED, fig);
}

const cornersBetween = (from: Point, to: Point): Point[] => [
  from,
  { x: to.x, y: from.y },
  to,
  { x: from.x, y: to.y },
];

export function rectangleRecord(
  { from, to, cornerRadius = 0, ...paint }: Rectangle,
  fig: FigFile,
): string[] {
  const radius = Math.round(cornerRadius / fig.pixel);
  const outline: Polyline = {
    ...paint,
    kind: 'polyline',
    points: cornersBetween(from, to),
    closed: true,
  };
  return radius > 0
    ? lineRecord(outline, POLYLINE.roundedBox, radius, fig)
    : lineRecord(outline, POLYLINE.box, UNUSED, fig);
}

export function pictureRecord(
  { file, box, mirrored, angle = 0, depth, color = 'default' }: Picture,
  fig: FigFile,
): string[] {
  const corner = PICTURE_CORNERS.find(
    ({ plain, flipped }) => angle === (mirrored ? flipped : plain),
  );
  const [firstX, otherX] = corner?.right ? [box.maxX, box.minX] : [box.minX, box.maxX];
  const [firstY, otherY] = corner?.bottom ? [box.maxY, box.minY] : [box.minY, box.maxY];
  const points = cornersBetween({ x: firstX, y: firstY }, { x: otherX, y: otherY });
  const frame: Polyline = {
    kind: 'polyline',
    depth,
    points,
    closed: true,
    stroke: { color, width: 0 },
  };
  const [fields = '', ...rest] = lineRecord(frame, POLYLINE.picture, UNUSED, fig);
  return [fields, `\t${mirrored ? 1 : 0} ${file.replace(/[\r\n]/g, ' ')}`, ...rest];
}

export function splineRecord(spline: Spline, fig: FigFile): string[] {
  const { points, shapes, closed } = spline;
  const inner = closed ? shapes : shapes.slice(1, -1);
  const uniformly = (shape: number): boolean => inner.every((other) => other === shape);
  const kind = uniformly(1) ? SPLINE.approximated : uniformly(-1) ? SPLINE.interpolated : SPLINE.x;
  const fields = [
    OBJECT.spline,
    kind + (closed ? 1 : 0),
    commonFields(spline, fig),
    capField(spline),
    arrowFlags(spline),
    points.length,
  ];
  return [
    fields.join(' '),
    ...arrowLines(spline, fig),
    pointList(points, fig),
    list(shapes.map((shape) => real(shape, 3))),
  ];
}

export function curveRecord(curve: Curve, fig: FigFile): string[] {
  const { points, shapes } = fitXSpline(
    bezierChain(curve.points, curve.closed ?? false),
    CURVE_TOLERANCE,
  );
  if (points.length < 3) {
    return polylineRecord({ ...curve, kind: 'polyline', points: [...points] }, fig);
  }

  // A closed spline does not repeat a point, and its dashes start at the second.
  const closed = curve.closed === true && points.length > 3;
  const inOrder = <Item>(items: readonly Item[]): Item[] =>
    closed ? [...items.slice(-2, -1), ...items.slice(0, -2)] : [...items];
  return splineRecord(
    {
      ...curve,
      kind: 'spline',
      points: inOrder(points),
      shapes: inOrder(shapes),
      closed,
    },
    fig,
  );
}
