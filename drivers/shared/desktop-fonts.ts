import {
  type FontFamily,
  fontTraits,
  isSymbolFont,
  postScriptFontFor,
} from '../../src/model/fonts.ts';
import type { TextMark } from '../../src/scene/scene.ts';
import { EM } from '../../src/text/face.ts';
import { bundledFace } from '../../src/text/font-store.ts';

/** The families of Windows and its office programs that stand for the standard ones. */
const FAMILIES: Record<FontFamily, string> = {
  Times: 'Times New Roman',
  AvantGarde: 'Century Gothic',
  Bookman: 'Bookman Old Style',
  Courier: 'Courier New',
  Helvetica: 'Arial',
  'Helvetica-Narrow': 'Arial Narrow',
  NewCenturySchlbk: 'Century Schoolbook',
  Palatino: 'Palatino Linotype',
  ZapfChancery: 'Monotype Corsiva',
  Symbol: 'Symbol',
  ZapfDingbats: 'Wingdings',
};

export function desktopFont({ font }: TextMark): { name: string; bold: boolean; italic: boolean } {
  const { family, bold, italic } = fontTraits(font);
  return { name: FAMILIES[family], bold, italic };
}

/** Whether another program can show the text by naming its font: all of it is in one text face. */
export function isStandardText({ font, line }: TextMark): boolean {
  const name = postScriptFontFor(font);
  return !isSymbolFont(name) && line.runs.every(({ face }) => face.standardName === name);
}

/** In bp. Drafting formats give the size of text as the height of its capitals. */
export function capitalHeight({ font, size }: TextMark): number {
  return ((bundledFace(postScriptFontFor(font)).glyph('H')?.box?.maxY ?? EM) * size) / EM;
}
