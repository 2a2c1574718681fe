import { type Box, boxBetween } from '../geometry/box.ts';
import { bezierChain, lineTo, polyline, type Subpath } from '../geometry/path.ts';
import { toRadians } from '../geometry/point.ts';
import { arc, ellipse, largestCornerRadius, roundedRectangle } from '../geometry/shapes.ts';
import { xSplinePath } from '../geometry/x-spline.ts';
import type { Arc, Ellipse, Rectangle, Shape } from '../model/figure.ts';
import type { View } from './context.ts';
import type { ArcHint, ShapeHint } from './scene.ts';

export interface Outline {
  readonly subpath: Subpath;
  readonly shape?: ShapeHint;
}

/** In bp. Checked at sample points, so it stays below the 0.1 that holds everywhere. */
const SPLINE_TOLERANCE = 0.07;

export function outlineOf(object: Shape, view: View): Outline {
  if (object.kind === 'rectangle') return rectangleOutline(object, view);
  if (object.kind === 'ellipse') return ellipseOutline(object, view);
  if (object.kind === 'arc') return arcOutline(arcHint(object, view));

  const points = object.points.map((point) => view.point(point));
  const closed = object.closed ?? false;
  switch (object.kind) {
    case 'polyline':
      return { subpath: polyline(points, closed) };
    case 'spline':
      return { subpath: xSplinePath({ points, shapes: object.shapes, closed }, SPLINE_TOLERANCE) };
    case 'curve':
      return { subpath: bezierChain(points, closed) };
  }
}

function rectangleOutline(object: Rectangle, view: View): Outline {
  const from = view.point(object.from);
  const to = view.point(object.to);
  const box: Box = boxBetween(from, to);
  const wanted = (object.cornerRadius ?? 0) * view.magnification;
  const cornerRadius = Math.min(wanted, largestCornerRadius(box));
  const subpath =
    cornerRadius > 0
      ? roundedRectangle(box, cornerRadius)
      : polyline([from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }], true);
  return { subpath, shape: { kind: 'rectangle', box, cornerRadius } };
}

function ellipseOutline(object: Ellipse, view: View): Outline {
  const center = view.point(object.center);
  const radiusX = object.radiusX * view.magnification;
  const radiusY = object.radiusY * view.magnification;
  const angle = object.angle ?? 0;
  return {
    subpath: ellipse(center, radiusX, radiusY, toRadians(angle)),
    shape: { kind: 'ellipse', center, radiusX, radiusY, angle },
  };
}

function arcHint({ center, radius, startAngle, sweep, wedge = false }: Arc, view: View): ArcHint {
  return {
    kind: 'arc',
    center: view.point(center),
    radius: radius * view.magnification,
    startAngle,
    endAngle: startAngle + sweep,
    wedge,
  };
}

function arcOutline(shape: ArcHint): Outline {
  const { center, radius, startAngle, endAngle } = shape;
  const open = arc(center, radius, toRadians(startAngle), toRadians(endAngle - startAngle));
  if (!shape.wedge) return { subpath: open, shape };
  return {
    subpath: { ...open, segments: [...open.segments, lineTo(center)], closed: true },
    shape,
  };
}
