import { fitCurve } from './fit.ts';
import { itemAt } from './list.ts';
import { PathBuilder, polyline, type Subpath } from './path.ts';
import { modulo, type Point } from './point.ts';

/**
 * Blanc and Schlick's X-spline, as xfig has it. Each point's shape factor makes the curve pass
 * through it smoothly (negative), turn a corner there (0) or only approach it (positive).
 */
export interface XSpline {
  readonly points: readonly Point[];
  readonly shapes: readonly number[];
  readonly closed: boolean;
}

/** The part of the curve that belongs between two neighbouring points. */
export interface Span {
  readonly straight: boolean;
  /** For t from 0 to 1. */
  at(t: number): Point;
}

/** The weight of a span's other end, by the shape factor at the end where t is 0. */
function nearWeight(t: number, shape: number): number {
  if (shape >= 0) return approximatingBlend((t + shape) / (1 + shape), shape);
  const q = -shape;
  return t * (q + t * (2 * q + t * (8 - 12 * q + t * (14 * q - 11 + t * (4 - 5 * q)))));
}

/** The weight of the point before the span. */
function farWeight(t: number, shape: number): number {
  if (shape >= 0) return t < shape ? approximatingBlend((shape - t) / (1 + shape), shape) : 0;
  return shape * t * (1 - 2 * t + t * t * t * (2 - t));
}

function approximatingBlend(x: number, shape: number): number {
  const p = 2 * (1 + shape) * (1 + shape);
  return x * x * x * (10 - p + x * (2 * p - 15 + x * (6 - p)));
}

/** The span from the point with this index to the next. An open spline's ends count twice. */
export function spanAt({ points, shapes, closed }: XSpline, index: number): Span {
  const count = points.length;
  const wrap = (at: number): number =>
    closed ? modulo(at, count) : Math.min(Math.max(at, 0), count - 1);
  const p0 = itemAt(points, wrap(index - 1));
  const p1 = itemAt(points, wrap(index));
  const p2 = itemAt(points, wrap(index + 1));
  const p3 = itemAt(points, wrap(index + 2));
  const shape1 = itemAt(shapes, wrap(index));
  const shape2 = itemAt(shapes, wrap(index + 1));
  return {
    straight: shape1 === 0 && shape2 === 0,
    at(t) {
      const w0 = farWeight(t, shape1);
      const w1 = nearWeight(1 - t, shape2);
      const w2 = nearWeight(t, shape1);
      const w3 = farWeight(1 - t, shape2);
      const total = w0 + w1 + w2 + w3;
      return {
        x: (w0 * p0.x + w1 * p1.x + w2 * p2.x + w3 * p3.x) / total,
        y: (w0 * p0.y + w1 * p1.y + w2 * p2.y + w3 * p3.y) / total,
      };
    },
  };
}

/** Lines and cubic Béziers that stay within `tolerance` of the spline. */
export function xSplinePath(spline: XSpline, tolerance: number): Subpath {
  const { points, shapes, closed } = spline;
  if (points.length < 3) return polyline(points, closed);

  // xfig starts a closed spline at its second span, which decides where the dashes fall.
  const first = closed ? 1 : 0;
  const last = closed ? points.length : points.length - 2;
  const start = spanAt(spline, first).at(0);
  const path = new PathBuilder();
  path.moveTo(start);
  let from = start;
  for (let index = first; index <= last; index++) {
    const span = spanAt(spline, index);
    const to = closed && index === last ? start : span.at(1);
    if (span.straight) path.lineTo(to);
    else fitCurve(span, { t0: 0, t1: 1, from, to }, tolerance, path);
    from = to;
  }
  if (!closed && itemAt(shapes, -1) > 0) path.lineTo(itemAt(points, -1));
  if (closed) path.close();
  return path.finish();
}
