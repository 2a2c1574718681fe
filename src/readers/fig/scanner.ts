import { FigconvertError, quote } from '../../diagnostics.ts';
import type { ByteString } from '../../text/encodings.ts';

const code = (character: string): number => character.charCodeAt(0);
const LINE_FEED = code('\n');
const SPACE = code(' ');
const HASH = code('#');
const MINUS = code('-');
const ZERO = code('0');
const NINE = code('9');

/** Spaces of other widths in UTF-8, and the no-break space of Latin-1, from pasted text. */
const ODD_BLANK = /\xc2?\xa0|\xe2\x80[\x80-\x8b\xaf]|\xe3\x80\x80|\xef\xbb\xbf/y;
/** A decimal comma comes from a program that ran in another locale. */
const NUMBER = /[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?(?![\d.,])/iy;
const NOT_A_NUMBER = /[-+]?(?:nan|inf(?:inity)?)\b/iy;
const NUMERIC_WORD = /^[-+]?[.,]?\d/;

/** The text is not what the format allows here. */
export class FigSyntaxError extends FigconvertError {}

/** Reads numbers and lines from a Fig file, and keeps count of the line. */
export class Scanner {
  line = 1;
  private position = 0;
  private readonly text: ByteString;

  constructor(text: ByteString) {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Moves to the next word, adding the comment lines that it passes to `comments`. */
  skipToWord(comments?: ByteString[]): void {
    for (;;) {
      this.skipBlanks();
      const next = this.text.charCodeAt(this.position);
      if (next === LINE_FEED) {
        this.position++;
        this.line++;
      } else if (next === HASH) {
        const comment = this.takeLine();
        comments?.push(comment.replace(/^# ?/, '').replace(/[ \t]+$/, ''));
      } else {
        return;
      }
    }
  }

  skipBlanks(): void {
    for (;;) {
      const next = this.text.charCodeAt(this.position);
      if (next <= SPACE && next !== LINE_FEED) this.position++;
      else if (!(next > NINE && this.match(ODD_BLANK))) return;
    }
  }

  /** The next number, on this line or a later one. `what` names it in the error. */
  number(what: string): number {
    this.skipToWord();
    return this.plainInteger() ?? this.anyNumber(what);
  }

  integer(what: string): number {
    return Math.round(this.number(what));
  }

  /** The rest of the line, which is left unread. */
  peekLine(): ByteString {
    const end = this.text.indexOf('\n', this.position);
    return this.text.slice(this.position, end < 0 ? undefined : end);
  }

  /** Reads the rest of the line and its end. */
  takeLine(): ByteString {
    const rest = this.peekLine();
    this.position += rest.length;
    if (!this.atEnd) {
      this.position++;
      this.line++;
    }
    return rest;
  }

  get atLineStart(): boolean {
    return this.text.charCodeAt(this.position - 1) === LINE_FEED;
  }

  /** How many numbers follow on this line. */
  numbersLeftOnLine(): number {
    this.skipBlanks();
    if (this.text.charCodeAt(this.position) === LINE_FEED) return 0;
    const words = this.peekLine().trim().split(/\s+/);
    const firstOther = words.findIndex((word) => !NUMERIC_WORD.test(word));
    return firstOther < 0 ? words.length : firstOther;
  }

  /** Reads what a sticky pattern matches here, within the line. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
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

  /** Nearly all of a file is small integers, and this is several times faster than a pattern. */
  private plainInteger(): number | undefined {
    const { text } = this;
    const negative = text.charCodeAt(this.position) === MINUS;
    const first = negative ? this.position + 1 : this.position;
    let end = first;
    let value = 0;
    let next = text.charCodeAt(end);
    while (next >= ZERO && next <= NINE) {
      value = value * 10 + (next - ZERO);
      next = text.charCodeAt(++end);
    }
    if (end === first || next > SPACE) return undefined;
    this.position = end;
    return negative ? 0 - value : value;
  }

  private anyNumber(what: string): number {
    const spelled = this.match(NUMBER);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    if (spelled) return Number(spelled.replace(',', '.')) + 0;
    if (this.match(NOT_A_NUMBER)) return NaN;
    throw this.unexpected(what);
  }
}
