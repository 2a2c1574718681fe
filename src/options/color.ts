import { FigconvertError, quote } from '../diagnostics.ts';
import type { RgbColor } from '../model/color.ts';
import { x11Color } from '../model/x11-colors.ts';

const HEXADECIMAL = /^#(?:[\da-f]{3}){1,4}$/i;

/** The digits for red, green and blue, of which `#` is followed by one to four each. */
export function hexadecimalChannels(text: string): string[] | undefined {
  if (!HEXADECIMAL.test(text)) return undefined;
  const length = (text.length - 1) / 3;
  return [0, 1, 2].map((channel) => text.slice(1 + channel * length, 1 + (channel + 1) * length));
}

/** A colour as X11 takes it: by name, or in hexadecimal. */
export function findColor(text: string): RgbColor | undefined {
  // A lone digit is doubled, so that #fff is white; of more, the first two count.
  const bytes = hexadecimalChannels(text)?.map((digits) => digits.repeat(2).slice(0, 2));
  return bytes ? `#${bytes.join('').toLowerCase()}` : (x11Color(text) as RgbColor | undefined);
}

export function parseColor(text: string): RgbColor {
  const color = findColor(text);
  if (color) return color;
  throw new FigconvertError(`unknown colour ${quote(text)}`, {
    hint: 'give #rrggbb or an X11 name such as lightblue',
  });
}
