import type { Budget } from '../../budget.ts';
import { type Box, boxContains, boxCorners, intersectBoxes } from '../../geometry/box.ts';
import { clipPolygon, Region } from '../../geometry/clip.ts';
import { polyline } from '../../geometry/path.ts';
import { unclippedBounds } from '../bounds.ts';
import { cuttingMeter, polylinesOf } from '../costs.ts';
import type { Mark, PathMark } from '../scene.ts';

/** Cuts paths to their clip box. A text or an image that reaches into the box stays whole. */
export function applyClip(mark: Mark, budget: Budget): Mark[] {
  const { clip } = mark;
  if (!clip) return [mark];
  const bounds = unclippedBounds(mark);
  if (!bounds || !intersectBoxes(bounds, clip)) return [];

  const inside = boxCorners(bounds).every((corner) => boxContains(clip, corner));
  return inside || mark.kind !== 'path'
    ? [{ ...mark, clip: undefined }]
    : cutPath(mark, clip, budget);
}

function cutPath(mark: PathMark, clip: Box, budget: Budget): PathMark[] {
  const outlines = polylinesOf(mark, budget);
  const meter = cuttingMeter(mark, budget);
  const areas = outlines
    .map((outline) => clipPolygon(outline, clip))
    .filter((area) => area.length > 2);
  const region = new Region([boxCorners(clip)], meter);
  const lines = outlines.flatMap((outline) => region.clipPolyline(outline, meter));

  const cut = { ...mark, clip: undefined, shape: undefined, arrows: undefined };
  return [
    { ...cut, pen: undefined, path: areas.map((area) => polyline(area, true)) },
    {
      ...cut,
      fill: undefined,
      pattern: undefined,
      comments: undefined,
      path: lines.map((points) => polyline(points)),
    },
  ];
}
