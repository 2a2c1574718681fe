import type { Point } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { Expander } from '../../../text/tex/expander.ts';
import { parseLength } from '../../../text/tex/lengths.ts';
import { styleOf } from '../../../text/tex/style.ts';
import { sourceOf, type Token } from '../../../text/tex/tokens.ts';

const STYLE = styleOf('latex-default', 10);

/** Reads PiCTeX's arguments, which are keywords, numbers and lengths in angle brackets. */
export class Words extends Expander {
  /** Takes the keyword if it comes next. */
  keyword(word: string): boolean {
    const found = this.run(/[a-z]/i);
    if (found !== word) this.putBack(Array.from(found));
    return found === word;
  }

  oneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.keyword(word));
  }

  expect(...words: string[]): void {
    for (const word of words) {
      if (!this.accept(word) && !this.keyword(word)) throw new TexError(`"${word}" is missing`);
    }
  }

  /** The keywords come before it. */
  number(...keywords: string[]): number {
    this.expect(...keywords);
    const value = Number(this.accept('{') ? this.until('}').join('') : this.run(/[-+.\d]/) || NaN);
    if (!Number.isFinite(value)) throw new TexError('a number is missing');
    return value;
  }

  point(...keywords: string[]): Point {
    return { x: this.number(...keywords), y: this.number() };
  }

  /** Whatever `read` gives, up to a slash. */
  upToSlash<Value>(read: () => Value): Value[] {
    const values: Value[] = [];
    while (!this.accept('/')) values.push(read());
    return values;
  }

  /** As after `\linethickness`: in points. */
  assignedLength(): number {
    this.accept('=');
    const text = this.accept('{')
      ? this.until('}').join('')
      : this.run(/[-+.\d]/) + this.run(/[a-z]/);
    return parseLength(text, STYLE);
  }

  /** `<1pt, 2mm>`, in points, or nothing. */
  lengths(): number[] {
    if (!this.accept('<')) return [];
    const texts = this.until('>').join('').split(',');
    return texts.map((text) => parseLength(text.trim(), STYLE));
  }

  offset(): Point {
    const [x = 0, y = 0] = this.lengths();
    return { x, y };
  }

  source(): string {
    return sourceOf(this.argument());
  }

  /** TeX source up to the next blank outside braces. */
  item(): string {
    this.skipSpaces();
    return sourceOf(this.until(' '));
  }

  private run(pattern: RegExp): string {
    this.skipSpaces();
    const fits = (token: Token | undefined): boolean => token?.length === 1 && pattern.test(token);
    let text = '';
    while (fits(this.peek())) text += this.take() ?? '';
    return text;
  }
}
