import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { texOptions } from '../../tex/shared/options.ts';

const { documentFont, documentFontSize, texFonts, allTex, verbose } = texOptions;

export const metapostOptions = declareOptions({
  header: {
    letter: 'd',
    type: 'path',
    value: 'FILE',
    help: "copy this file into the labels' LaTeX preamble",
  },
  input: {
    letter: 'i',
    type: 'text',
    value: 'FILE',
    help: "let the labels' LaTeX preamble \\input this file",
  },
  figurePerDepth: { letter: 'M', type: 'flag', help: 'write one figure for each depth' },
  prologues: {
    letter: 'p',
    type: 'number',
    value: 'NUMBER',
    min: 0,
    max: 3,
    integer: true,
    forgiving: true,
    help: "set MetaPost's prologues; 3 embeds the fonts",
  },
  documentFont,
  documentFontSize: { ...documentFontSize, letter: undefined },
  texFonts,
  allTex,
  verbose,
  withoutLatex: {
    letter: 'o',
    type: 'flag',
    help: 'set text with infont, so that MetaPost runs no LaTeX',
  },
});

export type MetapostSettings = OptionValues<typeof metapostOptions>;
