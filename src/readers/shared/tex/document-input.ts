import type { Budget } from '../../../budget.ts';
import type { Place } from '../../../diagnostics.ts';
import { itemAt, partitionPoint } from '../../../geometry/list.ts';
import { TexError } from '../../../text/tex/error.ts';
import { Expander } from '../../../text/tex/expander.ts';
import type { Macros } from '../../../text/tex/macros.ts';
import { startsRegister } from '../../../text/tex/numbers.ts';
import { assignRegister, isRegisterCommand } from '../../../text/tex/registers.ts';
import { Lexer, type Token } from '../../../text/tex/tokens.ts';
import type { IncludedFile } from '../includes.ts';

/** What the input needs to know of the document that reads it. */
export interface Surroundings {
  readonly budget: Budget;
  fontSize(): number;
  isCommand(name: Token): boolean;
}

const MAX_REMEMBERED_TOKENS = 50;

const CLOSERS = new Map<Token | undefined, Token>([
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
]);

interface OpenFile {
  readonly file: IncludedFile;
  readonly lexer: Lexer;
  readonly lineStarts: readonly number[];
  /** The tokens that follow the \input. */
  readonly waiting: Token[];
}

/** The tokens of a document and of the files that it inputs, made only as they are needed. */
export class DocumentInput extends Expander {
  private readonly files: OpenFile[] = [];

  constructor(
    macros: Macros,
    private readonly surroundings: Surroundings,
  ) {
    super([], macros, (tokens) => surroundings.budget.spend('scriptTokens', tokens, this.place));
  }

  override get fontSize(): number {
    return this.surroundings.fontSize();
  }

  get file(): IncludedFile {
    return this.current.file;
  }

  /** Of the last token that was read from a file. */
  get place(): Place {
    const { file, lexer, lineStarts } = this.current;
    const line = partitionPoint(lineStarts, (start) => start <= lexer.start);
    return { file: file.fileName, line, column: lexer.start - itemAt(lineStarts, line - 1) + 1 };
  }

  /** How far the file has been read. It stands still while macros use macros. */
  get progress(): number {
    return this.current.lexer.position;
  }

  set hasComments(value: boolean) {
    this.current.lexer.hasComments = value;
  }

  override isBuiltIn(name: Token): boolean {
    return super.isBuiltIn(name) || this.surroundings.isCommand(name);
  }

  override putBack(tokens: readonly Token[]): void {
    this.surroundings.budget.spend('documentTokens', tokens.length);
    super.putBack(tokens);
  }

  override isAssignment(token: Token): boolean {
    return super.isAssignment(token) || isRegisterCommand(token) || startsRegister(token, this);
  }

  override assign(token: Token): boolean {
    return super.assign(token) || assignRegister(token, this);
  }

  /** Its tokens come next. As in TeX, an argument cannot run past its end. */
  open(file: IncludedFile): void {
    const lineStarts = [0, ...Array.from(file.text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.files.push({ file, lexer: new Lexer(file.text), lineStarts, waiting: this.pending });
    this.pending = [];
  }

  /** Goes on after the \input. Gives false at the end of the document, which stays open for messages. */
  close(): boolean {
    if (this.files.length === 1) return false;
    this.pending = this.current.waiting;
    this.files.pop();
    return true;
  }

  /** Passes over the source up to and including `text`, or else over the rest of the file. */
  skipPast(text?: string): void {
    const { lexer } = this.current;
    const start = text === undefined ? -1 : lexer.source.indexOf(text, lexer.position);
    lexer.position = start < 0 ? lexer.source.length : start + (text?.length ?? 0);
    this.pending = [];
  }

  /** Passes over what follows directly in braces or brackets of any kind. */
  skipArguments(): void {
    const returnHere = this.bookmark();
    try {
      for (let end = CLOSERS.get(this.peek()); end; end = CLOSERS.get(this.peek())) {
        this.take();
        this.until(end);
      }
    } catch (error) {
      if (!(error instanceof TexError)) throw error;
      returnHere();
    }
  }

  /** Gives a function that returns to this point, unless it lies in a long expansion. */
  bookmark(): () => void {
    const { lexer } = this.current;
    const { position } = lexer;
    if (this.pending.length > MAX_REMEMBERED_TOKENS) return () => undefined;
    const pending = [...this.pending];
    return () => {
      lexer.position = position;
      this.pending = pending;
    };
  }

  protected override refill(): void {
    const next = this.current.lexer.next();
    if (next === undefined) return;
    this.surroundings.budget.spend('documentTokens', 1);
    if (typeof next === 'string') this.pending.push(next);
    else this.putBack(next);
  }

  private get current(): OpenFile {
    return itemAt(this.files, -1);
  }
}
