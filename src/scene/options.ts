import { MAX_MAGNIFICATION, MIN_MAGNIFICATION } from '../limits.ts';
import { parseColor } from '../options/color.ts';
import { declareOptions, type OptionValues } from '../options/declare.ts';
import { parseGrid } from './page/grid.ts';
import type { Restyle } from './restyle.ts';
import { parseFont } from './marks/text/fonts.ts';

const MAX_MARGIN = 10_000;

/** The options of every language that draws. A language may give a letter another meaning. */
export const sceneOptions = declareOptions({
  magnification: {
    letter: 'm',
    type: 'number',
    value: 'FACTOR',
    min: MIN_MAGNIFICATION,
    max: MAX_MAGNIFICATION,
    help: "scale the drawing, in place of the file's own magnification",
  },
  maxSize: {
    letter: 'Z',
    type: 'number',
    value: 'LENGTH',
    min: 0.001,
    max: 100_000,
    help: 'scale the longer side to this many inches, or centimetres in a metric drawing',
  },
  depths: {
    letter: 'D',
    type: 'text',
    value: 'LIST',
    help: 'keep (+10,40:60) or drop (-10,40:60) these depths',
  },
  cropToDepths: { letter: 'K', type: 'flag', help: 'fit the page to the depths that are kept' },
  border: {
    letter: 'b',
    type: 'number',
    value: 'BP',
    min: -MAX_MARGIN,
    max: MAX_MARGIN,
    help: 'leave a margin of this many points (1/72 inch) on each side',
  },
  background: {
    letter: 'g',
    type: 'text',
    value: 'COLOR',
    off: 'none',
    forgiving: true,
    check: parseColor,
    help: 'paint the page in this colour: #rrggbb, an X11 name, or none',
  },
  grid: {
    letter: 'G',
    type: 'text',
    value: 'MINOR[:MAJOR][UNIT]',
    forgiving: true,
    check: (spec: string) => parseGrid(spec, 'inches'),
    help: 'draw a grid behind the drawing, such as .25:1cm or :1/2in',
  },
  lineScale: {
    type: 'number',
    value: 'FACTOR',
    min: 0.01,
    max: 100,
    help: 'multiply the width of every line by this',
  },
  grayscale: { letter: 'N', type: 'flag', help: 'turn all colours into greys' },
  font: {
    letter: 'f',
    type: 'text',
    value: 'NAME',
    forgiving: true,
    check: parseFont,
    help: 'replace the default font: rm, bf, it, sf, tt or one of the 35 PostScript names',
  },
  fontSize: {
    letter: 's',
    type: 'number',
    value: 'POINTS',
    min: 0.1,
    max: 10_000,
    off: '0',
    forgiving: true,
    help: "set all text in this size, before magnification; 0 keeps the drawing's sizes",
  },
  trueFontSize: {
    letter: 'F',
    type: 'flag',
    help: "draw text in points of 1/72 inch, not xfig's traditional 1/80 inch",
  },
  keepFontSize: { type: 'flag', help: 'let magnification scale the drawing but not its text' },
  showHiddenText: { type: 'flag', help: 'draw text that is flagged as hidden' },
  fallbackFont: {
    type: 'paths',
    value: 'FILE',
    help: 'an OpenType or TrueType font for characters that the standard fonts lack',
  },
  texLabels: {
    type: 'choice',
    choices: ['typeset', 'literal'],
    help: 'typeset text that is flagged as TeX, or draw its source (the default in eps and ps)',
  },
  macros: {
    type: 'paths',
    value: 'FILE',
    help: 'read the definitions for TeX labels from a preamble, a style file or a whole paper',
  },
  picturePath: { type: 'paths', value: 'DIR', help: 'also look for imported pictures here' },
  page: {
    type: 'number',
    value: 'N',
    min: 1,
    integer: true,
    help: 'convert only this page of a drawing that has several',
  },
});

/** The general options, and what a driver may ask for by options of its own. */
export type SceneSettings = OptionValues<typeof sceneOptions> & {
  /** Treat all text as flagged TeX. */
  allTextIsTex?: boolean;
  /** Treat the colour with this xfig number as the default colour. */
  documentColor?: number;
  /** One page for each depth, deepest first, each adding to the last. */
  overlays?: boolean;
  restyle?: Restyle;
  /** The output does not show pictures, so they are not opened. */
  skipPictures?: boolean;
};
