// The font that is in force at a place in a document.

import type { Color } from '../../../model/color.ts';
import { readColor } from '../../../text/tex/colors.ts';
import { SIZES } from '../../../text/tex/commands/fonts.ts';
import type { Expander } from '../../../text/tex/expander.ts';
import { Input, LabelState } from '../../../text/tex/input.ts';
import { braced, type Token, tokenize } from '../../../text/tex/tokens.ts';

type SizeName = keyof typeof SIZES;
/** In points: each size with its leading. */
export type SizeTable = Readonly<Record<SizeName, readonly [size: number, leading: number]>>;

export interface Font {
  /** Those of the document's class. */
  readonly sizes: SizeTable;
  /** In points. */
  readonly size: number;
  readonly leading: number;
  /** Such as `\bfseries`, the oldest first. */
  readonly declarations: readonly Token[];
  readonly color: Color;
}

const ELEVEN_POINT: SizeTable = {
  ...SIZES,
  tiny: [6, 7],
  scriptsize: [8, 9.5],
  footnotesize: [9, 11],
  small: [10, 12],
  normalsize: [10.95, 13.6],
};

const TWELVE_POINT: SizeTable = {
  ...ELEVEN_POINT,
  footnotesize: SIZES.normalsize,
  small: ELEVEN_POINT.normalsize,
  normalsize: [12, 14.5],
  large: SIZES.Large,
  Large: SIZES.LARGE,
  LARGE: SIZES.huge,
  huge: SIZES.Huge,
};

const TABLES = new Map([
  ['11', ELEVEN_POINT],
  ['12', TWELVE_POINT],
]);
/** Beamer and KOMA-Script. */
const ELEVEN_POINT_CLASS = /^(beamer|scr(artcl|reprt|book))$/;

const DECLARATIONS = new Set(
  tokenize(String.raw`\rm\sf\tt\bf\it\sl\sc\em\normalfont\boldmath\unboldmath\rmfamily\sffamily
    \ttfamily\bfseries\mdseries\itshape\slshape\upshape\scshape`),
);
/** Enough to hold a family, a series and a shape, however often a loop repeats them. */
const DECLARATIONS_KEPT = 6;

function normalFont(sizes: SizeTable): Font {
  const [size, leading] = sizes.normalsize;
  return { sizes, size, leading, declarations: [], color: 'default' };
}

export const PLAIN_FONT = normalFont(SIZES);

/** As at the start of the document, or of a float. */
export const normalOf = ({ sizes }: Font): Font => normalFont(sizes);

/** From the arguments of \documentclass. */
export function fontOfClass(options: string, name: string): Font {
  const usual = ELEVEN_POINT_CLASS.test(name) ? '11' : '10';
  return normalFont(TABLES.get(/\b(1[012])pt\b/.exec(options)?.[1] ?? usual) ?? SIZES);
}

/** What a command such as \small chooses. */
export function sizeFor(token: Token, { sizes }: Font): SizeTable[SizeName] | undefined {
  const name = token.slice(1);
  return Object.hasOwn(sizes, name) ? sizes[name as SizeName] : undefined;
}

/** Undefined unless the token is a command that switches the font. */
export function switched(font: Font, token: Token): Font | undefined {
  const [size, leading] = sizeFor(token, font) ?? [];
  if (size && leading) return { ...font, size, leading };
  if (!DECLARATIONS.has(token)) return undefined;
  if (token === '\\normalfont') return { ...font, declarations: [] };
  return { ...font, declarations: [...font.declarations, token].slice(-DECLARATIONS_KEPT) };
}

/** Reads the arguments of \color. */
export function colored(font: Font, input: Expander): Font {
  const model = input.optional();
  const tokens = [...(model ? ['[', ...model, ']'] : []), ...braced(input.argument())];
  return { ...font, color: readColor(new Input(tokens, new LabelState(input.macros))) };
}

export const selecting = (size: number, leading: number): Token[] =>
  tokenize(`\\fontsize{${size}}{${leading}}\\selectfont`);

/** By the letters in the names of Computer Modern's files. */
const FACES = new Map([
  ['r', '\\rmfamily'],
  ['b', '\\bfseries'],
  ['bx', '\\bfseries'],
  ['ti', '\\itshape'],
  ['sl', '\\slshape'],
  ['csc', '\\scshape'],
  ['ss', '\\sffamily'],
  ['tt', '\\ttfamily'],
]);

/** For plain TeX's \font: the declaration that chooses a file such as cmbx8, and the size of its design. */
export function faceOf(file: string): { declaration: Token; size: number } | undefined {
  const [, letters = '', size] = /^cm([a-z]+)(\d+)$/.exec(file) ?? [];
  const declaration = FACES.get(letters);
  return declaration ? { declaration, size: Number(size) } : undefined;
}
