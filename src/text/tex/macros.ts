import { TexError } from './error.ts';
import type { TokenReader } from './token-reader.ts';
import { SPACE, type Token, unbraced } from './tokens.ts';

export interface Macro {
  /** For each parameter, the tokens that end its argument, if any do. */
  readonly delimiters: readonly (readonly Token[])[];
  /** Tokens that must follow the macro's name. */
  readonly prefix?: readonly Token[];
  /** Makes the first argument optional. */
  readonly fallback?: readonly Token[];
  readonly body: readonly Token[];
}

export interface Register {
  readonly kind: 'count' | 'length';
  /** A length is in points. NaN where the document assigned what we cannot work out. */
  readonly value: number;
  /** No group undoes a change to it. */
  readonly isGlobal?: boolean | undefined;
}

interface Entry {
  readonly meaning: Macro | Register | undefined;
  /** The number of groups that were open, or 0 for a global definition. */
  readonly level: number;
}

const INTERNAL = /^\\(.+@|@.)/;

/** What names mean, over the meanings of an outer table, which are never changed. */
export class Macros {
  private readonly own = new Map<Token, Entry>();
  /** For each open group, what its definitions have replaced. */
  private readonly replaced: Map<Token, Entry | undefined>[] = [];
  private isGlobal = false;

  constructor(private readonly outer?: Macros) {}

  get(name: Token): Macro | undefined {
    const meaning = this.meaning(name);
    return meaning && 'body' in meaning ? meaning : undefined;
  }

  register(name: Token): Register | undefined {
    const meaning = this.meaning(name);
    return meaning && 'value' in meaning ? meaning : undefined;
  }

  set(name: Token, meaning: Macro | Register | undefined): void {
    const isGlobal = this.isGlobal || (meaning && 'value' in meaning && meaning.isGlobal);
    const level = isGlobal ? 0 : this.replaced.length;
    const earlier = this.own.get(name);
    if (level > 0 && earlier?.level !== level) this.replaced.at(-1)?.set(name, earlier);
    this.own.set(name, { meaning, level });
  }

  /** What is set meanwhile outlasts all groups. */
  globally<Result>(assign: () => Result): Result {
    const { isGlobal } = this;
    this.isGlobal = true;
    try {
      return assign();
    } finally {
      this.isGlobal = isGlobal;
    }
  }

  beginGroup(): void {
    this.replaced.push(new Map());
  }

  endGroup(): void {
    for (const [name, earlier] of this.replaced.pop() ?? []) {
      if (this.own.get(name)?.level === 0) continue;
      if (earlier) this.own.set(name, earlier);
      else this.own.delete(name);
    }
  }

  /** Whether it uses one of LaTeX's internal macros, which only LaTeX can carry out. */
  needsLatex({ body }: Macro): boolean {
    return body.some((token) => INTERNAL.test(token) && !this.meaning(token));
  }

  /** Forgets each definition that needs LaTeX, of a name that `isBuiltIn`. */
  restoreBuiltIns(isBuiltIn: (name: Token) => boolean): void {
    for (const name of this.own.keys()) {
      const macro = this.get(name);
      if (macro && isBuiltIn(name) && this.needsLatex(macro)) this.own.delete(name);
    }
  }

  private meaning(name: Token): Entry['meaning'] {
    return this.own.get(name)?.meaning ?? this.outer?.meaning(name);
  }
}

export const plainMacro = (body: readonly Token[]): Macro => ({ delimiters: [], body });

/** `\let\old\phi \def\phi{\old'}` needs a name for the first \phi that the second does not catch. */
const BUILT_IN = '\\built-in ';
export const builtIn = (name: Token): Token => (name.startsWith(BUILT_IN) ? name : BUILT_IN + name);
/** The inverse, which leaves any other token as it is. */
export const usualName = (token: Token): Token =>
  token.startsWith(BUILT_IN) ? token.slice(BUILT_IN.length) : token;

/** What a name was \let to, unless that is a macro. Any other token stands for itself. */
export function aliasOf(token: Token, macros: Macros): Token {
  const body = macros.get(token)?.body;
  return usualName(body?.length === 1 && body[0]?.startsWith(BUILT_IN) ? body[0] : token);
}

/** What conditionals, numbers and assignments need of the expander, which in turn needs them. */
export interface ExpandingReader extends TokenReader {
  readonly macros: Macros;
  /** In points, for em and ex. */
  readonly fontSize: number;
  /** Those that \csname has made. To \ifx, any that has no meaning is \relax. */
  readonly spelledNames: ReadonlySet<Token>;
  /** The next token that is neither a macro nor a conditional. */
  nextExpanded(): Token | undefined;
  expandAll(tokens: readonly Token[]): Token[];
  /** Runs one level of a recursion, of which there is a limit. */
  nested<Result>(read: () => Result): Result;
  /** Whether a name that is no macro means something all the same. */
  isBuiltIn(name: Token): boolean;
}

/** Reads a macro's arguments, and gives its body with them in place. */
export function expansionOf(
  macro: Macro,
  input: TokenReader,
  spend: (tokens: number) => void,
): Token[] {
  const { prefix = [], delimiters, fallback, body } = macro;
  for (const token of prefix) {
    input.skipSpaces();
    if (token !== SPACE && !input.accept(token)) throw new TexError(`a ${token} is missing`);
  }
  const values = delimiters.map((delimiter, index) => {
    if (index === 0 && fallback) return input.optional() ?? fallback;
    return delimiter.length === 0 ? input.argument() : unbraced(input.until(delimiter));
  });

  const pieces: (readonly Token[])[] = [];
  for (let at = 0; at < body.length; at++) {
    const token = body[at] ?? '';
    // A doubled # stands for one, in a definition within a definition.
    const piece = token === '#' ? (values[Number(body[++at]) - 1] ?? ['#']) : [token];
    spend(piece.length);
    pieces.push(piece);
  }
  return pieces.flat();
}
