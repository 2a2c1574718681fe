import type { Budget } from '../../budget.ts';
import { dashCount, dashPolyline } from '../../geometry/dash.ts';
import { polyline } from '../../geometry/path.ts';
import { polylinesOf } from '../costs.ts';
import type { PathMark } from '../scene.ts';

/** The fill, if any, and then each dash as a solid subpath of its own. */
export function drawDashes(mark: PathMark, budget: Budget): PathMark[] {
  const { pen, source, clip } = mark;
  const dash = pen?.dash;
  if (!dash) return [mark];

  const dashes = polylinesOf(mark, budget).flatMap((points) => {
    budget.spend('dashes', dashCount(points, dash), source);
    return dashPolyline(points, dash);
  });
  const stroke = {
    path: dashes.map((points) => polyline(points)),
    pen: { ...pen, dash: undefined },
  };
  if (!(mark.fill ?? mark.pattern)) return [{ ...mark, ...stroke, shape: undefined }];
  return [
    { ...mark, pen: undefined },
    { kind: 'path', source, clip, ...stroke },
  ];
}
