import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { defineDriver } from '../../driver.ts';
import { TEX_SUPPORT } from '../shared/capabilities.ts';
import { texOptions, texSceneSettings } from '../shared/options.ts';

const pict2eOptions = declareOptions({
  ...texOptions,
  withoutEpic: {
    letter: 'e',
    type: 'flag',
    help: 'use \\circle, which the packages epic and eepic would redefine',
  },
  vectors: { letter: 'r', type: 'flag', help: "replace all arrowheads by LaTeX's \\vector" },
  vectorsFor: {
    letter: 'R',
    type: 'number',
    value: 'NUMBER',
    min: 1,
    integer: true,
    forgiving: true,
    help: "replace only the arrowhead with this number in xfig's list (3 is the filled triangle)",
  },
});

export type Pict2eSettings = OptionValues<typeof pict2eOptions>;

export const pict2e = defineDriver({
  names: ['pict2e'],
  description: 'LaTeX picture for the pict2e package',
  suffixes: ['.tex', '.pict2e'],
  capabilities: {
    ...TEX_SUPPORT,
    dashes: 'emulated',
    patterns: 'emulated',
    holes: 'non-zero',
    clipping: 'emulated',
  },
  options: pict2eOptions,
  adjust: texSceneSettings,
  write: async (...args) => (await import('./document.ts')).writePict2e(...args),
});
