import { FigconvertError, type Place, quote, type Reporter } from '../../diagnostics.ts';
import { Mistake, unexpected } from './errors.ts';
import type { Call, Pair, Value } from './syntax.ts';

type Kind = 'name' | 'number' | 'string' | 'pair' | 'call';

/** Enough for any length or percentage. */
const MAX_NUMBER = 100_000;

const DESCRIPTIONS: Record<Kind, string> = {
  name: 'a name',
  number: 'a number',
  string: 'a string',
  pair: 'a line such as [a, b]',
  call: 'an operator',
};

function kindOf({ token, pair, call }: Value): string {
  if (pair) return 'pair';
  return call ? 'call' : token.kind;
}

/** An operator's arguments, taken one by one. One of the wrong kind is a syntax error. */
export class Arguments {
  private readonly source: Call;
  private readonly hint: string;
  private position = 0;

  /** `usage` shows the operator's arguments, in parentheses. */
  constructor(
    call: Call,
    usage: string,
    readonly report: Reporter,
  ) {
    this.source = call;
    this.hint = `write ${call.operator}${usage}`;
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
    throw new FigconvertError(`${this.source.operator} lacks ${DESCRIPTIONS[kind]}`, {
      ...this.source.place,
      hint: this.hint,
    });
  }
}
