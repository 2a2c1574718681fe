import { LabelError } from './error.ts';
import { isControl, type Token, TokenReader, tokenize } from './tokens.ts';

export interface Macro {
  /** For each parameter, the token that ends its argument, if one does. */
  readonly delimiters: readonly (Token | undefined)[];
  /** Tokens that must follow the macro's name. */
  readonly prefix?: readonly Token[];
  /** Makes the first argument optional. */
  readonly fallback?: readonly Token[];
  readonly body: readonly Token[];
}

const INTERNAL = /^\\(.+@|@.)/;

/** Definitions over those of an outer table, which they never change. */
export class Macros {
  private readonly own = new Map<Token, Macro>();

  constructor(private readonly outer?: Macros) {}

  get(name: Token): Macro | undefined {
    return this.own.get(name) ?? this.outer?.get(name);
  }

  set(name: Token, macro: Macro): void {
    this.own.set(name, macro);
  }

  /** Forgets each definition that needs one of LaTeX's internal macros, of a name that `isBuiltIn`. */
  restoreBuiltIns(isBuiltIn: (name: Token) => boolean): void {
    const isOutOfReach = (token: Token): boolean => INTERNAL.test(token) && !this.get(token);
    for (const [name, { body }] of this.own) {
      if (isBuiltIn(name) && body.some(isOutOfReach)) this.own.delete(name);
    }
  }
}

const plainMacro = (body: readonly Token[]): Macro => ({ delimiters: [], body });

/** A defined colour is kept as the arguments that \color would take for it. */
export const colorMacroName = (color: string): Token => `\\color ${color}`;

/** A declared unit has its meaning only among units. */
export const unitMacroName = (unit: Token): Token => `\\unit ${unit}`;
/** Holds all options that \sisetup has been given. */
export const QUANTITY_SETUP: Token = '\\siunitx options';
const MAX_SETUP_TOKENS = 2000;

type Definer = (input: TokenReader, macros: Macros) => void;

const newCommand: Definer = (input, macros) => {
  macros.set(...readCommand(input));
};

const def: Definer = (input, macros) => {
  const name = readName(input);
  const parameters = input.until('{');
  const [prefix = [], ...patterns] = splitAtParameters(parameters);
  const delimiters = patterns.map((pattern) => pattern[1]);
  macros.set(name, { prefix, delimiters, body: input.until('}') });
};

const DEFINERS = new Map<Token, Definer>(
  Object.entries({
    '\\newcommand': newCommand,
    '\\renewcommand': newCommand,
    '\\DeclareRobustCommand': newCommand,
    '\\providecommand'(input, macros) {
      const [name, macro] = readCommand(input);
      if (!macros.get(name)) macros.set(name, macro);
    },
    '\\def': def,
    '\\gdef': def,
    '\\let'(input, macros) {
      const name = readName(input);
      input.accept('=');
      const meaning = readName(input);
      macros.set(name, macros.get(meaning) ?? plainMacro([builtIn(meaning)]));
    },
    '\\DeclareMathOperator'(input, macros) {
      const star = input.accept('*') ? ['*'] : [];
      const name = readName(input);
      macros.set(name, plainMacro(['\\operatorname', ...star, '{', ...input.argument(), '}']));
    },
    '\\DeclareSIUnit'(input, macros) {
      input.optional();
      const name = unitMacroName(readName(input));
      macros.set(name, plainMacro(input.argument()));
    },
    '\\sisetup'(input, macros) {
      const earlier = macros.get(QUANTITY_SETUP)?.body.slice(-MAX_SETUP_TOKENS) ?? [];
      macros.set(QUANTITY_SETUP, plainMacro([...earlier, ',', ...input.argument()]));
    },
    '\\definecolor'(input, macros) {
      const name = colorMacroName(input.word());
      macros.set(name, plainMacro(['[', ...input.argument(), ']', '{', ...input.argument(), '}']));
    },
  } satisfies Record<Token, Definer>),
);

/** `\let\old\phi \def\phi{\old'}` needs a name for the first \phi that the second does not catch. */
const BUILT_IN = '\\built-in ';
const builtIn = (name: Token): Token => BUILT_IN + name;
export const builtInMeaning = (token: Token): Token | undefined =>
  token.startsWith(BUILT_IN) ? token.slice(BUILT_IN.length) : undefined;

/** Carries out a definition that starts with this token. Gives false if none does. */
export function define(token: Token, input: TokenReader, macros: Macros): boolean {
  const definer = DEFINERS.get(token);
  definer?.(input, macros);
  return definer !== undefined;
}

/** From a source of our own, which has nothing but definitions. */
export function readMacros(source: string, macros = new Macros()): Macros {
  const input = new TokenReader(tokenize(source));
  for (let token = input.take(); token !== undefined; token = input.take()) {
    define(token, input, macros);
  }
  return macros;
}

function readName(input: TokenReader): Token {
  const [name = '', ...rest] = input.argument().filter((token) => token !== ' ');
  if (!isControl(name) || rest.length > 0) throw new LabelError('a definition names no macro');
  return name;
}

function readCommand(input: TokenReader): [Token, Macro] {
  input.accept('*');
  const name = readName(input);
  const count = input.optionalWord() ?? '0';
  if (!/^\d$/.test(count)) throw new LabelError(`${name} cannot take ${count} arguments`);
  const fallback = input.optional();
  const delimiters = Array<undefined>(Number(count)).fill(undefined);
  return [name, { delimiters, fallback, body: input.argument() }];
}

function splitAtParameters(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token === '#') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

/** Reads a macro's arguments, and gives its body with them in place. */
export function expansionOf(
  macro: Macro,
  input: TokenReader,
  spend: (tokens: number) => void,
): Token[] {
  const { prefix = [], delimiters, fallback, body } = macro;
  for (const token of prefix) {
    if (!input.accept(token)) throw new LabelError(`a ${token} is missing`);
  }
  const values = delimiters.map((delimiter, index) => {
    if (index === 0 && fallback) return input.optional() ?? fallback;
    return delimiter === undefined ? input.argument() : input.until(delimiter);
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
