import { LabelSyntaxError } from './error.ts';

/** A control sequence with its backslash, or one character. */
export type Token = string;

export const SPACE: Token = ' ';

const COMMENT = /%.*\n?[ \t]*/;
export const VERBATIM = /\\verb\*?(?<fence>[^a-z*\s])(?<verbatim>.*?)\k<fence>/;
/** A % in an address starts no comment. */
export const URL_COMMAND = /\\url\{(?<address>[^{}\\\n]*)\}/;
const ORDINARY = /(?<word>\\[a-z@]+)\s*|\\\s+|(?<single>\\?\S)|\s+/;
const TOKEN = new RegExp(
  [COMMENT, VERBATIM, URL_COMMAND, ORDINARY].map(({ source }) => source).join('|'),
  'giu',
);
const CONTROL_WORD = /^\\[a-z@]+$/i;

/** As TeX reads a line: comments go, blanks merge, and those after a control word are dropped. */
export function tokenize(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN)).flatMap(({ 0: whole, groups = {} }) => {
    const { verbatim, address, word, single } = groups;
    if (address !== undefined) return ['\\url', '{', ...Array.from(address), '}'];
    if (verbatim !== undefined) {
      return ['\\texttt', '{', ...Array.from(verbatim).flatMap(literally), '}'];
    }
    if (whole.startsWith('%')) return [];
    if (/^\\\s/.test(whole)) return ['\\ '];
    return [word ?? single ?? SPACE];
  });
}

function literally(character: string): Token[] {
  return ['\\symbol', '{', ...Array.from(String(character.codePointAt(0))), '}'];
}

export const isControl = (token: Token): boolean => token.length > 1 && token.startsWith('\\');

export function sourceOf(tokens: readonly Token[]): string {
  return tokens.map((token) => (CONTROL_WORD.test(token) ? `${token} ` : token)).join('');
}

/** Reads tokens and the arguments that they form, without expanding any. */
export class TokenReader {
  /** The next token is last. */
  private readonly pending: Token[];

  constructor(tokens: readonly Token[]) {
    this.pending = tokens.toReversed();
  }

  get remaining(): number {
    return this.pending.length;
  }

  peek(): Token | undefined {
    return this.pending.at(-1);
  }

  take(): Token | undefined {
    return this.pending.pop();
  }

  putBack(tokens: readonly Token[]): void {
    for (const token of tokens.toReversed()) this.pending.push(token);
  }

  skipSpaces(): void {
    while (this.peek() === SPACE) this.take();
  }

  /** Takes the token if it comes next, after any blanks. */
  accept(token: Token): boolean {
    const at = this.pending.findLastIndex((candidate) => candidate !== SPACE);
    if (this.pending[at] !== token) return false;
    this.pending.length = at;
    return true;
  }

  /** What is in braces, or else one token. */
  argument(): Token[] {
    this.skipSpaces();
    const first = this.take();
    if (first === undefined || first === '}') throw new LabelSyntaxError('an argument is missing');
    return first === '{' ? this.until('}') : [first];
  }

  /** What is in brackets, if they come next. */
  optional(): Token[] | undefined {
    return this.accept('[') ? this.until(']') : undefined;
  }

  /** An argument as text, such as a name or a length. */
  word(): string {
    return this.argument().join('').trim();
  }

  optionalWord(): string | undefined {
    return this.optional()?.join('').trim();
  }

  /** Up to the first `end` outside braces, which is taken but not given. */
  until(end: Token): Token[] {
    const tokens: Token[] = [];
    for (let depth = 0; ;) {
      const token = this.take();
      if (token === undefined) throw new LabelSyntaxError(`a ${end} is missing`);
      if (token === end && depth === 0) return tokens;
      if (token === '{') depth++;
      if (token === '}') depth--;
      tokens.push(token);
    }
  }
}
