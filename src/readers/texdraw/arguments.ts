// TeXdraw's arguments: words that end at a blank, some after a key such as `r:`, and lists in brackets.

import { quote } from '../../diagnostics.ts';
import { TexError } from '../../text/tex/error.ts';
import type { Expander } from '../../text/tex/expander.ts';
import { inRange, readValue } from '../../text/tex/numbers.ts';
import { isControl, nestingChange, SPACE, type Token } from '../../text/tex/tokens.ts';
import { BP_PER_PT } from '../../model/units.ts';
import type { Coordinate, Pair } from './picture.ts';

/** TeX takes any number of signs, and a comma for the point. */
const DECIMAL = /^([-+ ]*)(\d+(?:[.,]\d*)?|[.,]\d*)$/;

export class Arguments {
  /** No argument runs over one of the `commands`, so that a missing blank or bracket costs no more of the picture. */
  constructor(
    private readonly input: Expander,
    private readonly commands: ReadonlySet<Token>,
  ) {}

  number(key?: string): number {
    return this.numberIn(this.word(key));
  }

  /** In braces, or one token. */
  bracedNumber(): number {
    return this.numberIn(this.expanded(this.input.argument()));
  }

  letter<Letter extends string>(key: string, letters: readonly Letter[]): Letter {
    const word = this.word(key).join('');
    const letter = letters.find((known) => known === word);
    if (letter) return letter;
    throw new TexError(`expected ${key}: with one of ${letters.join(' ')}, found ${quote(word)}`);
  }

  /** In bp. */
  unit(): number {
    const word = this.word();
    return BP_PER_PT * (this.lengthIn(['1', SPACE, ...word]) ?? refuse(word, 'unit'));
  }

  pair(): Pair {
    const [x, y, ...others] = this.list().map((word) => this.coordinateIn(word));
    if (x !== undefined && y !== undefined && others.length === 0) return [x, y];
    throw new TexError('expected two coordinates with a blank between them');
  }

  optionalPair(): Pair | undefined {
    this.input.skipSpaces();
    return this.input.peek() === '(' ? this.pair() : undefined;
  }

  numbers(): number[] {
    return this.list().map((word) => this.numberIn(word));
  }

  private word(key?: string): Token[] {
    this.input.skipSpaces();
    if (key !== undefined && !Array.from(`${key}:`).every((token) => this.input.accept(token))) {
      throw new TexError(`a ${key}: is missing`);
    }
    this.input.skipSpaces();
    return this.expanded(this.upTo(SPACE));
  }

  /** The words between round brackets. */
  private list(): Token[][] {
    if (!this.input.accept('(')) throw new TexError('a ( is missing');
    const tokens = this.expanded(this.upTo(')'));
    if (!this.input.accept(')')) throw new TexError('a ) is missing');
    const words: Token[][] = [[]];
    for (const token of tokens) {
      if (token === SPACE) words.push([]);
      else words.at(-1)?.push(token);
    }
    return words.filter((word) => word.length > 0);
  }

  /** The end is not taken. */
  private upTo(end: Token): Token[] {
    const { input } = this;
    const tokens: Token[] = [];
    let depth = 0;
    for (let token = input.peek(); token !== undefined; token = input.peek()) {
      if (depth === 0 && (token === end || token === '}' || this.isCommand(token))) break;
      depth += nestingChange(token);
      tokens.push(token);
      input.take();
    }
    return tokens;
  }

  private isCommand(token: Token): boolean {
    return token === '\\end' || (this.commands.has(token) && !this.input.macros.get(token));
  }

  /** Braces only keep a blank from being lost after a macro's name. */
  private expanded(tokens: readonly Token[]): Token[] {
    const plain = tokens.some(isControl) ? this.input.expandAll(tokens) : tokens;
    return plain.filter((token) => nestingChange(token) === 0);
  }

  private coordinateIn(word: readonly Token[]): Coordinate {
    return word[0] === '*' ? word.join('') : this.numberIn(word);
  }

  private numberIn(word: readonly Token[]): number {
    const [, signs, digits] = DECIMAL.exec(word.join('').trim()) ?? [];
    if (signs === undefined || digits === undefined) {
      // A counter may stand for a number, as it may before any of TeX's units.
      return this.lengthIn([...word, 'p', 't']) ?? refuse(word, 'number');
    }
    const sign = signs.split('-').length % 2 === 0 ? -1 : 1;
    return inRange('length', sign * Number(`0${digits.replace(',', '.')}`));
  }

  /** In points, if the tokens are a length and nothing more. */
  private lengthIn(tokens: readonly Token[]): number | undefined {
    const { input } = this;
    try {
      return input.reading(tokens, () => {
        const length = readValue('length', input);
        return input.remaining === 0 ? length : undefined;
      });
    } catch (error) {
      if (error instanceof TexError) return undefined;
      throw error;
    }
  }
}

function refuse(word: readonly Token[], wanted: string): never {
  throw new TexError(`expected a ${wanted}, found ${quote(word.join(''))}`);
}
