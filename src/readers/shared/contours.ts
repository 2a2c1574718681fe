import { asCovers, isHidden, simplePolygons, windsOnce } from '../../geometry/areas.ts';
import { boxCenter } from '../../geometry/box.ts';
import { type Contour, nodesOf, polygonOf, straightContour } from '../../geometry/contour.ts';
import { shapeOf } from '../../geometry/contour-shapes.ts';
import type { Meter } from '../../geometry/meter.ts';
import { distance, interpolate, type Point, polar, toRadians } from '../../geometry/point.ts';
import { endOf, isCurve, type Segment } from '../../geometry/segments.ts';
import type { ShapeHint } from '../../geometry/shape-hint.ts';
import { fewestCurves } from '../../geometry/simplify.ts';
import type { Arrowed } from '../../model/figure.ts';
import type { Look, Sketch } from './sketch.ts';

/** With more segments than this, a curve was sampled rather than drawn by hand. */
const MOST_BY_HAND = 8;
/** In bp. */
const FITTING_TOLERANCE = 0.12;
const SAME_PLACE = 1e-6;

/** Adds a contour, in bp, as the object that a person would have drawn. */
export function addContour(sketch: Sketch, contour: Contour, look: Look & Arrowed): void {
  const { start, segments, closed } = contour;
  const found = closed && (look.startArrow ?? look.endArrow) ? undefined : shapeOf(contour);
  const shape = found && (!look.stroke?.dash || startsAlike(found, contour)) ? found : undefined;
  if (shape?.kind === 'rectangle') {
    const { minX: x, minY: y } = shape.box;
    const corner = startsAlike(shape, contour) ? start : { x, y };
    sketch.rectangle(
      corner,
      interpolate(corner, boxCenter(shape.box), 2),
      shape.cornerRadius,
      look,
    );
  } else if (shape?.kind === 'ellipse') sketch.ellipse(shape, look);
  else if (shape) {
    const { startAngle, endAngle, wedge } = shape;
    sketch.arc(shape, startAngle, endAngle - startAngle, { ...look, ...(wedge && { wedge }) });
  } else if (segments.some(isCurve)) {
    const points = [start, ...fitted(segments).flatMap(pointsAfterStart)];
    sketch.curve(points, { ...look, ...(closed && { closed }) });
  } else if (closed && segments.length > 2) sketch.polygon(nodesOf(contour), look);
  else sketch.line(nodesOf({ ...contour, closed: false }), look);
}

/** Whether the shape's dashes would fall where the contour's do. */
function startsAlike(shape: ShapeHint, { start, segments }: Contour): boolean {
  if (shape.kind === 'arc') return !shape.wedge;
  if (shape.kind === 'ellipse') {
    return distance(start, polar(shape.center, shape.radiusX, toRadians(shape.angle))) < SAME_PLACE;
  }
  // A rectangle starts at a corner, along a level side.
  const [first] = segments;
  return (
    segments.length === 4 &&
    first !== undefined &&
    Math.abs(endOf(first).y - start.y) < SAME_PLACE &&
    shape.cornerRadius === 0
  );
}

function fitted(segments: readonly Segment[]): readonly Segment[] {
  if (segments.length <= MOST_BY_HAND) return segments;
  // One round joins only so many segments, and the second takes up what it left.
  const fewer = fewestCurves(fewestCurves(segments, FITTING_TOLERANCE / 4), FITTING_TOLERANCE);
  return fewer.length > 0 ? fewer : segments;
}

/** A straight segment has its control points at its ends. */
const pointsAfterStart = (segment: Segment): Point[] =>
  isCurve(segment) ? segment.slice(1) : [segment[0], endOf(segment), endOf(segment)];

/**
 * PostScript fills what an outline goes round twice, and a figure does not. Where that matters, gives
 * simple pieces that make up PostScript's area.
 */
export function nonZeroPieces(contours: readonly Contour[], meter: Meter): Contour[] | undefined {
  const polygons = contours.map(polygonOf);
  if (windsOnce(polygons, meter)) return undefined;
  const area = { polygons, nonZero: true };
  if (isHidden(area, asCovers({ polygons }, meter), meter)) return undefined;
  return simplePolygons(area, [], meter).map((piece) => straightContour(piece, true));
}
