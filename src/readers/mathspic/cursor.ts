import { FigconvertError, type Place, quote } from '../../diagnostics.ts';

/** Reads one command from left to right. Blanks and the case of letters mean nothing. */
export class Cursor {
  /** How the command is written, as a hint to any fault in it. */
  usage: string | undefined;
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly start: Place,
  ) {}

  get place(): Place {
    this.skipBlanks();
    return { ...this.start, column: this.start.column + this.position };
  }

  /** What has not been read. */
  get rest(): string {
    this.skipBlanks();
    return this.text.slice(this.position);
  }

  /** The pattern is sticky. Gives what it matches here, without taking it. */
  peek(pattern: RegExp): string | undefined {
    this.skipBlanks();
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  /** Takes what a sticky pattern matches here, and gives it in lower case. */
  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.position += found?.length ?? 0;
    return found?.toLowerCase();
  }

  take(length: number): string {
    const taken = this.rest.slice(0, length);
    this.position += taken.length;
    return taken;
  }

  accept(word: string): boolean {
    this.skipBlanks();
    const found = this.text.slice(this.position, this.position + word.length);
    if (found.toLowerCase() !== word) return false;
    this.position += word.length;
    return true;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw this.unexpected(word);
  }

  /** Reads what stands in parentheses. */
  within<Value>(read: () => Value): Value {
    this.expect('(');
    const value = read();
    this.expect(')');
    return value;
  }

  afterComma<Value>(read: () => Value): Value {
    this.expect(',');
    return read();
  }

  /** One or more, with commas between them. */
  list<Value>(read: () => Value): Value[] {
    const values = [read()];
    while (this.accept(',')) values.push(read());
    return values;
  }

  unexpected(expected: string): FigconvertError {
    const found = this.rest === '' ? 'the end of the line' : quote(this.rest);
    return this.error(`expected ${expected}, found ${found}`);
  }

  error(message: string, hint = this.usage && `write ${this.usage}`): FigconvertError {
    return new FigconvertError(message, { ...this.place, hint });
  }

  private skipBlanks(): void {
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
  }
}
