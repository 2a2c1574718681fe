import type { Budget } from '../../budget.ts';
import { type Box, boxCorners, boxEncloses, intersectBoxes } from '../../geometry/box.ts';
import { clipPolygon, Region } from '../../geometry/clip.ts';
import { polylines } from '../../geometry/path.ts';
import { unclippedBounds } from '../bounds.ts';
import { cuttingMeter, polylinesOf } from '../costs.ts';
import { interiorOf, strokeOf } from '../derive.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark, PathMark } from '../scene.ts';

/** Where a mark lies in relation to its clip box. */
export function placeInClip(mark: Mark): 'inside' | 'across' | 'outside' {
  const { clip } = mark;
  if (!clip) return 'inside';
  const bounds = unclippedBounds(mark);
  if (!bounds || !intersectBoxes(bounds, clip)) return 'outside';
  return boxEncloses(clip, bounds) ? 'inside' : 'across';
}

/** Cuts paths to their clip box. A text or an image that reaches into the box stays whole. */
export function applyClip(mark: Mark, budget: Budget): Mark[] {
  const { clip } = mark;
  if (!clip) return [mark];
  const place = placeInClip(mark);
  if (place === 'outside') return [];
  return place === 'inside' || mark.kind !== 'path'
    ? [{ ...mark, clip: undefined }]
    : cutPath(mark, clip, budget);
}

/** The same, with a warning for what stays whole. */
export function clipOrWarn(mark: Mark, { language, report, budget }: SceneRequest): Mark[] {
  if (mark.kind !== 'path' && placeInClip(mark) === 'across') {
    const what = mark.kind === 'image' ? 'a picture' : 'this text';
    report.warn(`${language} cannot clip ${what}; it is shown whole`, { line: mark.source?.line });
  }
  return applyClip(mark, budget);
}

function cutPath(mark: PathMark, clip: Box, budget: Budget): PathMark[] {
  const outlines = polylinesOf(mark, budget);
  const meter = cuttingMeter(mark, budget);
  const areas = outlines
    .map((outline) => clipPolygon(outline, clip))
    .filter((area) => area.length > 2);
  const region = new Region([boxCorners(clip)], meter);
  const lines = outlines.flatMap((outline) => region.clipPolyline(outline, meter));

  const cut = { ...mark, clip: undefined, arrows: undefined };
  return [
    { ...interiorOf(cut), path: polylines(areas, true) },
    { ...strokeOf(cut), path: polylines(lines) },
  ];
}
