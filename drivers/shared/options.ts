import { PAPER_NAMES } from '../../src/model/paper.ts';
import { declareOptions, noEffect, type OptionValues } from '../../src/options/declare.ts';

const MAX_OFFSET = 100_000;
const OFFSET = { type: 'number', value: 'BP', min: -MAX_OFFSET, max: MAX_OFFSET } as const;
const BOX = { type: 'text', value: "'W [H X Y]'", group: 'box' } as const;
const ORIENTATION = { type: 'flag', dummyArgument: true, group: 'orientation' } as const;
const PLACEMENT = { type: 'flag', group: 'placement' } as const;
const SHEETS = { type: 'flag', group: 'sheets' } as const;

export const sheetOptions = declareOptions({
  paper: {
    letter: 'z',
    type: 'choice',
    choices: PAPER_NAMES,
    value: 'SIZE',
    help: 'the paper: Letter, Legal, Tabloid, Ledger, A to E, A0 to A9 or B0 to B10',
  },
  landscape: { ...ORIENTATION, letter: 'l', help: 'turn the paper on its side' },
  portrait: { ...ORIENTATION, letter: 'p', help: 'keep the paper upright' },
});

export const paperOptions = declareOptions({
  ...sheetOptions,
  center: { ...PLACEMENT, letter: 'c', help: 'centre the drawing on the paper' },
  flushLeft: {
    ...PLACEMENT,
    letter: 'e',
    help: "put the drawing's origin on the paper's top left corner",
  },
  offsetX: { ...OFFSET, letter: 'x', help: 'move the drawing to the right on the paper' },
  offsetY: { ...OFFSET, letter: 'y', help: 'move the drawing up on the paper' },
  poster: { ...SHEETS, letter: 'M', help: 'spread a large drawing over several sheets' },
  singleSheet: {
    ...SHEETS,
    letter: 'o',
    help: 'print on one sheet, even if the drawing asks for a poster',
  },
  overlap: { letter: 'O', type: 'flag', help: "let a poster's sheets overlap by a tenth" },
});

export const cropOptions = declareOptions({
  boundingBox: {
    ...BOX,
    letter: 'B',
    help: "set the page's size and corner, in inches or centimetres, with X from the drawing's origin",
  },
  relativeBox: {
    ...BOX,
    letter: 'R',
    help: "the same, with X and Y from the drawing's lower left corner",
  },
});

export const anonymousOption = declareOptions({
  anonymous: { letter: 'a', type: 'flag', help: noEffect("a user's name is never written") },
});

export const documentOptions = declareOptions({
  title: { letter: 'n', type: 'text', value: 'TEXT', help: "the document's title" },
  ...anonymousOption,
});

export type DocumentSettings = OptionValues<typeof documentOptions>;

export const roundedArrowsOption = declareOptions({
  roundedArrows: { letter: 'r', type: 'flag', help: noEffect('arrowheads are drawn as shapes') },
});
