import type { Budget } from '../../budget.ts';
import type { Area } from '../../geometry/areas.ts';
import { dashCount, dashPolyline } from '../../geometry/dash.ts';
import { flattenedSize } from '../../geometry/flatten.ts';
import { itemAt } from '../../geometry/list.ts';
import { strokeOutline } from '../../geometry/offset.ts';
import { type Path, polylines } from '../../geometry/path.ts';
import { polylinesOf } from '../costs.ts';
import { derive, interiorOf } from '../derive.ts';
import type { PathMark, Pen } from '../scene.ts';

/** The fill, if any, and then each dash as a solid subpath of its own. */
export function drawDashes(mark: PathMark, budget: Budget): PathMark[] {
  const { pen, source } = mark;
  const dash = pen?.dash;
  if (!dash) return [mark];

  const dashes = polylinesOf(mark, budget).flatMap((points) => {
    budget.spend('dashes', dashCount(points, dash), source);
    return dashPolyline(points, dash);
  });
  const stroke = { path: polylines(dashes), pen: { ...pen, dash: undefined } };
  return [interiorOf(mark), derive(mark, { ...stroke, arrows: mark.arrows })];
}

/** Each stretch of a mark's line that has ink. */
export function inkedLines(mark: PathMark, budget: Budget): Path {
  return itemAt(drawDashes(mark, budget), -1).path;
}

export function strokedArea(mark: PathMark, pen: Pen, budget: Budget): Area {
  const inked = inkedLines(mark, budget);
  const meter = budget.meter('points', mark.source);
  meter(flattenedSize(inked));
  return {
    polygons: inked.subpaths().flatMap((subpath) => strokeOutline(subpath, pen, meter)),
    nonZero: true,
  };
}
