import { declareOptions, noEffect, type OptionValues } from '../../../src/options/declare.ts';
import { anonymousOption } from '../../shared/options.ts';
import { texOptions, twelfthsOption } from '../shared/options.ts';
import { parseWidth } from './widths.ts';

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
