// From what PostScript paints to what a figure can hold: single outlines, filled by the even-odd rule.

import {
  circleContour,
  closedContour,
  type Contour,
  joined,
  polygonOf,
  straightContour,
  transformed,
} from '../../geometry/contour.ts';
import type { Meter } from '../../geometry/meter.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Color } from '../../model/color.ts';
import { nonZeroPieces } from '../shared/contours.ts';
import { visibleSteps } from './overpainting.ts';
import type { Head, Oval, Paint, Pen } from './painter.ts';
import { contoursOf, type Outline, type Trail } from './trail.ts';

/** What becomes one object. */
export interface Part {
  readonly outline: Outline | Oval;
  readonly line: number;
  readonly pen?: Pen;
  readonly fill?: Color;
  readonly head?: Head;
}

export function partsOf(
  paints: readonly Paint[],
  meters: Record<'points' | 'cutting', Meter>,
): Part[] {
  const steps = visibleSteps(paints, meters.points);
  const parts: Part[] = [];
  for (const paint of paints) {
    for (const part of partsOfPaint(paint, steps.get(paint) ?? [], meters.cutting)) {
      const last = parts.at(-1);
      if (last && isOutlineOf(part, last)) parts.splice(-1, 1, { ...part, fill: last.fill });
      else parts.push(part);
    }
  }
  return parts;
}

function partsOfPaint(paint: Paint, steps: readonly Trail[], meter: Meter): Part[] {
  const { line } = paint;
  const contours = contoursOf(steps);
  if ('fill' in paint) {
    const outlines =
      'oval' in paint ? [paint.oval] : outlinesOfArea(contours, paint.nonZero, meter);
    return outlines.map((outline) => ({ outline, line, fill: paint.fill }));
  }
  const { pen, head } = paint;
  if ('oval' in paint) return [{ outline: paint.oval, line, pen }];
  return contours.map((outline) => ({
    outline,
    line,
    pen,
    ...(outline === contours.at(-1) && { head }),
  }));
}

function isOutlineOf(stroked: Part, filled: Part): boolean {
  if (!stroked.pen || filled.pen) return false;
  const shapeOf = ({ outline }: Part): unknown =>
    'segments' in outline ? outline.segments : outline;
  return JSON.stringify(shapeOf(stroked)) === JSON.stringify(shapeOf(filled));
}

function outlinesOfArea(all: readonly Outline[], nonZero: boolean, meter: Meter): Outline[] {
  const contours = all.filter(({ segments }) => segments.flat().length > 2);
  const pieces = nonZero ? nonZeroPieces(contours, meter) : undefined;
  return pieces ?? (contours.length > 1 ? [bridged(contours)] : contours);
}

/** One outline that goes to each further contour and back by the same way, which encloses nothing. */
function bridged(contours: readonly Contour[]): Contour {
  const back = straightContour(contours.map(({ start }) => start).reverse());
  return closedContour(joined([...contours.map(closedContour), back]));
}

/** The outline as a polyline. */
export function pointsAlong(outline: Contour | Oval): Point[] {
  if ('segments' in outline) return polygonOf(outline);
  const { center, radiusX, radiusY } = outline;
  return polygonOf(
    transformed(circleContour(ORIGIN, 1), [radiusX, 0, 0, radiusY, center.x, center.y]),
  );
}
