import { BLACK, type Color, toGray, toRgb, WHITE } from '../../model/color.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark, PathMark } from '../scene.ts';
import { warnOfLoss } from './context.ts';

/** A colour with no channel below this cannot be told from the paper. */
const PALEST_INK = 250;

export function isWhite(color: Color): boolean {
  const { r, g, b } = toRgb(color);
  return Math.min(r, g, b) >= PALEST_INK;
}

/** Fills become greys, and so do lines and text, unless the language has them only in black. */
export function reduceColors(mark: Mark, context: SceneRequest): Mark[] {
  if (mark.kind === 'image') return [mark];
  const toInk = context.capabilities.colors === 'gray' ? toGray : toBlackOrWhite;
  const reduce = (color: Color, reduction: (color: Color) => Color): Color => {
    const reduced = reduction(color);
    // The grey frame of a missing picture is ours, and has had its warning.
    if (reduced !== color && mark.source?.kind !== 'picture') warnOfLoss('colours', mark, context);
    return reduced;
  };
  if (mark.kind === 'text') return [{ ...mark, color: reduce(mark.color, toInk) }];

  const fill = mark.fill && reduce(mark.fill, isInkLike(mark) ? toInk : toGray);
  const pattern = mark.pattern && { ...mark.pattern, color: reduce(mark.pattern.color, toInk) };
  const pen = mark.pen && { ...mark.pen, color: reduce(mark.pen.color, toInk) };
  return [{ ...mark, fill, pattern, pen }];
}

/** Glyphs and arrowheads must match the text and the lines around them. */
export function isInkLike({ role }: PathMark): boolean {
  return role === 'glyphs' || role === 'arrowhead';
}

function toBlackOrWhite(color: Color): Color {
  if (color === 'default') return color;
  return isWhite(color) ? WHITE : BLACK;
}
