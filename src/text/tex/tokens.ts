/** A control sequence with its backslash, or one character. */
export type Token = string;

export const SPACE: Token = ' ';

export const VERBATIM = /\\verb\*?(?<fence>[^a-z*\s])(?<verbatim>.*?)\k<fence>/;
/** A % in an address starts no comment. */
export const URL_COMMAND = /\\url\{(?<address>[^{}\\\n]*)\}/;

const COMMENT = /%.*\n?[ \t]*/y;
const ORDINARY = /(\\[a-zA-Z@]+)\s*|(\\\s+)|(\\?\S)|\s+/uy;
const LITERAL = new RegExp(`${VERBATIM.source}|${URL_COMMAND.source}`, 'iuy');
const CONTROL_WORD = /^\\[a-z@]+$/i;
/** After a control word, people type no blank before these. */
const CLOSE_UP = /^[{}[\]()^_$,.;:'|/]/;

/** Reads as TeX does: comments go, blanks merge, and those after a control word are dropped. */
export class Lexer {
  /** Where the last token began, and where the next will. */
  start = 0;
  position = 0;
  hasComments = true;

  constructor(readonly source: string) {}

  /** One token, or all of those that spell out a piece of literal text. Undefined at the end. */
  next(): Token | Token[] | undefined {
    while (this.hasComments && this.source[this.position] === '%') this.match(COMMENT);
    this.start = this.position;
    const found = this.match(ORDINARY);
    if (!found) return undefined;
    const { 1: word, 2: escapedBlank, 3: single } = found;
    if (word === '\\verb' || word === '\\url') return this.literal() ?? word;
    return word ?? single ?? (escapedBlank ? '\\ ' : SPACE);
  }

  private literal(): Token[] | undefined {
    const { verbatim, address } = this.match(LITERAL, this.start)?.groups ?? {};
    if (address !== undefined) return ['\\url', ...braced(Array.from(address))];
    if (verbatim === undefined) return undefined;
    return ['\\texttt', ...braced(Array.from(verbatim).flatMap(literally))];
  }

  private match(pattern: RegExp, from = this.position): RegExpExecArray | null {
    pattern.lastIndex = from;
    const found = pattern.exec(this.source);
    if (found) this.position = pattern.lastIndex;
    return found;
  }
}

export function tokenize(source: string): Token[] {
  const lexer = new Lexer(source);
  const tokens: Token[] = [];
  for (let next = lexer.next(); next !== undefined; next = lexer.next()) {
    if (typeof next === 'string') tokens.push(next);
    else next.forEach((token) => tokens.push(token));
  }
  return tokens;
}

export const braced = (tokens: readonly Token[]): Token[] => ['{', ...tokens, '}'];

function literally(character: string): Token[] {
  return ['\\symbol', ...braced(Array.from(String(character.codePointAt(0))))];
}

export const isControl = (token: Token): boolean => token.length > 1 && token.startsWith('\\');

/** Anything may be appended to it. */
export function sourceOf(tokens: readonly Token[]): string {
  const needsBlank = (token: Token, next = ''): boolean =>
    CONTROL_WORD.test(token) && !CLOSE_UP.test(next);
  return tokens
    .map((token, at) => (needsBlank(token, tokens[at + 1]) ? `${token} ` : token))
    .join('');
}

/** What is in the braces, if one pair holds all the tokens. */
export function unbraced(tokens: readonly Token[]): readonly Token[] {
  if (tokens[0] !== '{') return tokens;
  let depth = 0;
  const end = tokens.findIndex((token) => (depth += nestingChange(token)) === 0);
  return end === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

export const nestingChange = (token: Token): number =>
  Number(token === '{') - Number(token === '}');
