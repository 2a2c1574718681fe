import { MITER_LIMIT, pathBounds, strokeBounds } from '../geometry/bounds.ts';
import {
  type Box,
  boxAround,
  boxCorners,
  boxHolds,
  Extent,
  intersectBoxes,
} from '../geometry/box.ts';
import { transformPoint } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import { EM } from '../text/face.ts';
import { glyphOutlines, glyphSpace } from './glyphs.ts';
import type { Mark, Page, PathMark, TextMark } from './scene.ts';

/**
 * In bp: half a pixel at 48 dpi. Ghostscript rounds a page to the nearest pixel at its top and right,
 * and loses a line whose middle is nearer to the edge than that.
 */
export const LINE_CLEARANCE = 0.75;

/** Collects the box around marks. Only those that may touch its edge are measured, which is slow. */
export class MarkExtent {
  private readonly extent = new Extent();
  private readonly outliers: Mark[] = [];

  /** The box reaches `clearance` above and right of a line's middle. */
  constructor(private readonly clearance: number) {}

  add(mark: Mark): void {
    if (isWellWithin(mark, this.extent, this.clearance)) return;
    this.outliers.push(mark);
    if (mark.kind !== 'path' || mark.clip || mark.path.isEmpty) return;
    this.extent.add(mark.path.start);
    this.extent.add(mark.path.end);
  }

  measure(): Box | undefined {
    const { extent, clearance } = this;
    for (const mark of this.outliers) {
      const box = isWellWithin(mark, extent, clearance) ? undefined : markBounds(mark);
      if (!box) continue;
      // A picture's box must not depend on whether a frame stands in for it.
      const pen = mark.kind === 'path' && mark.source?.kind !== 'picture' ? mark.pen : undefined;
      const slack = pen ? Math.max(clearance - pen.width / 2, 0) : 0;
      extent.addXY(box.minX, box.minY);
      extent.addXY(box.maxX + slack, box.maxY + slack);
    }
    return extent.box;
  }
}

/** Whether a mark is surely `margin` inside a box. Much quicker to find than its true bounds. */
export function isWellWithin(mark: Mark, box: Box, margin = 0): boolean {
  if (mark.kind === 'image') return false;
  if (mark.kind === 'path') {
    // Nothing reaches further from a line than a mitre.
    return mark.path.liesWithin(box, margin + ((mark.pen?.width ?? 0) * MITER_LIMIT) / 2);
  }
  const { position, line, size } = mark;
  const { ink, advance } = line;
  // However it is aligned and turned.
  const along = Math.abs(advance) + (ink ? Math.max(-ink.minX, ink.maxX - advance, 0) : 0);
  const across = ink ? Math.max(-ink.minY, ink.maxY) : 0;
  return boxHolds(box, position.x, position.y, margin + ((along + across) * size) / EM);
}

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
  // The corners of a slanted box stand well clear of the glyphs in it.
  const isSlanted = mark.line.ink && !mark.setByTex && mark.angle % 90 !== 0;
  if (!isSlanted) return boxAround(textCorners(mark));
  const extent = new Extent();
  for (const outline of glyphOutlines(mark)) extent.addBox(pathBounds(outline));
  return extent.box;
}

function textCorners(mark: TextMark): Point[] {
  const { ink, advance } = mark.line;
  // Blanks draw nothing, and count as an invisible box does.
  const corners = boxCorners(ink ?? { minX: 0, minY: 0, maxX: advance, maxY: 0 });
  const toPage = glyphSpace(mark);
  return corners.map((corner) => transformPoint(toPage, corner));
}

export function pageBounds({ width, height }: Pick<Page, 'width' | 'height'>): Box {
  return { minX: 0, minY: 0, maxX: width, maxY: height };
}
