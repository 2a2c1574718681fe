import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { texOptions } from '../shared/options.ts';

export const tikzOptions = declareOptions({
  ...texOptions,
  editable: {
    type: 'flag',
    help: 'write named nodes and the lines that join them; shapes may move 2 bp and labels 5 bp',
  },
  fixedSize: {
    letter: 'W',
    type: 'flag',
    help: 'leave out the code that lets \\XFigwidth and \\XFigheight resize the figure',
  },
  overlays: {
    type: 'flag',
    help: 'show one more depth on each slide of a beamer frame, deepest first',
  },
});

export type TikzSettings = OptionValues<typeof tikzOptions>;
