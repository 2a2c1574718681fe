import { flattenAll } from '../../../src/geometry/flatten.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { distance } from '../../../src/geometry/point.ts';
import { luminance, toRgb } from '../../../src/model/color.ts';
import type { Mark, PathMark } from '../../../src/scene/scene.ts';
import type { PixelGrid } from './grid.ts';

/** In pixels. An outline this wide covers all the pixels that its path runs through. */
const COVERING_WIDTH = 2;
/** Of 255. A thinner one lets up to an eighth through, which is not seen in a line that stands out so much. */
const MASKING_CONTRAST = 64;
/** Pixels are taken together in squares, so that there are at most so many of them. */
const MAX_CELLS = 1_000_000;
const LOOKS_PER_CELL = 2;
const NO_FILL = 0;

/**
 * The fills whose edges run through the same pixels. Two smooth edges that each cover half a pixel
 * would together cover only three quarters of it, and what lies below would show as a seam.
 */
export function touchingFills(marks: readonly Mark[], grid: PixelGrid): Set<Mark> {
  const touching = new Set<Mark>();
  const fills = marks.filter((mark) => mark.kind === 'path').filter((mark) => isBare(mark, grid));
  if (fills.length < 2) return touching;

  const cells = cellsOf(grid);
  // Fills are counted from 1.
  const lastFillIn = new Uint32Array(cells.across * cells.up);
  for (const [index, fill] of fills.entries()) {
    alongEdges(fill, cells, (cell) => {
      const other = lastFillIn[cell] ?? NO_FILL;
      if (other === index + 1) return;
      if (other !== NO_FILL) touching.add(fill).add(itemAt(fills, other - 1));
      lastFillIn[cell] = index + 1;
    });
  }
  return touching;
}

/** Whether it is the fill of an object, with no outline that would hide a seam. */
function isBare({ fill, pen, role }: PathMark, { pixelsPerBp }: PixelGrid): boolean {
  if (!fill || role) return false;
  if (!pen || pen.dash) return true;
  const contrast = Math.abs(luminance(toRgb(pen.color)) - luminance(toRgb(fill)));
  return pen.width * pixelsPerBp < COVERING_WIDTH && contrast < MASKING_CONTRAST;
}

/** Squares of whole pixels that cover the page, numbered row by row. */
type Cells = Record<'across' | 'up' | 'perBp', number>;

function cellsOf({ width, height, pixelsPerBp }: PixelGrid): Cells {
  const side = Math.ceil(Math.sqrt((width * height) / MAX_CELLS));
  const [across, up] = [Math.ceil(width / side), Math.ceil(height / side)];
  return { across, up, perBp: pixelsPerBp / side };
}

function alongEdges({ path }: PathMark, cells: Cells, visit: (cell: number) => void): void {
  const { across, up, perBp } = cells;
  for (const corners of flattenAll(path.closed())) {
    for (let index = 1; index < corners.length; index++) {
      const from = itemAt(corners, index - 1);
      const to = itemAt(corners, index);
      const looks = Math.ceil(distance(from, to) * perBp * LOOKS_PER_CELL);
      for (let look = 0; look < looks; look++) {
        const column = Math.floor((from.x + ((to.x - from.x) * look) / looks) * perBp);
        const row = Math.floor((from.y + ((to.y - from.y) * look) / looks) * perBp);
        if (column >= 0 && column < across && row >= 0 && row < up) visit(row * across + column);
      }
    }
  }
}
