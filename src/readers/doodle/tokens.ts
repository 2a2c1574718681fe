import { FigconvertError, type Place, quote, type Reporter } from '../../diagnostics.ts';

export interface Token {
  readonly kind: 'operator' | 'name' | 'number' | 'string' | 'mark' | 'end';
  /** An operator has its backslash, and a string has no quotes. */
  readonly text: string;
  readonly place: Place;
}

const SHAPES: readonly (readonly [Token['kind'], RegExp])[] = [
  ['string', /"([^"]*)"/y],
  // The quotes round an included file's name are optional.
  ['string', /(?<=\\include\s{0,9}\(\s{0,9})[^\s"()]+/y],
  ['operator', /\\[A-Za-z_]\w*/y],
  ['name', /[A-Za-z_]\w*/y],
  ['number', /-?(?:\d*\.\d+|\d+)/y],
  ['mark', /[()[\]{},;=]/y],
];

/** A character that starts no token is left out, with a warning. */
export function* tokenize(text: string, file: Place['file'], report: Reporter): Generator<Token> {
  let place: Place = { file, line: 1, column: 1 };
  for (const [index, line] of text.split('\n').entries()) {
    let position = 0;
    while (position < line.length && line[position] !== '%') {
      place = { file, line: index + 1, column: position + 1 };
      const character = line.charAt(position);
      const isBlank = character.trim() === '';
      const found = isBlank ? undefined : tokenAt(line, position);
      if (found) yield { kind: found.kind, text: found.text, place };
      else if (character === '"') {
        const hint = 'a string ends with " on the line on which it starts';
        throw new FigconvertError('this string is not closed', { ...place, hint });
      } else if (!isBlank) report.warn(`a stray ${quote(character)} is ignored`, place);
      position += found?.length ?? 1;
    }
  }
  yield { kind: 'end', text: '', place };
}

function tokenAt(line: string, position: number) {
  for (const [kind, shape] of SHAPES) {
    shape.lastIndex = position;
    const match = shape.exec(line);
    if (match) return { kind, text: match[1] ?? match[0], length: match[0].length };
  }
  return undefined;
}

export const isMark = (token: Token | undefined, mark: string): boolean =>
  token?.kind === 'mark' && token.text === mark;

export function unexpected(expected: string, token: Token, hint?: string): FigconvertError {
  const found = token.kind === 'end' ? 'the end of the file' : quote(token.text);
  return new FigconvertError(`expected ${expected}, found ${found}`, { ...token.place, hint });
}

export const notClosed = ({ text, place }: Token, closing: string): FigconvertError =>
  new FigconvertError(`this ${text} is not closed`, { ...place, hint: `add the ${closing}` });
