import { quadraticToCubic } from '../../geometry/bezier.ts';
import { itemAt } from '../../geometry/list.ts';
import { midpoint, type Point, samePoint } from '../../geometry/point.ts';
import { SPLINE } from '../../model/fig-codes.ts';
import type { Curve, Polyline, Spline } from '../../model/figure.ts';
import type { Parser } from './parser.ts';
import { readPointListHead, readPoints, withoutRepeats } from './points.ts';
import { toPolyline } from './polyline.ts';
import { painted, readCap, readCommonFields } from './style.ts';

type Geometry = Pick<Spline, 'kind' | 'points' | 'shapes'> | Pick<Curve, 'kind' | 'points'>;

export function readSpline(parser: Parser): Spline | Curve | Polyline | undefined {
  const common = readCommonFields(parser);
  readCap(parser, common.stroke);
  const { arrows, count } = readPointListHead(parser);
  const points = readPoints(parser, count);
  const closed = Math.abs(common.subType) % 2 === 1;
  const geometry = readGeometry(parser, common.subType, points, closed);

  const distinct = withoutRepeats(points);
  if (distinct.length < (closed ? 3 : 2)) {
    parser.warn(`a spline has too few points; ${points.length > 0 ? 'drawn straight' : 'skipped'}`);
    return points.length > 0 ? toPolyline(common, distinct, arrows) : undefined;
  }
  if (common.stroke && geometry.kind === 'spline') common.stroke.join = 'bevel';
  return Object.assign(geometry, painted(geometry.kind, common), closed && { closed }, arrows);
}

function readGeometry(parser: Parser, subType: number, points: Point[], closed: boolean): Geometry {
  const { xSplines, layout } = parser.dialect;
  if (xSplines) {
    if (!(subType >= 0 && subType <= SPLINE.last)) parser.warn(`unknown kind of spline ${subType}`);
    const shapes = points.map(() => readShapeFactor(parser));
    return { kind: 'spline', points: points.slice(), shapes };
  }
  const interpolated = layout > 1 && subType >= SPLINE.interpolated;
  if (interpolated) return { kind: 'curve', points: readInterpolated(parser, points) };
  return { kind: 'curve', points: points.length > 1 ? approximated(points, closed) : [] };
}

function readShapeFactor(parser: Parser): number {
  const factor = parser.scanner.number('a shape factor');
  if (Math.abs(factor) <= 1) return factor;
  // Beyond this range the curve's weights can sum to zero.
  return parser.repair(
    'a shape factor is outside -1 to 1',
    'limited to that',
    Math.sign(factor) || 0,
  );
}

/** Each point is followed, after the list, by the control points before and after it. */
function readInterpolated(parser: Parser, points: readonly Point[]): Point[] {
  const chain = points.flatMap((point) => {
    const before = parser.point();
    return [before, point, parser.point()];
  });
  return chain.slice(1, -1);
}

/** A quadratic Bézier round each inner point, between the midpoints of its two edges. */
function approximated(listed: readonly Point[], closed: boolean): Point[] {
  const first = itemAt(listed, 0);
  const last = itemAt(listed, -1);
  const ring = samePoint(first, last) ? listed : [...listed, first];
  const points = closed ? [...ring, itemAt(listed, 1)] : listed;

  const start = midpoint(first, itemAt(points, 1));
  const chain = closed ? [start] : [first, ...straight(first, start)];
  for (let index = 1; index < points.length - 1; index++) {
    const control = itemAt(points, index);
    const end = midpoint(control, itemAt(points, index + 1));
    chain.push(...quadraticToCubic(itemAt(chain, -1), control, end).slice(1));
  }
  if (!closed) chain.push(...straight(itemAt(chain, -1), last));
  return chain;
}

const straight = (from: Point, to: Point): Point[] => [from, to, to];
