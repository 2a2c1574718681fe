import { declareOptions, noEffect } from '../../src/options/declare.ts';

export const roundedArrowsOption = declareOptions({
  roundedArrows: { letter: 'r', type: 'flag', help: noEffect('arrowheads are drawn as shapes') },
});
