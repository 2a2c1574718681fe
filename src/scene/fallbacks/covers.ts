import {
  type Area,
  asCovers,
  isHidden,
  isOverlapped,
  isSameArea,
  simplePolygons,
} from '../../geometry/areas.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxAround, boxBetween, boxEncloses, Extent } from '../../geometry/box.ts';
import { partsOfPolyline, Region } from '../../geometry/clip.ts';
import type { Meter } from '../../geometry/meter.ts';
import type { Point } from '../../geometry/point.ts';
import { type Interval, subtractIntervals } from '../../geometry/scanlines.ts';
import type { Polygon } from '../../geometry/sweep.ts';
import { type Color, solidColor } from '../../model/color.ts';

interface Cover extends Box {
  readonly color: Color;
  readonly area: Area;
  /** These two are worked out when something first comes near. */
  polygons?: readonly Polygon[];
  region?: Region;
}

const WHOLE_SEGMENT: readonly Interval[] = [{ left: 0, right: 1 }];

/** Areas that hide what lies under them, unless it has their own colour. They come from the top down. */
export class Covers {
  private readonly index = new BoxIndex<Cover>();

  addUnder(area: Area, color: Color): void {
    const box = boxAround(area.polygons.flat());
    if (!box) return;
    const { minX, minY, maxX, maxY } = box;
    this.index.add({ minX, minY, maxX, maxY, color: solidColor(color), area });
  }

  /** Whatever their colours. */
  hideAllOf(area: Area, meter: Meter): boolean {
    const box = boxAround(area.polygons.flat());
    if (!box) return false;
    const above = this.index.meeting(box, meter);
    // A copy on top of its original needs no sweep.
    if (above.some((cover) => isSameArea(cover.area, area))) return true;
    return reachAround(above, box) && isHidden(area, polygonsOf(above, meter), meter);
  }

  comeNear(box: Box | undefined): boolean {
    return box !== undefined && this.index.meetsAny(box);
  }

  /** What shows of an area, as simple polygons. Undefined if all of it does. */
  cutArea(area: Area, color: Color, meter: Meter): Polygon[] | undefined {
    const box = boxAround(area.polygons.flat());
    const covers = box ? polygonsOf(this.hiding(box, color, meter), meter) : [];
    if (covers.length === 0 || !isOverlapped(area, covers, meter)) return undefined;
    return simplePolygons(area, covers, meter);
  }

  /** What shows of a polyline. Undefined if all of it does. */
  cutLine(points: readonly Point[], color: Color, meter: Meter): Point[][] | undefined {
    const parts = partsOfPolyline(points, (from, to) => {
      const hidden = this.hiding(boxBetween(from, to), color, meter).flatMap((cover) => {
        cover.region ??= new Region(polygonsOf([cover], meter), meter);
        return cover.region.stretchesInside(from, to, meter);
      });
      return hidden.length === 0 ? WHOLE_SEGMENT : subtractIntervals(WHOLE_SEGMENT, hidden);
    });
    const [first] = parts;
    const isWhole =
      parts.length === 1 && first?.[0] === points[0] && first?.at(-1) === points.at(-1);
    return isWhole ? undefined : parts;
  }

  private hiding(box: Box, color: Color, meter: Meter): Cover[] {
    return this.index.meeting(box, meter).filter((cover) => cover.color !== solidColor(color));
  }
}

function polygonsOf(covers: readonly Cover[], meter: Meter): Polygon[] {
  return covers.flatMap((cover) => (cover.polygons ??= asCovers(cover.area, meter)));
}

function reachAround(covers: readonly Cover[], box: Box): boolean {
  const extent = new Extent();
  for (const cover of covers) extent.addBox(cover);
  return boxEncloses(extent, box);
}
