import { asCovers, simplePolygons } from '../../geometry/areas.ts';
import {
  type Box,
  boxAround,
  boxCorners,
  boxEncloses,
  growBox,
  intersectBoxes,
} from '../../geometry/box.ts';
import { between, type Contour, polygonOf, straightContour } from '../../geometry/contour.ts';
import { shapeOf } from '../../geometry/contour-shapes.ts';
import { stretchesWithin } from '../../geometry/contour-times.ts';
import { distanceToPolyline } from '../../geometry/distance.ts';
import { FLATNESS } from '../../geometry/flatten.ts';
import type { Meter } from '../../geometry/meter.ts';
import type { Point } from '../../geometry/point.ts';
import { scanlines } from '../../geometry/scanlines.ts';
import type { Mark, ShapeMark } from './marks.ts';

/** In bp: how finely a line is searched for the places where it leaves the region. */
const STEP = 0.5;
/** In bp: a line along the region's own edge is kept. */
const EDGE = 2 * FLATNESS;
/** In bp: more than an arrowhead or a thick line reaches. */
const MARGIN = 20;

/** What shows of the marks within a closed contour. A figure can only clip to a box, so for other shapes the marks are cut. */
export function clipped(marks: readonly Mark[], outline: Contour, meter: Meter): Mark[] {
  const shape = shapeOf(outline);
  const isBox = shape?.kind === 'rectangle' && shape.cornerRadius === 0;
  const region = new Region(polygonOf(outline), meter);
  return marks.flatMap((mark): Mark[] => {
    if (mark.kind === 'label') return [mark];
    meter(mark.contour.segments.length);
    if (isBox) return withinBox(mark, shape.box);
    return [...region.fillsOf(mark), ...region.strokesOf(mark)];
  });
}

function withinBox(mark: ShapeMark, box: Box): ShapeMark[] {
  const { contour, stroke, startArrow, endArrow } = mark;
  const clip = mark.clip ? intersectBoxes(mark.clip, box) : box;
  const hull = boxAround([contour.start, ...contour.segments.flat()]);
  const reach = hull && growBox(hull, (startArrow ?? endArrow) ? MARGIN : (stroke?.width ?? 0) / 2);
  if (!clip || !reach || !intersectBoxes(clip, reach)) return [];
  return [boxEncloses(box, reach) ? mark : { ...mark, clip }];
}

class Region {
  private readonly edge: readonly Point[];

  constructor(
    private readonly polygon: readonly Point[],
    private readonly meter: Meter,
  ) {
    this.edge = [...polygon, ...polygon.slice(0, 1)];
  }

  strokesOf({ stroke, startArrow, endArrow, ...mark }: ShapeMark): ShapeMark[] {
    const { contour } = mark;
    const end = contour.segments.length;
    const stretches = stroke ? stretchesWithin(contour, (point) => this.holds(point), STEP) : [];
    return stretches.map(({ from, to }) => ({
      ...mark,
      contour: from === 0 && to === end ? contour : between(contour, from, to),
      fill: undefined,
      stroke,
      ...(from === 0 && startArrow && { startArrow }),
      ...(to === end && endArrow && { endArrow }),
    }));
  }

  fillsOf({ contour, line, fill, clip }: ShapeMark): ShapeMark[] {
    if (!fill) return [];
    const { meter, polygon } = this;
    const area = polygonOf(contour);
    const isWhole = stretchesWithin(contour, (point) => !this.holds(point), STEP).length === 0;
    const around = boxAround([...area, ...polygon]);
    if (isWhole || !around) return [{ kind: 'shape', contour, line, fill, clip }];
    const outside = asCovers({ polygons: [boxCorners(growBox(around, 1)), polygon] }, meter);
    return simplePolygons({ polygons: [area], nonZero: true }, outside, meter).map((piece) => {
      return { kind: 'shape', contour: straightContour(piece, true), line, fill, clip };
    });
  }

  private holds(point: Point): boolean {
    const { polygon, meter } = this;
    meter(2 * polygon.length);
    const [row = []] = scanlines({ polygons: [polygon], nonZero: true }, [point.y], meter);
    const isInside = row.some(({ left, right }) => left <= point.x && point.x <= right);
    return isInside || distanceToPolyline(point, this.edge) < EDGE;
  }
}
