import { Allowance, checkLabelLimit } from './allowance.ts';
import { builtInMeaning, define, expansionOf, type Macro, type Macros } from './macros.ts';
import { quantityFormula } from './quantities.ts';
import { type Token, TokenReader } from './tokens.ts';

/** What all parts of one label share. */
export class LabelState {
  readonly allowance = new Allowance();
  /** Clauses that say where the label will differ from LaTeX's. */
  readonly remarks = new Set<string>();

  constructor(
    readonly macros: Macros,
    /** Unknown macros, for which something of a likely size is to stand in. */
    readonly guessed: ReadonlySet<Token> = new Set(),
  ) {}
}

/** Their argument is a key, and they show a number. */
const REFERENCE = /ref$|^\\cite/i;

/** The tokens of a label, or of an argument in it, with macros expanded as they are read. */
export class Input extends TokenReader {
  readonly macros: Macros;
  readonly allowance: Allowance;

  constructor(
    tokens: readonly Token[],
    private readonly label: LabelState,
    private readonly nesting = 0,
  ) {
    super(tokens);
    this.macros = label.macros;
    this.allowance = label.allowance;
    this.spend(tokens.length);
    checkLabelLimit('nesting', nesting);
  }

  get isGuessing(): boolean {
    return this.label.guessed.size > 0;
  }

  inner(tokens: readonly Token[]): Input {
    return new Input(tokens, this.label, this.nesting + 1);
  }

  remark(difference: string): void {
    this.label.remarks.add(difference);
  }

  /** The next token that is no macro, definition or conditional. */
  next(mode: 'text' | 'math'): Token | undefined {
    for (let token = this.take(); token !== undefined; token = this.take()) {
      const macro = this.macros.get(token);
      if (macro) this.expand(macro);
      else if (this.label.guessed.has(token)) this.guessAt(token);
      else if (token === '\\ifmmode') this.chooseBranch(mode === 'math');
      else if (!define(token, this, this.macros)) {
        const meaning = builtInMeaning(token) ?? token;
        const formula = quantityFormula(meaning, this);
        if (!formula) return meaning;
        this.spend(formula.length);
        this.putBack(formula);
      }
    }
    return undefined;
  }

  /** Reads a macro's arguments, and puts its expansion in their place. */
  expand(macro: Macro): void {
    this.spend(1);
    this.putBack(expansionOf(macro, this, this.spend.bind(this)));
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

  /** Most macros either dress up their argument or stand for one symbol. */
  private guessAt(name: Token): void {
    if (REFERENCE.test(name) && this.peek() === '{') this.argument();
    if (this.peek() !== '{') this.putBack(['M']);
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
