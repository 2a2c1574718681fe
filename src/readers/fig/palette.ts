import { type Color, type RgbColor, STANDARD_COLORS } from '../../model/color.ts';
import { DEFAULT_COLOR, FIRST_USER_COLOR } from '../../model/fig-codes.ts';
import type { ByteString } from '../../text/encodings.ts';

const DEFINITION = /^[ \t]*0(?:\.0*)?\s+(\d+)(?:\.0*)?\s+#([\da-f]{6})/gim;

/** A file's colours by number. They are gathered first, so that one defined too late still counts. */
export class Palette {
  readonly userColors: Record<string, RgbColor> = {};

  constructor(text: ByteString) {
    for (const [, digits = '', hex = ''] of text.matchAll(DEFINITION)) {
      const number = Number(digits);
      const isNew = number >= FIRST_USER_COLOR && !(number in this.userColors);
      if (isNew) this.userColors[number] = `#${hex.toLowerCase()}`;
    }
  }

  find(number: number): Color | undefined {
    if (number === DEFAULT_COLOR) return 'default';
    return number < FIRST_USER_COLOR ? STANDARD_COLORS[number]?.[1] : this.userColors[number];
  }
}
