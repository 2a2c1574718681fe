import { type ByteString, toByteString } from '../../bytes.ts';
import { FigconvertError, quote } from '../../diagnostics.ts';
import { ASCII, isWhiteSpace } from '../../text/encodings.ts';

const { LINE_FEED, SPACE, HASH, MINUS, POINT, ZERO, NINE } = ASCII;
const LAST_ASCII = 0x7f;
/** Stands for the byte after the last. */
const END = -1;

/** Spaces of other widths in UTF-8, and the no-break space of Latin-1, from pasted text. */
const ODD_BLANK = /^(?:\xc2?\xa0|\xe2\x80[\x80-\x8b\xaf]|\xe3\x80\x80|\xef\xbb\xbf)/;
/** A decimal comma comes from a program that ran in another locale. */
const NUMBER = /^[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?(?![\d.,])/i;
const NOT_A_NUMBER = /^[-+]?(?:nan|inf(?:inity)?)\b/i;
const NUMERIC_WORD = /^[-+]?[.,]?\d/;
/** A double holds any integer of this many digits, so one division rounds a decimal correctly. */
const EXACT_DIGITS = 15;
/** The bytes that a pattern is shown at first. */
const FIRST_REACH = 16;

/** The text is not what the format allows here. */
export class FigSyntaxError extends FigconvertError {}

/** Reads numbers and lines from the bytes of a Fig file, and keeps count of the line. */
export class Scanner {
  line = 1;
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  get atLineStart(): boolean {
    return this.bytes[this.position - 1] === LINE_FEED;
  }

  peek(ahead = 0): number {
    return this.bytes[this.position + ahead] ?? END;
  }

  /** Moves to the next word, adding the comment lines that it passes to `comments`. */
  skipToWord(comments?: ByteString[]): void {
    while (this.skipToComment()) {
      comments?.push(this.peekLine().replace(/^# ?|[ \t]+$/g, ''));
      this.skipLine();
    }
  }

  /** Moves to the next word or comment, and tells whether it is a comment. */
  skipToComment(): boolean {
    for (;;) {
      const next = this.skipBlanks();
      if (next !== LINE_FEED) return next === HASH;
      this.position++;
      this.line++;
    }
  }

  /** Gives the byte at which it stops. */
  private skipBlanks(): number {
    for (;;) {
      const next = this.bytes[this.position] ?? END;
      if (next <= SPACE && next !== LINE_FEED && next !== END) this.position++;
      else if (next <= LAST_ASCII || !this.match(ODD_BLANK)) return next;
    }
  }

  /** Passes over one space or tab, and tells whether there was one. */
  skipSeparator(): boolean {
    const found = this.peek() === SPACE || this.peek() === ASCII.TAB;
    if (found) this.position++;
    return found;
  }

  /**
   * The next number, on this line or a later one. `what` names it in the error. Nearly all of a file
   * is plain decimals with a space between them, so those take no call and make no string.
   */
  number(what: string): number {
    const { bytes } = this;
    let at = this.position;
    let next = bytes[at] ?? END;
    if (next === SPACE) next = bytes[++at] ?? END;
    if (next < ZERO || next > NINE) {
      this.skipToWord();
      at = this.position;
      next = bytes[at] ?? END;
    }
    const start = at;
    const negative = next === MINUS;
    if (negative) next = bytes[++at] ?? END;

    const firstDigit = at;
    let value = 0;
    for (; next >= ZERO && next <= NINE; next = bytes[++at] ?? END) {
      value = value * 10 + (next - ZERO);
    }
    let isPlain = at > firstDigit;
    if (next === POINT) {
      let scale = 1;
      for (next = bytes[++at] ?? END; next >= ZERO && next <= NINE; next = bytes[++at] ?? END) {
        value = value * 10 + (next - ZERO);
        scale *= 10;
      }
      value /= scale;
      isPlain &&= at - firstDigit <= EXACT_DIGITS;
    }
    if (!isPlain || next > SPACE) return this.anyNumberAt(start, what);
    this.position = at;
    return negative ? 0 - value : value;
  }

  integer(what: string): number {
    return Math.round(this.number(what));
  }

  /** Reads fields that have no effect on the picture. */
  skipNumbers(what: string, count = 1): void {
    for (let left = count; left > 0; left--) this.number(what);
  }

  /** The rest of the line, which is left unread. */
  peekLine(): ByteString {
    return toByteString(this.bytes, this.position, lineEnd(this.bytes, this.position));
  }

  /** Reads the rest of the line and its end. */
  takeLine(): ByteString {
    const rest = this.peekLine();
    this.position += rest.length;
    this.skipLine();
    return rest;
  }

  skipLine(): void {
    this.position = lineEnd(this.bytes, this.position);
    if (this.atEnd) return;
    this.position++;
    this.line++;
  }

  /** How many numbers follow on this line. */
  numbersLeftOnLine(): number {
    if (this.skipBlanks() === LINE_FEED) return 0;
    const words = this.peekLine().trim().split(/\s+/);
    const firstOther = words.findIndex((word) => !NUMERIC_WORD.test(word));
    return firstOther < 0 ? words.length : firstOther;
  }

  /** Reads the word that an anchored pattern matches here. It is shown more only if it takes much. */
  match(pattern: RegExp): string | undefined {
    for (let reach = FIRST_REACH; ; reach *= 2) {
      const found = pattern.exec(toByteString(this.bytes, this.position, this.position + reach));
      if (!found) return undefined;
      if (found[0].length > reach / 2) continue;
      this.position += found[0].length;
      return found[0];
    }
  }

  /** The error for what stands here in place of `what`. */
  unexpected(what: string, hint?: string): FigSyntaxError {
    const found = this.atEnd ? 'the end of the file' : quote(this.peekLine().trim());
    const cause = this.atEnd
      ? 'the file is truncated'
      : 'this line or the one before it is damaged';
    return new FigSyntaxError(`expected ${what}, found ${found}`, {
      line: this.atEnd && this.atLineStart ? this.line - 1 : this.line,
      hint: hint ?? `${cause}; --salvage converts what can be read`,
    });
  }

  private anyNumberAt(start: number, what: string): number {
    this.position = start;
    const spelled = this.match(NUMBER);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    if (spelled) return Number(spelled.replace(',', '.')) + 0;
    if (this.match(NOT_A_NUMBER)) return NaN;
    throw this.unexpected(what);
  }
}

function lineEnd(bytes: Uint8Array, from: number): number {
  if (bytes[from] === LINE_FEED) return from;
  const end = bytes.indexOf(LINE_FEED, from);
  return end < 0 ? bytes.length : end;
}

/** A colour definition has three words, and wrapping may have put each on a line of its own. */
const PASSAGE_LINES = 3;

/**
 * Each line that has a `#`, as the last of a few lines that are not blank. Whatever must be known
 * before the objects are read stands in one of these.
 */
export function* passagesWithHash(bytes: Uint8Array): Generator<ByteString> {
  for (let hash = bytes.indexOf(HASH); hash >= 0;) {
    const end = lineEnd(bytes, hash);
    let start = end;
    for (let lines = 0; lines < PASSAGE_LINES; lines++) {
      while (isWhiteSpace(bytes[start - 1])) start--;
      if (start > 0) start = bytes.lastIndexOf(LINE_FEED, start - 1) + 1;
    }
    yield toByteString(bytes, start, end);
    hash = bytes.indexOf(HASH, end);
  }
}
