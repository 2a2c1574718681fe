import { Allowance, checkLabelLimit } from './allowance.ts';
import { unknownMacro } from './error.ts';
import { Expander } from './expander.ts';
import type { Macros } from './macros.ts';
import { quantityFormula } from './quantities.ts';
import type { Token } from './tokens.ts';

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

type Mode = 'text' | 'math';

/** The tokens of a label, or of an argument in it, with macros expanded as they are read. */
export class Input extends Expander {
  readonly allowance: Allowance;
  private mode: Mode = 'text';

  constructor(
    tokens: readonly Token[],
    private readonly label: LabelState,
    private readonly nesting = 0,
  ) {
    super(tokens, label.macros, (amount) => label.allowance.spend('tokens', amount));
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
  next(mode: Mode): Token | undefined {
    this.mode = mode;
    for (let token = this.nextCommand(); token !== undefined; token = this.nextCommand()) {
      if (this.label.guessed.has(token)) {
        this.guessAt(token);
        continue;
      }
      const formula = quantityFormula(token, this);
      if (!formula) return token;
      this.spend(formula.length);
      this.putBack(formula);
    }
    return undefined;
  }

  /** Only the label's document can tell whether it defines a name. */
  override isBuiltIn(name: Token): boolean {
    if (super.isBuiltIn(name)) return true;
    if (name === '\\undefined' || this.isGuessing) return false;
    throw unknownMacro(name);
  }

  /** A name or a length may itself be a macro. */
  override word(): string {
    return this.expanded(this.argument());
  }

  override optionalWord(): string | undefined {
    const tokens = this.optional();
    return tokens && this.expanded(tokens);
  }

  protected override get isInFormula(): boolean {
    return this.mode === 'math';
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
}
