import { pathBounds, strokeBounds } from '../geometry/bounds.ts';
import { type Box, boxAround, boxCorners, Extent, intersectBoxes } from '../geometry/box.ts';
import { transformPoint } from '../geometry/matrix.ts';
import { glyphSpace, textOutlines } from './glyphs.ts';
import type { Mark, PathMark, TextMark } from './scene.ts';

/** The box around a mark's ink, or around its outline if it paints nothing. */
export function markBounds(mark: Mark): Box | undefined {
  const box = unclippedBounds(mark);
  return box && mark.clip ? intersectBoxes(box, mark.clip) : box;
}

export function unclippedBounds(mark: Mark): Box | undefined {
  switch (mark.kind) {
    case 'path':
      return pathMarkBounds(mark);
    case 'text':
      return textBounds(mark);
    case 'image':
      return mark.box;
  }
}

function pathMarkBounds({ path, pen }: PathMark): Box | undefined {
  if (!pen) return pathBounds(path);
  // A dash may end anywhere along the path, and its cap with it.
  const capped = pen.dash && pen.cap !== 'butt';
  if (!capped) return strokeBounds(path, pen);
  const extent = new Extent();
  const width = pen.cap === 'square' ? pen.width * Math.SQRT2 : pen.width;
  extent.addBox(strokeBounds(path, pen));
  extent.addBox(strokeBounds(path, { width, cap: 'round', join: 'round' }));
  return extent.box;
}

function textBounds(mark: TextMark): Box | undefined {
  const { ink, advance } = mark.line;
  // The corners of a slanted box stand well clear of the glyphs in it.
  if (ink && !mark.setByTex && mark.angle % 90 !== 0) return pathBounds(textOutlines(mark).path);

  // Blanks draw nothing, and count as an invisible box does.
  const corners = boxCorners(ink ?? { minX: 0, minY: 0, maxX: advance, maxY: 0 });
  const toPage = glyphSpace(mark);
  return boxAround(corners.map((corner) => transformPoint(toPage, corner)));
}
