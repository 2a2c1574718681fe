import { TexError } from './error.ts';
import { builtIn, type Macro, Macros, plainMacro } from './macros.ts';
import { TokenReader } from './token-reader.ts';
import { isControl, SPACE, type Token, tokenize } from './tokens.ts';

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

const newEnvironment: Definer = (input, macros) => {
  input.accept('*');
  const name = input.word();
  macros.set(`\\${name}`, readSignatureAndBody(name, input));
  macros.set(`\\end${name}`, plainMacro(input.argument()));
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
    '\\newenvironment': newEnvironment,
    '\\renewenvironment': newEnvironment,
    '\\def': (input, macros) => macros.set(...readDef(input)),
    '\\gdef': (input, macros) => macros.globally(() => macros.set(...readDef(input))),
    '\\let'(input, macros) {
      const name = readName(input);
      input.accept('=');
      input.skipSpaces();
      macros.set(name, meaningOf(input.take() ?? SPACE, macros));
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

/** What \let gives to a name. */
export const meaningOf = (token: Token, macros: Macros): Macro =>
  macros.get(token) ?? plainMacro([builtIn(token)]);

export const isDefiner = (token: Token): boolean => DEFINERS.has(token);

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

export function readName(input: TokenReader): Token {
  const [name = '', ...rest] = input.argument().filter((token) => token !== ' ');
  if (!isControl(name) || rest.length > 0) throw new TexError('a definition names no macro');
  return name;
}

/** What follows \def. */
export function readDef(input: TokenReader): [Token, Macro] {
  const name = readName(input);
  const [prefix = [], ...patterns] = splitAtParameters(input.until('{'));
  const delimiters = patterns.map((pattern) => pattern.slice(1));
  return [name, { prefix, delimiters, body: input.until('}') }];
}

function readCommand(input: TokenReader): [Token, Macro] {
  input.accept('*');
  const name = readName(input);
  return [name, readSignatureAndBody(name, input)];
}

function readSignatureAndBody(name: string, input: TokenReader): Macro {
  const count = input.optionalWord() ?? '0';
  if (!/^\d$/.test(count)) throw new TexError(`${name} cannot take ${count} arguments`);
  const fallback = input.optional();
  const delimiters = Array<Token[]>(Number(count)).fill([]);
  return { delimiters, fallback, body: input.argument() };
}

function splitAtParameters(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token === '#') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
