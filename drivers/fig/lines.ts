import { itemAt } from '../../src/geometry/list.ts';
import { bezierChain } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { fitXSpline } from '../../src/geometry/x-spline-fit.ts';
import { OBJECT, PICTURE_CORNERS, POLYLINE, SPLINE } from '../../src/model/fig-codes.ts';
import type { Curve, Picture, Polyline, Rectangle, Spline } from '../../src/model/figure.ts';
import { wrapPieces } from '../wrap.ts';
import { type Job, pair } from './job.ts';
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
const pointList = (points: readonly Point[], job: Job): string =>
  list(points.map((point) => pair(job.point(point))));

function lineRecord(line: Polyline, subType: number, radius: number, job: Job): string[] {
  const points = line.closed ? [...line.points, itemAt(line.points, 0)] : line.points;
  const fields = [
    OBJECT.polyline,
    subType,
    commonFields(line, job),
    joinField(line),
    capField(line),
    radius,
    arrowFlags(line),
    points.length,
  ];
  return [fields.join(' '), ...arrowLines(line, job), pointList(points, job)];
}

export function polylineRecord(line: Polyline, job: Job): string[] {
  const closed = line.closed === true && line.points.length > 2;
  return lineRecord({ ...line, closed }, closed ? POLYLINE.polygon : POLYLINE.open, UNUSED, job);
}

const cornersBetween = (from: Point, to: Point): Point[] => [
  from,
  { x: to.x, y: from.y },
  to,
  { x: from.x, y: to.y },
];

export function rectangleRecord(
  { from, to, cornerRadius = 0, ...paint }: Rectangle,
  job: Job,
): string[] {
  const radius = Math.round(cornerRadius / job.pixel);
  const outline: Polyline = {
    ...paint,
    kind: 'polyline',
    points: cornersBetween(from, to),
    closed: true,
  };
  return radius > 0
    ? lineRecord(outline, POLYLINE.roundedBox, radius, job)
    : lineRecord(outline, POLYLINE.box, UNUSED, job);
}

export function pictureRecord(
  { file, box, mirrored, angle = 0, depth, color = 'default' }: Picture,
  job: Job,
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
  const [fields = '', ...rest] = lineRecord(frame, POLYLINE.picture, UNUSED, job);
  return [fields, `\t${mirrored ? 1 : 0} ${file.replace(/[\r\n]/g, ' ')}`, ...rest];
}

export function splineRecord(spline: Spline, job: Job): string[] {
  const { points, shapes, closed } = spline;
  const inner = closed ? shapes : shapes.slice(1, -1);
  const uniformly = (shape: number): boolean => inner.every((other) => other === shape);
  const kind = uniformly(1) ? SPLINE.approximated : uniformly(-1) ? SPLINE.interpolated : SPLINE.x;
  const fields = [
    OBJECT.spline,
    kind + (closed ? 1 : 0),
    commonFields(spline, job),
    capField(spline),
    arrowFlags(spline),
    points.length,
  ];
  return [
    fields.join(' '),
    ...arrowLines(spline, job),
    pointList(points, job),
    list(shapes.map((shape) => real(shape, 3))),
  ];
}

export function curveRecord(curve: Curve, job: Job): string[] {
  const { points, shapes } = fitXSpline(
    bezierChain(curve.points, curve.closed ?? false),
    CURVE_TOLERANCE,
  );
  if (points.length < 3) {
    return polylineRecord({ ...curve, kind: 'polyline', points: [...points] }, job);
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
    job,
  );
}
