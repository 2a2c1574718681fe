import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import { BP_PER_CM, BP_PER_INCH, BP_PER_MM, BP_PER_PT } from '../../../src/model/units.ts';
import { declareOptions, noEffect, type OptionValues } from '../../../src/options/declare.ts';
import { anonymousOption } from '../../shared/options.ts';
import { texOptions, twelfthsOption } from '../shared/options.ts';

/** In bp: the widths of LaTeX's two line fonts. */
export const THIN_LINE = 0.4 * BP_PER_PT;
export const THICK_LINE = 0.8 * BP_PER_PT;

const TEX_UNITS = new Map([
  ['pt', BP_PER_PT],
  ['pc', 12 * BP_PER_PT],
  ['bp', 1],
  ['in', BP_PER_INCH],
  ['cm', BP_PER_CM],
  ['mm', BP_PER_MM],
]);

export function parseWidth(dimension: string): number {
  const [, number, unit = ''] = /^\s*([\d.]+)\s*([a-z]+)\s*$/.exec(dimension.toLowerCase()) ?? [];
  const width = Number(number) * (TEX_UNITS.get(unit) ?? NaN);
  if (width > 0 && width <= BP_PER_INCH) return width;
  throw new FigconvertError(`${quote(dimension)} is not a line width`, {
    hint: `give up to one inch, as a number and one of ${[...TEX_UNITS.keys()].join(', ')}`,
  });
}

const MAX_THICKNESS = 1000;
const FACTOR = { type: 'number', value: 'FACTOR', min: 0.01, max: 100, forgiving: true } as const;
const THICKNESS = {
  letter: 'l',
  type: 'number',
  value: 'THICKNESS',
  min: 0,
  max: MAX_THICKNESS,
  integer: true,
  forgiving: true,
} as const;

export const latexOptions = declareOptions({
  ...texOptions,
  dashMagnification: {
    ...FACTOR,
    letter: 'd',
    help: "scale the length of dashes by this, in place of the drawing's magnification",
  },
  thinUpTo: {
    ...THICKNESS,
    help: 'use only \\thinlines, and \\thicklines for lines above this xfig thickness',
  },
});

export const epicOptions = declareOptions({
  ...texOptions,
  stripPictureSuffix: { type: 'flag', help: texOptions.stripPictureSuffix.help },
  arrowheadDivisor: { ...FACTOR, letter: 'd', help: 'divide the size of arrowheads by this' },
  thickFrom: {
    ...THICKNESS,
    help: 'use only \\thinlines, and \\thicklines for lines of this xfig thickness or more',
  },
  twoLineWidths: { letter: 'w', type: 'flag', help: 'the same as -l 2, unless -l is given' },
  variableLineWidths: {
    letter: 'W',
    type: 'flag',
    help: 'with -l or -w, let the thick lines keep their own widths',
  },
  rotateText: {
    letter: 'R',
    type: 'flag',
    dummyArgument: true,
    help: noEffect('text is always rotated'),
  },
  ...twelfthsOption,
  dashStretch: {
    letter: 't',
    type: 'number',
    value: 'PERCENT',
    min: -99,
    max: 1000,
    help: "draw more dashes (above 30) or fewer (below) by changing the gaps, like epic's \\dashlinestretch",
  },
});

export const pictexOptions = declareOptions({
  ...texOptions,
  ...anonymousOption,
  lineWidth: {
    letter: 'l',
    type: 'text',
    value: 'DIMEN',
    forgiving: true,
    check: parseWidth,
    help: 'draw all lines this wide, such as 1pt or 0.2mm',
  },
  plotSymbol: {
    letter: 'p',
    type: 'text',
    value: 'TEX',
    help: 'build slanted lines and curves from this symbol',
  },
  noRotation: {
    letter: 'r',
    type: 'flag',
    help: 'do without \\rotatebox: draw text at an angle as outlines',
  },
});

export type LatexSettings = OptionValues<typeof latexOptions>;
export type EpicSettings = OptionValues<typeof epicOptions>;
export type PictexSettings = OptionValues<typeof pictexOptions>;
