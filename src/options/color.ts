import { FigconvertError, quote } from '../diagnostics.ts';
import type { RgbColor } from '../model/color.ts';
import { x11Color } from '../model/x11-colors.ts';

/** A colour as options take it: an X11 name, or `#` and one to four digits for each of red, green and blue. */
export function parseColor(text: string): RgbColor {
  const digits = /^#((?:[\da-f]{3}){1,4})$/i.exec(text)?.[1]?.toLowerCase();
  if (digits) {
    const length = digits.length / 3;
    const byteAt = (start: number): string =>
      digits
        .slice(start, start + length)
        .repeat(2)
        .slice(0, 2);
    return `#${byteAt(0)}${byteAt(length)}${byteAt(2 * length)}`;
  }

  const named = x11Color(text);
  if (named) return named as RgbColor;
  throw new FigconvertError(`unknown colour ${quote(text)}`, {
    hint: 'give #rrggbb or an X11 name such as lightblue',
  });
}
