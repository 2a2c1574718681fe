import type { PatternName } from '../../../src/model/style.ts';
import { declareOptions, noEffect, type OptionValues } from '../../../src/options/declare.ts';
import { texOptions, twelfthsOption } from '../shared/options.ts';

const MARGIN = { type: 'number', value: 'CM', min: 0, max: 100, forgiving: true } as const;
const THREE_WAYS = { type: 'choice', choices: ['0', '1', '2'], forgiving: true } as const;

export const pstricksOptions = declareOptions({
  ...texOptions,
  ...twelfthsOption,
  standalone: { letter: 'P', type: 'flag', help: 'the same as -n 3' },
  environment: {
    letter: 'n',
    type: 'choice',
    choices: ['0', '1', '2', '3'],
    forgiving: true,
    help: 'write a pspicture (0), its bare commands (1), a document that fits the figure (2), or one that scales it to 7.5 by 10 inches (3)',
  },
  arrowStyle: {
    ...THREE_WAYS,
    letter: 'R',
    help: "draw arrowheads as shapes (0), or as PSTricks' own, with their sizes (1) or without (2)",
  },
  fontCommands: {
    ...THREE_WAYS,
    letter: 'z',
    help: 'set the font and its size (0), the size alone (1), or neither (2)',
  },
  lineWeight: {
    letter: 'l',
    type: 'number',
    value: 'WEIGHT',
    min: 0,
    max: 100,
    forgiving: true,
    help: 'scale line widths: 0.5 leaves them as they are, and 1 doubles them',
  },
  numberedGrid: {
    letter: 'G',
    type: 'flag',
    dummyArgument: true,
    help: "draw PSTricks' numbered grid behind the drawing",
  },
  marginX: { ...MARGIN, letter: 'x', help: 'leave a margin on the left and the right' },
  marginY: { ...MARGIN, letter: 'y', help: 'leave a margin above and below' },
  copyFolder: {
    letter: 'p',
    type: 'text',
    value: 'DIR',
    help: "write the EPS copies of pictures into this folder, seen from the output's",
  },
  pstricksVersion: {
    letter: 't',
    type: 'text',
    value: 'VERSION',
    help: noEffect('the output suits every PSTricks since 2010'),
  },
});

export type PstricksSettings = OptionValues<typeof pstricksOptions>;

/** The patterns that are among PSTricks' fill styles. */
export const HATCHINGS: Partial<Record<PatternName, 'hlines' | 'crosshatch'>> = {
  'falling-30': 'hlines',
  'rising-30': 'hlines',
  'falling-45': 'hlines',
  'rising-45': 'hlines',
  'crosshatch-45': 'crosshatch',
  'horizontal-lines': 'hlines',
  'vertical-lines': 'hlines',
  grid: 'crosshatch',
};
