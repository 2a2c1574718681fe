import {
  documentStyle,
  type Font,
  type FontFamily,
  fontTraits,
  isLatexFont,
  isSymbolFont,
  type LatexFont,
} from '../../../src/model/fonts.ts';
import { points } from './units.ts';

/** PSNFSS's names: the family, its plain and bold series, and its slanted shape. */
const FAMILIES: Record<
  FontFamily,
  readonly [family: string, plain: string, bold: string, slanted: string]
> = {
  Times: ['ptm', 'm', 'b', 'it'],
  AvantGarde: ['pag', 'm', 'db', 'sl'],
  Bookman: ['pbk', 'l', 'db', 'it'],
  Courier: ['pcr', 'm', 'b', 'sl'],
  Helvetica: ['phv', 'm', 'b', 'sl'],
  'Helvetica-Narrow': ['phv', 'mc', 'bc', 'sl'],
  NewCenturySchlbk: ['pnc', 'm', 'b', 'it'],
  Palatino: ['ppl', 'm', 'b', 'it'],
  ZapfChancery: ['pzc', 'm', 'm', 'it'],
  Symbol: ['psy', 'm', 'm', 'n'],
  ZapfDingbats: ['pzd', 'm', 'm', 'n'],
};

const LATEX_SWITCHES: Record<LatexFont, string> = {
  'latex-default': '',
  'latex-roman': '\\rmfamily',
  'latex-bold': '\\bfseries',
  'latex-italic': '\\itshape',
  'latex-sans': '\\sffamily',
  'latex-typewriter': '\\ttfamily',
};

export const LEADING = 1.2;
/** In bp: TeX refuses a font of 2,048 pt or more. */
const LARGEST_FONT = 2000;
const SMALLEST_FONT = 0.01;

/** The size and the line spacing, as bare numbers of points. */
export function sizeAndLeading(size: number): [size: string, leading: string] {
  const usable = Math.min(Math.max(size, SMALLEST_FONT), LARGEST_FONT);
  return [points(usable), points(usable * LEADING)];
}

export const sizeCommand = (size: number): string =>
  `\\fontsize{${sizeAndLeading(size).join('}{')}}`;

/** The names by which LaTeX selects a PostScript font. */
export function nfssNames(font: Font): Record<'family' | 'series' | 'shape', string> {
  const traits = fontTraits(font);
  const [family, plain, bold, slanted] = FAMILIES[traits.family];
  return { family, series: traits.bold ? bold : plain, shape: traits.italic ? slanted : 'n' };
}

export function fontCommand(font: Font): string {
  if (isLatexFont(font)) return `\\normalfont${LATEX_SWITCHES[font]}`;
  const { family, series, shape } = nfssNames(font);
  return `\\usefont{${isSymbolFont(font) ? 'U' : 'T1'}}{${family}}{${series}}{${shape}}`;
}

/** The document's own font that is most like a PostScript font. */
export function documentFontCommand(font: Font): string {
  if (isLatexFont(font)) return fontCommand(font);
  const { family, bold, italic } = documentStyle(font);
  return fontCommand(`latex-${family}`) + (bold ? '\\bfseries' : '') + (italic ? '\\itshape' : '');
}
