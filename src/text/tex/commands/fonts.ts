import { readColor } from '../colors.ts';
import { parseLength } from '../lengths.ts';
import type { Command } from '../scope.ts';
import type { Style } from '../style.ts';

type Change = Partial<Style>;

const NORMAL: Change = { family: 'roman', bold: false, italic: false, smallCaps: false };

/** By the two letters in their names, as in \textbf, \bfseries and \bf. */
const AXES: readonly (readonly [letters: string, axis: string, change: Change])[] = [
  ['rm', 'family', { family: 'roman' }],
  ['sf', 'family', { family: 'sans' }],
  ['tt', 'family', { family: 'typewriter' }],
  ['md', 'series', { bold: false }],
  ['bf', 'series', { bold: true }],
  ['up', 'shape', { italic: false, smallCaps: false }],
  ['it', 'shape', { italic: true, slanted: false }],
  ['sl', 'shape', { italic: true, slanted: true }],
  ['sc', 'shape', { smallCaps: true }],
];

/** In points, each with its leading, as in a document of 10 pt. */
export const SIZES = {
  tiny: [5, 6],
  scriptsize: [7, 8],
  footnotesize: [8, 9.5],
  small: [9, 11],
  normalsize: [10, 12],
  large: [12, 14],
  Large: [14.4, 18],
  LARGE: [17.28, 22],
  huge: [20.74, 25],
  Huge: [24.88, 30],
} as const;

const declaration =
  (change: Change): Command =>
  (scope) => {
    scope.restyle(change);
  };

const onArgument =
  (change: Change): Command =>
  (scope) => {
    if (change.italic === false) scope.correctItalic();
    scope.addGroup(scope.input.argument(), change);
    if (!scope.style.italic && ![',', '.'].includes(scope.input.peek() ?? '')) {
      scope.correctItalic();
    }
  };

export const FONT_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    AXES.flatMap(([letters, axis, change]) => [
      [`text${letters}`, onArgument(change)],
      [letters + axis, declaration(change)],
      // LaTeX 2.09's commands start from the normal font.
      [letters, declaration({ ...NORMAL, ...change })],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(SIZES).map(([name, [size, leading]]) => [name, declaration({ size, leading })]),
  ),
  normalfont: declaration(NORMAL),
  textnormal: onArgument(NORMAL),
  boldmath: declaration({ boldMath: true }),
  unboldmath: declaration({ boldMath: false }),
  centering: declaration({ side: 'c' }),
  raggedright: declaration({ side: 'l' }),
  raggedleft: declaration({ side: 'r' }),
  em(scope) {
    scope.restyle({ italic: !scope.style.italic, slanted: false });
  },
  emph(scope) {
    onArgument({ italic: !scope.style.italic, slanted: false })(scope);
  },
  fontsize(scope) {
    const points = (): number =>
      Math.abs(parseLength(scope.input.word().replace(/\d$/, '$&pt'), scope.style));
    scope.restyle({ size: points(), leading: points() });
  },
  url(scope) {
    const address = scope.input.argument().join('').replaceAll(' ', '');
    scope.addText(address, { family: 'typewriter' });
  },
  color(scope) {
    scope.restyle({ color: readColor(scope.input) });
    scope.input.skipSpaces();
  },
  textcolor(scope) {
    const color = readColor(scope.input);
    scope.addGroup(scope.input.argument(), { color });
  },
};
