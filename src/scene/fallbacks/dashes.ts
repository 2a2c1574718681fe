import { dashPeriod, dashPolyline } from '../../geometry/dash.ts';
import { flatten, polyline, subpathLength } from '../../geometry/path.ts';
import type { PathMark } from '../scene.ts';
import type { Budget } from './budget.ts';

/** The fill, if any, and then each dash as a solid subpath of its own. */
export function drawDashes(mark: PathMark, budget: Budget): PathMark[] {
  const { pen, path, source, clip } = mark;
  const dash = pen?.dash;
  if (!dash) return [mark];

  const length = path.reduce((sum, subpath) => sum + subpathLength(subpath), 0);
  budget.spend('dashes', (length / dashPeriod(dash)) * (dash.lengths.length / 2), mark);
  const dashes = path.flatMap((subpath) => dashPolyline(flatten(subpath), dash));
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
