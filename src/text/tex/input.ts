import { type Allowance, checkLabelLimit } from './allowance.ts';
import { builtInMeaning, define, expansionOf, type Macros } from './macros.ts';
import { type Token, TokenReader } from './tokens.ts';

/** The tokens of a label, or of an argument in it, with macros expanded as they are read. */
export class Input extends TokenReader {
  readonly macros: Macros;
  readonly allowance: Allowance;
  private readonly nesting: number;

  constructor(tokens: readonly Token[], macros: Macros, allowance: Allowance, nesting = 0) {
    super(tokens);
    this.macros = macros;
    this.allowance = allowance;
    this.nesting = nesting;
    this.spend(tokens.length);
    checkLabelLimit('nesting', nesting);
  }

  inner(tokens: readonly Token[]): Input {
    return new Input(tokens, this.macros, this.allowance, this.nesting + 1);
  }

  /** The next token that is no macro, definition or conditional. */
  next(mode: 'text' | 'math'): Token | undefined {
    for (let token = this.take(); token !== undefined; token = this.take()) {
      const macro = this.macros.get(token);
      if (macro) {
        this.spend(1);
        this.putBack(
          expansionOf(macro, this, (count) => {
            this.spend(count);
          }),
        );
      } else if (token === '\\ifmmode') {
        this.chooseBranch(mode === 'math');
      } else if (!define(token, this, this.macros)) {
        return builtInMeaning(token) ?? token;
      }
    }
    return undefined;
  }

  /** A name or a length may itself be a macro. */
  override word(): string {
    return this.expanded(this.argument());
  }

  override optionalWord(): string | undefined {
    const tokens = this.optional();
    return tokens && this.expanded(tokens);
  }

  private expanded(tokens: readonly Token[]): string {
    const input = this.inner(tokens);
    let text = '';
    for (let token = input.next('text'); token !== undefined; token = input.next('text')) {
      text += token;
    }
    return text.trim();
  }

  private chooseBranch(condition: boolean): void {
    const branches = this.until('\\fi');
    const split = branches.includes('\\else') ? branches.indexOf('\\else') : branches.length;
    this.putBack(condition ? branches.slice(0, split) : branches.slice(split + 1));
  }

  private spend(tokens: number): void {
    this.allowance.spend('tokens', tokens);
  }
}
