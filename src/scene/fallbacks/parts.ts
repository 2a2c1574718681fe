import type { Budget } from '../../budget.ts';
import { type Area, simplePolygons, windsOnce } from '../../geometry/areas.ts';
import type { Meter } from '../../geometry/meter.ts';
import { strokeOutline } from '../../geometry/offset.ts';
import { flattenedSize, type Path, polyline } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/sweep.ts';
import { polylinesOf } from '../costs.ts';
import type { PathMark, Pen } from '../scene.ts';
import { drawDashes } from './dashes.ts';

/** A mark's fill and pattern alone. It takes the comments, unless it paints nothing. */
export function interiorOf(mark: PathMark): PathMark {
  return { ...mark, pen: undefined, arrows: undefined };
}

/** A mark's stroke alone. */
export function strokeOf(mark: PathMark): PathMark {
  const comments = (mark.fill ?? mark.pattern) ? undefined : mark.comments;
  return { ...mark, fill: undefined, pattern: undefined, comments };
}

/** The mark along another path, of which its hints are no longer true. */
export function withPath(mark: PathMark, path: Path): PathMark {
  return {
    ...mark,
    path,
    shape: undefined,
    arrows: undefined,
    nonZero: undefined,
    inPieces: undefined,
  };
}

export function closedPath(polygons: readonly Polygon[]): Path {
  return polygons.map((polygon) => polyline(polygon, true));
}

export function filledArea(mark: PathMark, budget: Budget): Area {
  return { polygons: polylinesOf(mark, budget), nonZero: mark.nonZero };
}

export function strokedArea(mark: PathMark, pen: Pen, budget: Budget): Area {
  const solid = drawDashes(strokeOf(mark), budget).flatMap(({ path }) => path);
  const meter = budget.meter('points', mark.source);
  meter(flattenedSize(solid));
  return {
    polygons: solid.flatMap((subpath) => strokeOutline(subpath, pen, meter)),
    nonZero: true,
  };
}

/** Polygons that enclose the area by the even-odd rule. */
export function evenOddPolygons(area: Area, meter: Meter): readonly Polygon[] {
  if (!area.nonZero || windsOnce(area.polygons, meter)) return area.polygons;
  return simplePolygons(area, [], meter);
}
