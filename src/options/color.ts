import { FigconvertError, quote } from '../diagnostics.ts';
import type { RgbColor } from '../model/color.ts';
import { x11Color } from '../model/x11-colors.ts';

/** A colour as options take it: `#rgb`, `#rrggbb` or an X11 name. */
export function parseColor(text: string): RgbColor {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1]?.toLowerCase();
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;

  const named = x11Color(text);
  if (named) return named as RgbColor;
  throw new FigconvertError(`unknown colour ${quote(text)}`, {
    hint: 'give #rrggbb or an X11 name such as lightblue',
  });
}
