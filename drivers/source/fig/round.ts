import { itemAt } from '../../../src/geometry/list.ts';
import {
  add,
  angleOf,
  distance,
  modulo,
  type Point,
  polar,
  subtract,
  toRadians,
} from '../../../src/geometry/point.ts';
import { ARC, ELLIPSE, OBJECT } from '../../../src/model/fig-codes.ts';
import type { Arc, Ellipse } from '../../../src/model/figure.ts';
import { type FigFile, pair } from './file.ts';
import { polylineRecord } from './lines.ts';
import { arrowFlags, arrowLines, capField, firstLine, real } from './style.ts';

const COUNTER_CLOCKWISE = 1;
const CLOCKWISE = 0;
/** In units of the file. xfig refuses an arc that is smaller, or whose points are closer. */
const SMALLEST_ARC = 3;
/** Each step brings an arc's end nearer to its circle, from which it starts less than two units away. */
const SETTLING_STEPS = 4;

export const angleField = (degrees = 0): string => real(toRadians(modulo(degrees, 360)), 4);

export function ellipseRecord(ellipse: Ellipse, fig: FigFile): string[] {
  const center = fig.point(ellipse.center);
  const { x, y } = fig.point({ x: ellipse.radiusX, y: ellipse.radiusY });
  const radii = { x: Math.max(x, 1), y: Math.max(y, 1) };
  const isCircle = radii.x === radii.y;
  const handle = add(center, isCircle ? { x: radii.x, y: 0 } : radii);
  const subType = isCircle ? ELLIPSE.circleByRadius : ELLIPSE.byRadii;
  const geometry = [center, radii, center, handle].map(pair);
  const fields = [COUNTER_CLOCKWISE, angleField(ellipse.angle), ...geometry];
  return [firstLine(ellipse, [OBJECT.ellipse, subType], fields, fig)];
}

/** The start, the middle and the end. Angles count upwards, and y downwards. */
export function arcPoints({ center, radius, startAngle, sweep }: Arc): Point[] {
  return [0, 0.5, 1].map((share) => polar(center, radius, -toRadians(startAngle + share * sweep)));
}

/**
 * A reader takes the radius from the start and only a direction from the end. Moving the end until it
 * rounds to itself on that circle keeps the arc from creeping each time that a file is rewritten.
 */
function withSettledEnd(points: readonly Point[], center: Point): Point[] {
  const radius = distance(center, itemAt(points, 0));
  let end = itemAt(points, -1);
  for (let step = 0; step < SETTLING_STEPS; step++) {
    const onCircle = polar(center, radius, angleOf(subtract(end, center)));
    end = { x: Math.round(onCircle.x), y: Math.round(onCircle.y) };
  }
  return points.with(-1, end);
}

export function arcRecord(arc: Arc, fig: FigFile): string[] {
  const { center, radius, sweep, wedge } = arc;
  const exact = arcPoints(arc);
  const [centerX, centerY] = [real(fig.units(center.x), 3), real(fig.units(center.y), 3)];
  const rounded = exact.map((point) => fig.point(point));
  const points = withSettledEnd(rounded, { x: Number(centerX), y: Number(centerY) });
  const endsMeet = distance(itemAt(points, 0), itemAt(points, -1)) < SMALLEST_ARC;
  if (endsMeet && Math.abs(sweep) > 180) {
    return ellipseRecord({ ...arc, kind: 'ellipse', radiusX: radius, radiusY: radius }, fig);
  }
  if (endsMeet || fig.units(radius) < SMALLEST_ARC) {
    const corners = wedge ? [...exact, center] : exact;
    return polylineRecord({ ...arc, kind: 'polyline', points: corners, closed: wedge }, fig);
  }

  const arrows = wedge ? {} : arc;
  const sense = sweep > 0 ? COUNTER_CLOCKWISE : CLOCKWISE;
  const fields = [capField(arc), sense, arrowFlags(arrows), centerX, centerY, ...points.map(pair)];
  const first = firstLine(arc, [OBJECT.arc, wedge ? ARC.wedge : ARC.open], fields, fig);
  return [first, ...arrowLines(arrows, fig)];
}
