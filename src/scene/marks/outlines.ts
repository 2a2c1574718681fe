import { boxBetween } from '../../geometry/box.ts';
import { itemAt } from '../../geometry/list.ts';
import { polyline, type Subpath } from '../../geometry/path.ts';
import { toRadians } from '../../geometry/point.ts';
import { bezierChain, chain, endOf, type Segment } from '../../geometry/segments.ts';
import type { ArcHint, EllipseHint, RectangleHint } from '../../geometry/shape-hint.ts';
import {
  arcCurves,
  circleAroundOrigin,
  ellipse,
  largestCornerRadius,
  roundedRectangle,
} from '../../geometry/shapes.ts';
import { xSplinePath } from '../../geometry/x-spline.ts';
import type { Arc, Ellipse, Rectangle, Shape } from '../../model/figure.ts';
import type { Scene } from '../scene.ts';
import type { View } from './view.ts';

/** In bp. Checked at sample points, so it stays below the 0.1 that holds everywhere. */
const SPLINE_TOLERANCE = 0.07;

type Projection = Pick<View, 'magnification' | 'point' | 'circleOf'>;

/** The whole outline of one of a scene's shapes, of which arrowheads may have left only a part in its marks. */
export function outlineOnPage(object: Shape, { magnification, pages }: Scene): Subpath {
  const { origin } = pages[0];
  return outlineOf(object, {
    magnification,
    point: ({ x, y }) => ({ x: origin.x + x * magnification, y: origin.y - y * magnification }),
    circleOf: circleAroundOrigin,
  });
}

export function outlineOf(object: Shape, view: Projection): Subpath {
  if (object.kind === 'rectangle') return rectangleOutline(object, view);
  if (object.kind === 'ellipse') return ellipse(ellipseHint(object, view), view.circleOf);
  if (object.kind === 'arc') return arcOutline(arcHint(object, view));

  const points = object.points.map((point) => view.point(point));
  const closed = object.closed ?? false;
  switch (object.kind) {
    case 'polyline':
      return polyline(points, closed);
    case 'spline':
      return xSplinePath({ points, shapes: object.shapes, closed }, SPLINE_TOLERANCE);
    case 'curve':
      return bezierChain(points, closed);
  }
}

function rectangleOutline(object: Rectangle, view: Projection): Subpath {
  const from = view.point(object.from);
  const to = view.point(object.to);
  const box = boxBetween(from, to);
  const wanted = (object.cornerRadius ?? 0) * view.magnification;
  const cornerRadius = Math.min(wanted, largestCornerRadius(box));
  const shape: RectangleHint = { kind: 'rectangle', box, cornerRadius };
  if (cornerRadius > 0) return roundedRectangle(shape);
  return polyline([from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }], true, shape);
}

function ellipseHint(
  { center, radiusX, radiusY, angle = 0 }: Ellipse,
  view: Projection,
): EllipseHint {
  return {
    kind: 'ellipse',
    center: view.point(center),
    radiusX: radiusX * view.magnification,
    radiusY: radiusY * view.magnification,
    angle,
  };
}

function arcHint(
  { center, radius, startAngle, sweep, wedge = false }: Arc,
  view: Projection,
): ArcHint {
  return {
    kind: 'arc',
    center: view.point(center),
    radius: radius * view.magnification,
    startAngle,
    endAngle: startAngle + sweep,
    wedge,
  };
}

function arcOutline(shape: ArcHint): Subpath {
  const { center, radius, startAngle, endAngle, wedge } = shape;
  const curves = arcCurves(center, radius, toRadians(startAngle), toRadians(endAngle - startAngle));
  const edge: Segment[] = wedge ? [[endOf(itemAt(curves, -1)), center]] : [];
  return chain([...curves, ...edge], wedge, shape);
}
