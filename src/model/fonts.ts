/** The 35 standard PostScript fonts, in xfig's order. */
export const POSTSCRIPT_FONTS = [
  'Times-Roman',
  'Times-Italic',
  'Times-Bold',
  'Times-BoldItalic',
  'AvantGarde-Book',
  'AvantGarde-BookOblique',
  'AvantGarde-Demi',
  'AvantGarde-DemiOblique',
  'Bookman-Light',
  'Bookman-LightItalic',
  'Bookman-Demi',
  'Bookman-DemiItalic',
  'Courier',
  'Courier-Oblique',
  'Courier-Bold',
  'Courier-BoldOblique',
  'Helvetica',
  'Helvetica-Oblique',
  'Helvetica-Bold',
  'Helvetica-BoldOblique',
  'Helvetica-Narrow',
  'Helvetica-Narrow-Oblique',
  'Helvetica-Narrow-Bold',
  'Helvetica-Narrow-BoldOblique',
  'NewCenturySchlbk-Roman',
  'NewCenturySchlbk-Italic',
  'NewCenturySchlbk-Bold',
  'NewCenturySchlbk-BoldItalic',
  'Palatino-Roman',
  'Palatino-Italic',
  'Palatino-Bold',
  'Palatino-BoldItalic',
  'Symbol',
  'ZapfChancery-MediumItalic',
  'ZapfDingbats',
] as const;

/** The fonts of the surrounding LaTeX document, in xfig's order. */
export const LATEX_FONTS = [
  'latex-default',
  'latex-roman',
  'latex-bold',
  'latex-italic',
  'latex-sans',
  'latex-typewriter',
] as const;

export type PostScriptFont = (typeof POSTSCRIPT_FONTS)[number];
export type LatexFont = (typeof LATEX_FONTS)[number];
export type Font = PostScriptFont | LatexFont;

/** What is drawn for a LaTeX font where there is no LaTeX document. */
const STAND_INS: Record<LatexFont, PostScriptFont> = {
  'latex-default': 'Times-Roman',
  'latex-roman': 'Times-Roman',
  'latex-bold': 'Times-Bold',
  'latex-italic': 'Times-Italic',
  'latex-sans': 'Helvetica',
  'latex-typewriter': 'Courier',
};

export const isLatexFont = (font: Font): font is LatexFont => font in STAND_INS;

export function postScriptFontFor(font: Font): PostScriptFont {
  return isLatexFont(font) ? STAND_INS[font] : font;
}

/** These two hold no Latin letters, and have 8-bit encodings of their own. */
export type SymbolFont = 'Symbol' | 'ZapfDingbats';

export function isSymbolFont(font: string): font is SymbolFont {
  return font === 'Symbol' || font === 'ZapfDingbats';
}

export type FontFamily =
  | 'Times'
  | 'AvantGarde'
  | 'Bookman'
  | 'Courier'
  | 'Helvetica'
  | 'Helvetica-Narrow'
  | 'NewCenturySchlbk'
  | 'Palatino'
  | 'ZapfChancery'
  | SymbolFont;

export interface FontTraits {
  readonly family: FontFamily;
  readonly bold: boolean;
  readonly italic: boolean;
}

export function fontTraits(font: Font): FontTraits {
  const name = postScriptFontFor(font);
  return {
    family: name.replace(/-(?!Narrow).*/, '') as FontFamily,
    bold: /Bold|Demi/.test(name),
    italic: /Italic|Oblique/.test(name),
  };
}

export interface DocumentStyle extends Omit<FontTraits, 'family'> {
  readonly family: 'roman' | 'sans' | 'typewriter';
}

/** The one among a LaTeX document's own fonts that is most like a font. */
export function documentStyle(font: Font): DocumentStyle {
  const { family, bold, italic } = fontTraits(font);
  if (family === 'Courier') return { family: 'typewriter', bold, italic };
  const isSans = family === 'AvantGarde' || family.startsWith('Helvetica');
  return { family: isSans ? 'sans' : 'roman', bold, italic };
}

/** PSNFSS's names: the family, its plain and bold series, and its slanted shape. */
export const NFSS_FAMILIES: Record<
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
