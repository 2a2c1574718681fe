import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { texOptions } from '../shared/options.ts';

export const pict2eOptions = declareOptions({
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
