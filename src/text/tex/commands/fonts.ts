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
  ['it', 'shape', { italic: true }],
  ['sl', 'shape', { italic: true }],
  ['sc', 'shape', { smallCaps: true }],
];

/** In points, as in a document of 10 pt. */
export const SIZES = {
  tiny: 5,
  scriptsize: 7,
  footnotesize: 8,
  small: 9,
  normalsize: 10,
  large: 12,
  Large: 14.4,
  LARGE: 17.28,
  huge: 20.74,
  Huge: 24.88,
};

const declaration =
  (change: Change): Command =>
  (scope) => {
    scope.restyle(change);
  };

const onArgument =
  (change: Change): Command =>
  (scope) => {
    scope.addGroup(scope.input.argument(), change);
    scope.correctItalic();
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
  ...Object.fromEntries(Object.entries(SIZES).map(([name, size]) => [name, declaration({ size })])),
  normalfont: declaration(NORMAL),
  textnormal: onArgument(NORMAL),
  boldmath: declaration({ boldMath: true }),
  unboldmath: declaration({ boldMath: false }),
  centering: declaration({ side: 'c' }),
  raggedright: declaration({ side: 'l' }),
  raggedleft: declaration({ side: 'r' }),
  em(scope) {
    scope.restyle({ italic: !scope.style.italic });
  },
  emph(scope) {
    onArgument({ italic: !scope.style.italic })(scope);
  },
  fontsize(scope) {
    const size = Math.abs(parseLength(scope.input.word().replace(/\d$/, '$&pt'), scope.style));
    scope.input.argument();
    scope.restyle({ size });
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
