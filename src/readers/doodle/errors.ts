import { FigconvertError, quote } from '../../diagnostics.ts';
import type { Token } from './tokens.ts';

/** A statement that is well formed but cannot be carried out. It is skipped with a warning. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export function unexpected(expected: string, token: Token, hint?: string): FigconvertError {
  const found = token.kind === 'end' ? 'the end of the file' : quote(token.text);
  return new FigconvertError(`expected ${expected}, found ${found}`, { ...token.place, hint });
}
