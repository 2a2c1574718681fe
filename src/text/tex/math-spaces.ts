// Lengths in formulae. An em or an ex is that of the text's font even in a script, and MathJax
// cannot tell them from mu, which shrink. So it gets them in points.

import { readBareLength, readBareSkip } from './bare-lengths.ts';
import type { Input } from './input.ts';
import { parseLength } from './lengths.ts';
import { fontLength, type Style } from './style.ts';
import type { Token } from './tokens.ts';

/** Reads a command's lengths, and gives MathJax's source for it. */
type Spelling = (input: Input, style: Style) => string;

const DECIMALS = 4;

export const inPoints = (length: number): string => `${length.toFixed(DECIMALS)}pt`;

const space = (length: number): string => `\\hspace{${inPoints(length)}}`;
const quads =
  (count: number): Spelling =>
  (_, style) =>
    space(count * fontLength('quad', style));
const blank: Spelling = (_, style) => space(fontLength('space', style));
const shift =
  (command: Token): Spelling =>
  (input, style) =>
    `${command}${inPoints(readBareLength(input, style))} `;

export const MATH_SPACES = new Map<Token, Spelling>([
  ['\\quad', quads(1)],
  ['\\qquad', quads(2)],
  ['\\enspace', quads(1 / 2)],
  ['\\enskip', quads(1 / 2)],
  ['\\ ', blank],
  ['~', blank],
  ['\\kern', (input, style) => space(readBareLength(input, style))],
  ['\\hskip', (input, style) => space(readBareSkip(input, style).length)],
  ['\\raise', shift('\\raise')],
  ['\\lower', shift('\\lower')],
  [
    '\\hspace',
    (input, style) => {
      input.accept('*');
      const length = input.word();
      return length.endsWith('mu') ? `\\mkern${length} ` : space(parseLength(length, style));
    },
  ],
]);
