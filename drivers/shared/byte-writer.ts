import { joinBytes } from '../../src/bytes.ts';
import { checkLimit } from '../../src/limits.ts';
import { ASCII } from '../../src/text/encodings.ts';
import {
  type Decimals,
  formatNumber,
  LARGEST_SMALL,
  POWERS_OF_TEN,
  roundedDigits,
} from './numbers.ts';

/** A line without its end, or whole lines that have been written already. */
export type OutputLine = string | ByteWriter;

/** In bytes. Most outputs are small, so the blocks start small and grow. */
const BLOCK_SIZE = { first: 2048, largest: 1 << 16 };
const MOST_BYTES_PER_UNIT = 3;
/** A sign, a point and the digits of a 32-bit number. */
const LONGEST_NUMBER = 12;
/** For a shorter text, a call of the encoder takes longer than a loop. */
const LONG_TEXT = 100;
const LAST_ASCII = 0x7f;
const { MINUS, POINT, ZERO } = ASCII;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** As UTF-8. A text that is written again and again is quicker to write as bytes. */
export const encoded = (text: string): Uint8Array => encoder.encode(text);
export const decoded = (part: Uint8Array): string => decoder.decode(part);

/** Collects an output. It grows by blocks, so that a large one is copied only once, by `finish`. */
export class ByteWriter {
  private readonly done: Uint8Array[] = [];
  private doneLength = 0;
  private block = new Uint8Array(0);
  /** The stretch of `block` that is written, but not yet among `done`. */
  private start = 0;
  private end = 0;

  get length(): number {
    return this.doneLength + this.end - this.start;
  }

  /** A template, whose numbers are written with up to two decimals. */
  write(literals: TemplateStringsArray, ...values: readonly (string | number)[]): this {
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? '';
      this.text(literals[index] ?? '');
      if (typeof value === 'number') this.number(value);
      else this.text(value);
    }
    return this.text(literals[values.length] ?? '');
  }

  /** As UTF-8. */
  text(text: string): this {
    const { length } = text;
    this.makeRoom(length * MOST_BYTES_PER_UNIT);
    if (length > LONG_TEXT) return this.encode(text);
    const { block, end } = this;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > LAST_ASCII) return this.encode(text);
      block[end + index] = code;
    }
    this.end += length;
    return this;
  }

  /** The same characters as `formatNumber` gives, without a string between. */
  number(value: number, decimals: Decimals = 2): this {
    const rounded = roundedDigits(value, decimals);
    if (Math.abs(rounded) > LARGEST_SMALL) return this.text(formatNumber(value, decimals));
    this.makeRoom(LONGEST_NUMBER);
    const { block } = this;
    let at = this.end;
    if (rounded < 0) block[at++] = MINUS;
    const unit = POWERS_OF_TEN[decimals];
    const whole = (Math.abs(rounded) / unit) | 0;
    let fraction = Math.abs(rounded) - whole * unit;

    // The whole part goes from its last digit to its first.
    let end = at + 1;
    for (let power = 10; power <= whole; power *= 10) end++;
    for (let last = end - 1, rest = whole; last >= at; last--, rest = (rest / 10) | 0) {
      block[last] = ZERO + (rest % 10);
    }
    if (fraction > 0) block[end++] = POINT;
    while (fraction > 0) {
      const digit = ((fraction * 10) / unit) | 0;
      block[end++] = ZERO + digit;
      fraction = fraction * 10 - digit * unit;
    }
    this.end = end;
    return this;
  }

  /** They must stay as they are, since only a few are copied. */
  bytes(bytes: Uint8Array | readonly number[]): this {
    if (bytes instanceof Uint8Array && bytes.length > BLOCK_SIZE.first) {
      this.flush();
      this.addPart(bytes);
    } else {
      this.makeRoom(bytes.length);
      this.block.set(bytes, this.end);
      this.end += bytes.length;
    }
    return this;
  }

  append(other: ByteWriter): this {
    for (const part of other.parts()) this.bytes(part);
    return this;
  }

  lines(lines: Iterable<OutputLine>): this {
    for (const line of lines) {
      if (typeof line === 'string') this.text(line).text('\n');
      else this.append(line);
    }
    return this;
  }

  /** All that has been written. No text is divided between two parts. */
  parts(): readonly Uint8Array[] {
    this.flush();
    return this.done;
  }

  /** What has been written since the last call, which is then forgotten. */
  take(): Uint8Array {
    this.flush();
    return joinBytes(this.done.splice(0));
  }

  finish(): Uint8Array {
    return joinBytes(this.parts());
  }

  private encode(text: string): this {
    this.end += encoder.encodeInto(text, this.block.subarray(this.end)).written;
    return this;
  }

  private makeRoom(size: number): void {
    if (this.end + size <= this.block.length) return;
    this.flush();
    const usual = Math.min(Math.max(2 * this.block.length, BLOCK_SIZE.first), BLOCK_SIZE.largest);
    this.block = new Uint8Array(Math.max(size, usual));
    this.start = this.end = 0;
  }

  private flush(): void {
    if (this.end > this.start) this.addPart(this.block.subarray(this.start, this.end));
    this.start = this.end;
  }

  private addPart(part: Uint8Array): void {
    this.done.push(part);
    this.doneLength += part.length;
    checkLimit('outputLength', this.doneLength);
  }
}

export const writeLines = (lines: Iterable<OutputLine>): ByteWriter =>
  new ByteWriter().lines(lines);

/** The lines of each item in turn, so that no string outlives its item. */
export function writeEach<Item>(
  items: Iterable<Item>,
  linesOf: (item: Item) => Iterable<OutputLine>,
): ByteWriter {
  const out = new ByteWriter();
  for (const item of items) out.lines(linesOf(item));
  return out;
}
