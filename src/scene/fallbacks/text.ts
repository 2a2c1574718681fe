import { modulo } from '../../geometry/point.ts';
import { textOutlines } from '../glyphs.ts';
import type { Mark, TextMark } from '../scene.ts';
import { isWhite } from './colors.ts';
import { type FallbackContext, warnOfLoss } from './context.ts';

/** Text stays text where the language can show it, and becomes outlines where it cannot. */
export function adaptText(mark: TextMark, context: FallbackContext): Mark[] {
  const { turnedText } = context.capabilities;
  const isTurned = modulo(mark.angle, 360) !== 0;
  const needsOutlines = (isTurned && turnedText === 'emulated') || !canShow(mark, context);
  // The outlines of LaTeX source would show the source, not what it stands for.
  if (needsOutlines && !mark.tex) return [textOutlines(mark)];
  if (!isTurned || turnedText === 'native') return [mark];
  warnOfLoss('text at an angle', mark, context);
  return [{ ...mark, angle: 0 }];
}

function canShow(mark: TextMark, { capabilities }: FallbackContext): boolean {
  const { text, colors, overpainting, showsText } = capabilities;
  const lacksWhite = colors === 'gray-fills' || overpainting === 'emulated';
  if (text === 'emulated' || (lacksWhite && isWhite(mark.color))) return false;
  return showsText?.(mark) ?? true;
}
