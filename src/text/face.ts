import type { Box } from '../geometry/box.ts';
import type { Path } from '../geometry/path.ts';
import type { PostScriptFont } from '../model/fonts.ts';

/** Glyphs are measured in this many units to the em, with y up. */
export const EM = 1000;

export interface Glyph {
  /** The Unicode text that it stands for. */
  readonly character: string;
  /** Its PostScript name, unique in its face. */
  readonly name: string;
  readonly advance: number;
  /** Around its ink; undefined for a space. */
  readonly box: Box | undefined;
}

export interface Face {
  /** The face's own PostScript name, such as NimbusRoman-Regular. */
  readonly name: string;
  /** The standard font that it stands for, which every PostScript device has. */
  readonly standardName?: PostScriptFont;
  /** Gives the same object each time for a character. */
  glyph(character: string): Glyph | undefined;
  /** To be filled by the non-zero rule. */
  outline(glyph: Glyph): Path;
}
