import { type Box, boxContains, boxCorners, intersectBoxes } from '../../geometry/box.ts';
import { clipPolygon, Region } from '../../geometry/clip.ts';
import { flatten, polyline } from '../../geometry/path.ts';
import { unclippedBounds } from '../bounds.ts';
import type { Mark, PathMark } from '../scene.ts';

/** Cuts paths to their clip box. A text or an image that reaches into the box stays whole. */
export function applyClip(mark: Mark): Mark[] {
  const { clip } = mark;
  if (!clip) return [mark];
  const bounds = unclippedBounds(mark);
  if (!bounds || !intersectBoxes(bounds, clip)) return [];

  const inside = boxCorners(bounds).every((corner) => boxContains(clip, corner));
  return inside || mark.kind !== 'path' ? [{ ...mark, clip: undefined }] : cutPath(mark, clip);
}

function cutPath(mark: PathMark, clip: Box): PathMark[] {
  const outlines = mark.path.map((subpath) => flatten(subpath));
  const areas = outlines
    .map((outline) => clipPolygon(outline, clip))
    .filter((area) => area.length > 2);
  const region = new Region([boxCorners(clip)]);
  const lines = outlines.flatMap((outline) => region.clipPolyline(outline));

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
