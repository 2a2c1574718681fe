import type { Meter } from '../../geometry/meter.ts';
import { Conditionals } from './conditionals.ts';
import { define, isDefiner, meaningOf, readDef, readName } from './definitions.ts';
import { TexError, TexSyntaxError } from './error.ts';
import {
  builtIn,
  type ExpandingReader,
  expansionOf,
  type Macro,
  type Macros,
  plainMacro,
  usualName,
} from './macros.ts';
import { readQuantity, readValue, spelled } from './numbers.ts';
import { TokenReader } from './token-reader.ts';
import { isControl, type Token } from './tokens.ts';

/** Of expansions that wait for one another, as in `\number\number…`. */
const MAX_DEPTH = 200;
const USUAL_FONT_SIZE = 10;

/** Reads its arguments, and gives what takes their place. */
type Expansion = (input: Expander) => readonly Token[];

const EXPANSIONS = new Map<Token, Expansion>(
  Object.entries({
    '\\expandafter'(input) {
      const first = input.take();
      const second = input.take();
      if (first === undefined || second === undefined) throw new TexSyntaxError('it ends early');
      if (!input.expandToken(second)) input.putBack([second]);
      return [first];
    },
    '\\noexpand': (input) => [builtIn(input.take() ?? '\\relax')],
    '\\string': (input) => Array.from(input.take() ?? ''),
    '\\number': (input) => Array.from(String(readValue('count', input))),
    '\\the'(input) {
      const quantity = readQuantity(input);
      if (!quantity) throw new TexError(`the value of ${input.peek() ?? 'nothing'} is not known`);
      return Array.from(spelled(quantity));
    },
    '\\csname'(input) {
      const name = `\\${input.expandAll(input.until('\\endcsname')).join('')}`;
      input.spelledNames.add(name);
      return [name];
    },
  } satisfies Record<Token, Expansion>),
);

function defineExpanded(input: Expander): void {
  const [name, macro] = readDef(input);
  input.macros.set(name, { ...macro, body: input.expandAll(macro.body) });
}

/** The definitions that need an expander. */
const ASSIGNMENTS = new Map<Token, (input: Expander) => void>(
  Object.entries({
    '\\edef': defineExpanded,
    '\\xdef': (input: Expander) => input.macros.globally(() => defineExpanded(input)),
    '\\global'(input: Expander) {
      let token = input.nextExpanded();
      while (token === '\\long') token = input.nextExpanded();
      const assignment = token ?? '\\relax';
      const isDone = input.macros.globally(() => input.nested(() => input.assign(assignment)));
      if (!isDone) input.putBack([assignment]);
    },
    '\\futurelet'(input: Expander) {
      const name = readName(input);
      const command = input.take() ?? '\\relax';
      input.macros.set(name, meaningOf(input.peek() ?? '\\relax', input.macros));
      input.putBack([command]);
    },
    '\\newif'(input: Expander) {
      const name = readName(input);
      const flag = name.slice('\\if'.length);
      input.macros.set(name, meaningOf('\\iffalse', input.macros));
      for (const state of ['true', 'false']) {
        input.macros.set(`\\${flag}${state}`, plainMacro(['\\let', name, `\\if${state}`]));
      }
    },
  }),
);

/** TeX's macros and conditionals, for labels and for the languages that are written in TeX. */
export class Expander extends TokenReader implements ExpandingReader {
  readonly conditionals: Conditionals = new Conditionals(this);
  readonly spelledNames = new Set<Token>();
  private depth = 0;

  /** `spend` is told of every token that expansion makes. */
  constructor(
    tokens: readonly Token[],
    readonly macros: Macros,
    protected readonly spend: Meter,
  ) {
    super(tokens);
  }

  get fontSize(): number {
    return USUAL_FONT_SIZE;
  }

  isBuiltIn(name: Token): boolean {
    const expands = EXPANSIONS.has(name) || Conditionals.has(name);
    return expands || name === '\\relax' || this.isAssignment(name);
  }

  nextExpanded(): Token | undefined {
    const token = this.takeExpanded();
    return token && usualName(token);
  }

  /** The next token that is no macro, conditional or assignment. */
  nextCommand(): Token | undefined {
    let token = this.nextExpanded();
    while (token !== undefined && this.assign(token)) token = this.nextExpanded();
    return token;
  }

  /** As \edef does. */
  expandAll(tokens: readonly Token[]): Token[] {
    this.spend(tokens.length);
    const expanded: Token[] = [];
    this.reading(tokens, () => {
      for (let token = this.takeExpanded(); token !== undefined; token = this.takeExpanded()) {
        expanded.push(usualName(token));
      }
    });
    return expanded;
  }

  /** Expands a token that has been taken, by one step. Gives false if it cannot be expanded. */
  expandToken(token: Token): boolean {
    if (!isControl(token)) return false;
    const macro = this.macros.get(token);
    const name = usualName(token);
    const expansion = EXPANSIONS.get(name);
    if (macro) this.expand(macro);
    else if (expansion) this.putBack(this.nested(() => expansion(this)));
    else if (!Conditionals.has(name)) return false;
    else this.nested(() => this.conditionals.expand(name, this.isInFormula));
    return true;
  }

  /** Reads a macro's arguments, and puts its expansion in their place. */
  expand(macro: Macro): void {
    this.spend(1);
    this.putBack(expansionOf(macro, this, this.spend));
  }

  isAssignment(token: Token): boolean {
    return ASSIGNMENTS.has(token) || isDefiner(token);
  }

  /** Carries out an assignment that starts with this token. Gives false if none does. */
  assign(token: Token): boolean {
    const assignment = ASSIGNMENTS.get(token);
    assignment?.(this);
    return assignment !== undefined || define(token, this, this.macros);
  }

  nested<Result>(read: () => Result): Result {
    this.spend(1);
    if (this.depth >= MAX_DEPTH) throw new TexError('commands are nested too deeply');
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  protected get isInFormula(): boolean {
    return false;
  }

  private takeExpanded(): Token | undefined {
    let token = this.take();
    while (token !== undefined && this.expandToken(token)) token = this.take();
    return token;
  }
}
