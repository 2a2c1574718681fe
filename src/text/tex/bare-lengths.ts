// TeX's own commands take a number or a length without braces.

import type { Input } from './input.ts';
import { parseLength } from './lengths.ts';
import type { Style } from './style.ts';
import { SPACE } from './tokens.ts';

const MAX_TOKENS = 30;

/** Reads until `isComplete`, and takes one blank after it. */
export function readBare(
  input: Input,
  isComplete: (text: string, next: string) => boolean,
): string {
  let text = '';
  while (text.length < MAX_TOKENS && !isComplete(text, input.peek() ?? '')) {
    text += input.next('text') ?? '?';
  }
  if (input.peek() === SPACE) input.take();
  return text.trim();
}

/** A unit has two letters, but for `fil` and `fill`, and may follow the word `true`. */
function endsWithUnit(text: string, next: string): boolean {
  const unit = /[a-z]*$/.exec(text)?.[0].replace(/^tr(ue?)?/, '') ?? '';
  return unit.length >= 2 && !(unit.startsWith('fi') && next === 'l');
}

/** In points. */
export const readBareLength = (input: Input, style: Style): number =>
  parseLength(readBare(input, endsWithUnit), style);

/** Takes one of TeX's keywords, if it comes next. */
export function acceptKeyword(input: Input, keyword: string): boolean {
  const letters = Array.from(keyword);
  const taken = letters.findIndex((letter) => !input.accept(letter));
  if (taken < 0) return true;
  input.putBack(letters.slice(0, taken));
  return false;
}

/** A length that may stretch and shrink. `fills` is for one that stretches without end. */
export function readBareSkip(input: Input, style: Style): { length: number; fills: boolean } {
  const length = readBareLength(input, style);
  const [stretch = ''] = ['plus', 'minus'].map((keyword) =>
    acceptKeyword(input, keyword) ? readBare(input, endsWithUnit) : '',
  );
  return { length, fills: stretch.includes('fil') };
}
