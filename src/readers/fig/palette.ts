import type { ByteString } from '../../bytes.ts';
import { type Color, type RgbColor, STANDARD_COLORS } from '../../model/color.ts';
import { DEFAULT_COLOR, FIRST_USER_COLOR } from '../../model/fig-codes.ts';

const DEFINITION = /(?:^|\n)[ \t]*0(?:\.0*)?\s+(\d+)(?:\.0*)?\s+#([\da-f]{6}).*$/i;

/** A file's colours by number. They are gathered first, so that one defined too late still counts. */
export class Palette {
  readonly userColors: Record<string, RgbColor> = {};

  /** Takes the definition that ends in the passage's last line, if any. */
  gather(passage: ByteString): void {
    const found = DEFINITION.exec(passage);
    const number = Number(found?.[1]);
    const isNew = number >= FIRST_USER_COLOR && !(number in this.userColors);
    if (isNew && found?.[2]) this.userColors[number] = `#${found[2].toLowerCase()}`;
  }

  find(number: number): Color | undefined {
    if (number === DEFAULT_COLOR) return 'default';
    return number < FIRST_USER_COLOR ? STANDARD_COLORS[number]?.[1] : this.userColors[number];
  }
}
