import { declareOptions, noEffect } from '../../../src/options/declare.ts';
import { parseArea } from './plotting.ts';

export const plotterOptions = declareOptions({
  ansiPaper: { letter: 'a', type: 'flag', help: noEffect('the drawing is not tied to a paper') },
  plotArea: {
    letter: 'd',
    type: 'text',
    value: 'X1,Y1,X2,Y2',
    forgiving: true,
    check: parseArea,
    help: 'draw only between these lower left and upper right corners, in inches',
  },
  rotated: { letter: 'P', type: 'flag', help: 'turn the drawing by a quarter turn, for portrait' },
  mirrored: {
    letter: 'v',
    type: 'flag',
    help: 'mirror the drawing, for the back of a transparency',
  },
});
