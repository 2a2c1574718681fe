import { FigconvertError, type Place, quote, type Reporter } from '../../diagnostics.ts';
import type { Sheet } from './sheet.ts';
import { type Call, Mistake, type Pair, type Value } from './syntax.ts';
import { unexpected } from './tokens.ts';
import type { Vertex, VertexLine } from './vertex.ts';

/** Enough for any length or percentage. */
const MAX_NUMBER = 100_000;

const DESCRIPTIONS = {
  name: 'a name',
  number: 'a number',
  string: 'a string',
  pair: 'a line such as [a, b]',
  call: 'an operator',
};

type Kind = keyof typeof DESCRIPTIONS;

function kindOf({ token, pair, call }: Value): string {
  if (pair) return 'pair';
  return call ? 'call' : token.kind;
}

/** An operator's arguments, taken one by one. One of the wrong kind is a syntax error. */
export class Arguments {
  private readonly hint: string;
  private position = 0;

  /** `usage` shows the operator's arguments, in parentheses. */
  constructor(
    private readonly source: Call,
    usage: string,
    readonly report: Reporter,
    readonly sheet: Sheet,
  ) {
    this.hint = `write ${source.operator}${usage}`;
  }

  get place(): Place {
    return this.source.place;
  }

  get remaining(): number {
    return this.source.values.length - this.position;
  }

  nextIs(kind: Kind): boolean {
    const value = this.source.values[this.position];
    return value !== undefined && kindOf(value) === kind;
  }

  name(): string {
    return this.take('name').token.text;
  }

  /** All the names that follow. */
  names(): string[] {
    const names: string[] = [];
    while (this.nextIs('name')) names.push(this.name());
    return names;
  }

  vertex(): Vertex {
    return this.sheet.vertex(this.name());
  }

  /** As `[a, b]`, or as two names. */
  line(): VertexLine {
    return this.sheet.line(this.nextIs('name') ? [this.name(), this.name()] : this.pair());
  }

  string(): string {
    return this.take('string').token.text;
  }

  number(what = 'the number', min = -MAX_NUMBER, max = MAX_NUMBER): number {
    const value = Number(this.take('number').token.text);
    if (value >= min && value <= max) return value;
    throw new Mistake(`${what} is ${value}, and must be from ${min} to ${max}`);
  }

  optionalNumber(what?: string, min?: number, max?: number): number | undefined {
    return this.remaining > 0 ? this.number(what, min, max) : undefined;
  }

  pair(): Pair {
    return this.take('pair').pair as Pair;
  }

  call(): Call {
    return this.take('call').call as Call;
  }

  /** One of some words, or `fallback` where there are no more arguments. */
  word<Word extends string>(words: readonly Word[], fallback?: Word): Word {
    if (fallback && this.remaining === 0) return fallback;
    const name = this.name();
    const word = words.find((known) => known === name);
    if (word) return word;
    throw new Mistake(`${quote(name)} is none of ${words.join(', ')}`);
  }

  end(): void {
    const extra = this.source.values[this.position];
    if (extra) throw unexpected('no further argument', extra.token, this.hint);
  }

  private take(kind: Kind): Value {
    const value = this.source.values[this.position++];
    if (value && kindOf(value) === kind) return value;
    if (value) throw unexpected(DESCRIPTIONS[kind], value.token, this.hint);
    const message = `${this.source.operator} lacks ${DESCRIPTIONS[kind]}`;
    throw new FigconvertError(message, { ...this.place, hint: this.hint });
  }
}
