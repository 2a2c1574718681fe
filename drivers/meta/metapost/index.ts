import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { defineDriver } from '../../driver.ts';
import { TEX_SUPPORT } from '../../tex/shared/capabilities.ts';
import { texOptions, texSceneSettings } from '../../tex/shared/options.ts';
import { isInPlainFont } from './fonts.ts';

/** In bp. MetaPost's numbers end at 32,767. */
const MAX_SIDE = 30_000;

const { documentFont, documentFontSize, texFonts, allTex, verbose } = texOptions;

const metapostOptions = declareOptions({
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

export const mp = defineDriver({
  names: ['mp', 'metapost'],
  description: 'MetaPost',
  suffixes: ['.mp'],
  capabilities: {
    ...TEX_SUPPORT,
    patterns: 'emulated',
    holes: 'emulated',
    clipping: 'emulated',
    pictures: 'lost',
    maxSide: MAX_SIDE,
  },
  options: metapostOptions,
  adjust: (settings) =>
    settings.withoutLatex
      ? { capabilities: { text: 'native', showsText: isInPlainFont } }
      : texSceneSettings(settings),
  write: async (...args) => (await import('./document.ts')).writeMetapost(...args),
});
