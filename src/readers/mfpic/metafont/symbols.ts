import { quote } from '../../../diagnostics.ts';
import { TexError } from '../../../text/tex/error.ts';

/** Metafont would make one symbol of the `*-` in `2*-x`; we do not. */
const SYMBOL = /\d*\.\d+|\d+|[a-z_]+|\.{2,3}|-{2,3}|\+-\+|\+\+|\*\*|:=|[<>]=|<>|[^\s.]/gi;

/** Metafont's tokens. A single full stop only parts them. */
export const symbolsOf = (source: string): string[] => source.match(SYMBOL) ?? [];

export const isNumeral = (symbol = ''): boolean => /^\.?\d/.test(symbol);
export const isWord = (symbol = ''): boolean => /^[a-z_]/i.test(symbol);

/** Reads a list of symbols from left to right. */
export class Symbols {
  private position = 0;

  constructor(private readonly symbols: readonly string[]) {}

  peek(ahead = 0): string | undefined {
    return this.symbols[this.position + ahead];
  }

  take(): string | undefined {
    return this.symbols[this.position++];
  }

  accept(symbol: string): boolean {
    const isNext = this.peek() === symbol;
    if (isNext) this.position++;
    return isNext;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  /** Takes the next symbol if the table has it, and gives its meaning. */
  acceptFrom<Meaning>(table: ReadonlyMap<string, Meaning>): Meaning | undefined {
    const meaning = table.get(this.peek() ?? '');
    if (meaning !== undefined) this.position++;
    return meaning;
  }

  expectEnd(): void {
    if (this.peek() !== undefined) throw this.unexpected('an operator or the end');
  }

  unexpected(wanted: string): TexError {
    const found = this.peek();
    return new TexError(
      `expected ${wanted}, found ${found === undefined ? 'the end' : quote(found)}`,
    );
  }
}
