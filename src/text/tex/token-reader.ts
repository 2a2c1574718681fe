import { TexSyntaxError } from './error.ts';
import { isControl, nestingChange, SPACE, type Token } from './tokens.ts';

/** Reads tokens and the arguments that they form, without expanding any. */
export class TokenReader {
  /** The next token is last. */
  protected pending: Token[];
  /** Set while `reading` keeps all else out of reach. */
  private isConfined = false;

  constructor(tokens: readonly Token[]) {
    this.pending = tokens.toReversed();
  }

  get remaining(): number {
    return this.pending.length;
  }

  peek(): Token | undefined {
    if (this.pending.length === 0 && !this.isConfined) this.refill();
    return this.pending.at(-1);
  }

  take(): Token | undefined {
    this.peek();
    return this.pending.pop();
  }

  /** Runs `read` as if these tokens were all that is left. */
  reading<Result>(tokens: readonly Token[], read: () => Result): Result {
    const { pending, isConfined } = this;
    this.pending = tokens.toReversed();
    this.isConfined = true;
    try {
      return read();
    } finally {
      this.pending = pending;
      this.isConfined = isConfined;
    }
  }

  putBack(tokens: readonly Token[]): void {
    for (const token of tokens.toReversed()) this.pending.push(token);
  }

  skipSpaces(): void {
    while (this.peek() === SPACE) this.take();
  }

  /** Takes the token if it comes next, after any blanks. */
  accept(token: Token): boolean {
    const hasBlank = this.peek() === SPACE;
    this.skipSpaces();
    const isNext = this.peek() === token;
    if (isNext) this.take();
    else if (hasBlank) this.pending.push(SPACE);
    return isNext;
  }

  /** What is in braces, or else one token. */
  argument(): Token[] {
    this.skipSpaces();
    const first = this.take();
    if (first === undefined || first === '}') throw new TexSyntaxError('an argument is missing');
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

  /** In braces, or as plain TeX has it: up to a blank or the next command. */
  fileName(): Token[] {
    if (this.accept('{')) return this.until('}');
    const name: Token[] = [];
    for (let token = this.peek(); token !== undefined; token = this.peek()) {
      if (token === SPACE || token === '}' || (isControl(token) && name.length > 0)) break;
      name.push(token);
      this.take();
    }
    return name;
  }

  /** Up to the first `end` outside braces, which is taken but not given. It may be several tokens. */
  until(end: Token | readonly Token[]): Token[] {
    const ending = typeof end === 'string' ? [end] : end;
    const tokens: Token[] = [];
    for (let depth = 0; ;) {
      const token = this.take();
      if (token === undefined) throw new TexSyntaxError(`a ${nameOf(ending)} is missing`);
      const start = tokens.push(token) - ending.length;
      if (depth === 0 && ending.every((wanted, at) => tokens[start + at] === wanted)) {
        return tokens.slice(0, start);
      }
      depth += nestingChange(token);
      if (depth < 0) throw new TexSyntaxError(`a ${nameOf(ending)} is missing`);
    }
  }

  /** For a reader whose tokens come bit by bit: puts the next ones back. */
  protected refill(): void {
    // All are there from the start.
  }
}

const nameOf = (tokens: readonly Token[]): string => tokens.join('').trim() || 'blank';
