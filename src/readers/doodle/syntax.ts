import type { Place } from '../../diagnostics.ts';
import { itemAt } from '../../geometry/list.ts';
import { checkLimit } from '../../limits.ts';
import { isMark, notClosed, type Token, unexpected } from './tokens.ts';

export type Pair = readonly [string, string];

export interface Call {
  /** With its backslash. */
  readonly operator: string;
  readonly values: readonly Value[];
  readonly place: Place;
}

/** An argument. `token` is its first. */
export interface Value {
  readonly token: Token;
  /** For `[a, b]`. */
  readonly pair?: Pair;
  readonly call?: Call;
}

export interface Statement extends Call {
  /** The names before `=`. */
  readonly results: readonly string[];
}

/** A statement that is well formed but cannot be carried out. It is skipped with a warning. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface Block {
  readonly operator: typeof HEADER | typeof STEP;
  readonly statements: readonly Statement[];
  readonly place: Place;
}

export const HEADER = '\\diagram_header';
export const STEP = '\\step';
/** The operator that `p = q;` stands for. */
export const COPY = '=';

export class Parser {
  private position = 0;

  /** `tokens` has no macros left, and its last is the end. */
  constructor(private readonly tokens: readonly Token[]) {}

  file(): (Block | Statement)[] {
    const parts: (Block | Statement)[] = [];
    while (this.current.kind !== 'end') {
      const { text, kind } = this.current;
      if (kind === 'operator' && (text === HEADER || text === STEP)) parts.push(this.block(text));
      else if (!this.accept(';')) parts.push(this.statement());
    }
    return parts;
  }

  private get current(): Token {
    return itemAt(this.tokens, this.position);
  }

  private accept(mark: string): boolean {
    const found = isMark(this.current, mark);
    if (found) this.position++;
    return found;
  }

  private expect(mark: string, hint?: string): void {
    if (!this.accept(mark)) throw unexpected(mark, this.current, hint);
  }

  private take(kind: Token['kind'], expected: string): Token {
    if (this.current.kind !== kind) throw unexpected(expected, this.current);
    return itemAt(this.tokens, this.position++);
  }

  private block(operator: Block['operator']): Block {
    const opening = this.take('operator', operator);
    // A step may have a name, which means nothing.
    if (this.current.kind === 'name') this.position++;
    this.expect('{');
    const statements: Statement[] = [];
    while (!this.accept('}')) {
      if (this.current.kind === 'end' || this.current.text === STEP) throw notClosed(opening, '}');
      if (!this.accept(';')) statements.push(this.statement());
    }
    return { operator, statements, place: opening.place };
  }

  private statement(): Statement {
    const { kind, place } = this.current;
    let results: readonly string[] = [];
    if (kind !== 'operator') {
      results = isMark(this.current, '[') ? this.pair() : [this.take('name', 'a statement').text];
      this.expect('=', 'an operator starts with a backslash');
    }
    const isCopy = this.current.kind === 'name';
    const call = isCopy ? { operator: COPY, values: [this.value(0)], place } : this.call(0);
    this.expect(';', 'every statement ends in a semicolon');
    return { ...call, results };
  }

  private call(depth: number): Call {
    const { text: operator, place } = this.take('operator', 'an operator');
    checkLimit('nesting', depth, place);
    const values: Value[] = [];
    // The old `\rotate 45;` has no parentheses.
    if (this.current.kind === 'number') values.push(this.value(depth));
    else if (this.accept('(') && !this.accept(')')) {
      do values.push(this.value(depth));
      while (this.accept(','));
      this.expect(')', 'arguments are separated by commas');
    }
    return { operator, values, place };
  }

  private value(depth: number): Value {
    const token = this.current;
    if (isMark(token, '[')) return { token, pair: this.pair() };
    if (token.kind === 'operator') return { token, call: this.call(depth + 1) };
    if (token.kind === 'mark' || token.kind === 'end') throw unexpected('an argument', token);
    this.position++;
    return { token };
  }

  private pair(): Pair {
    this.expect('[');
    const first = this.take('name', 'a vertex').text;
    this.expect(',');
    const second = this.take('name', 'a vertex').text;
    this.expect(']');
    return [first, second];
  }
}
