import { FigconvertError, quote } from '../../diagnostics.ts';
import type { Token } from './tokens.ts';

/** A statement that is well formed but cannot be carried out. It is skipped with a warning. */
export class Mistake extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

export function unexpected(expected: string, token: Token, hint?: string): FigconvertError {
  const found = token.kind === 'end' ? 'the end of the file' : quote(token.text);
  return new FigconvertError(`expected ${expected}, found ${found}`, { ...token.place, hint });
}
