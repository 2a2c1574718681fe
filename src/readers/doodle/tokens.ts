import { FigconvertError, type Place } from '../../diagnostics.ts';

export interface Token {
  readonly kind: 'operator' | 'name' | 'number' | 'string' | 'mark' | 'end';
  /** An operator has its backslash, and a string has no quotes. */
  readonly text: string;
  readonly place: Place;
}

const SHAPES: readonly (readonly [Token['kind'], RegExp])[] = [
  ['operator', /\\[A-Za-z_]\w*/y],
  ['name', /[A-Za-z_]\w*/y],
  ['number', /-?(\d*\.\d+|\d+)/y],
  ['mark', /[()[\]{},;=]/y],
];
const STRING = /"([^"]*)"/y;
/** The quotes round an included file's name are optional. */
const BARE_INCLUDE = /(?<=\\include\s{0,9}\(\s{0,9})[^\s"()]+/y;

/** A character that starts no token is reported to `onStray` and left out. */
export function* tokenize(
  text: string,
  file: string | undefined,
  onStray: (character: string, place: Place) => void,
): Generator<Token, void> {
  let place: Place = { file, line: 1, column: 1 };
  for (const [index, line] of text.split('\n').entries()) {
    let position = 0;
    while (position < line.length && line[position] !== '%') {
      place = { file, line: index + 1, column: position + 1 };
      const character = line.charAt(position);
      const found = character.trim() === '' ? undefined : tokenAt(line, position, place);
      if (found) yield found.token;
      else if (character.trim() !== '') onStray(character, place);
      position += found?.length ?? 1;
    }
  }
  yield { kind: 'end', text: '', place };
}

function tokenAt(
  line: string,
  position: number,
  place: Place,
): { token: Token; length: number } | undefined {
  const match = (shape: RegExp): RegExpExecArray | null => {
    shape.lastIndex = position;
    return shape.exec(line);
  };

  const string = match(STRING) ?? match(BARE_INCLUDE);
  if (string) {
    const token: Token = { kind: 'string', text: string[1] ?? string[0], place };
    return { token, length: string[0].length };
  }
  if (line[position] === '"') {
    throw new FigconvertError('this string is not closed', {
      ...place,
      hint: 'a string ends with " on the line on which it starts',
    });
  }
  for (const [kind, shape] of SHAPES) {
    const text = match(shape)?.[0];
    if (text) return { token: { kind, text, place }, length: text.length };
  }
  return undefined;
}

export const isMark = (token: Token | undefined, mark: string): boolean =>
  token?.kind === 'mark' && token.text === mark;
