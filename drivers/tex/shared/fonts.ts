import {
  documentStyle,
  type Font,
  fontTraits,
  isLatexFont,
  isSymbolFont,
  type LatexFont,
  NFSS_FAMILIES,
} from '../../../src/model/fonts.ts';
import { points } from './units.ts';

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
  const [family, plain, bold, slanted] = NFSS_FAMILIES[traits.family];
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
