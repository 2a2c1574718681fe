/** Something that the user should know about a conversion. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  message: string;
  /** What to do about it. */
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
  /** How often it occurred, if more than once. The position is that of the first. */
  count?: number;
}

export type DiagnosticDetails = Pick<Diagnostic, 'hint' | 'file' | 'line' | 'column'>;

/** Where something stands in a script. Lines and columns count from 1. */
export interface Place {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** Bad input, a bad option or a limit reached. Any other exception is a fault of ours. */
export class FigconvertError extends Error {
  override readonly name = 'FigconvertError';
  readonly diagnostic: Diagnostic;

  constructor(message: string, details: DiagnosticDetails = {}) {
    super(message);
    this.diagnostic = { severity: 'error', message, ...withoutUndefined(details) };
  }
}

/** Past this many different messages the rest are only counted. */
const MAX_DIAGNOSTICS = 200;
const OVERFLOW_MESSAGE = 'further warnings are not listed';

/** Collects the warnings and notes of one conversion, counting those that repeat. */
export class Reporter {
  private readonly byMessage = new Map<string, Diagnostic>();

  constructor(private readonly file?: string) {}

  warn(message: string, details?: DiagnosticDetails): void {
    this.add('warning', message, details);
  }

  note(message: string, details?: DiagnosticDetails): void {
    this.add('note', message, details);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.byMessage.values()];
  }

  private add(severity: 'warning' | 'note', message: string, details?: DiagnosticDetails): void {
    const earlier = this.byMessage.get(message);
    if (earlier) {
      earlier.count = (earlier.count ?? 1) + 1;
    } else if (this.byMessage.size < MAX_DIAGNOSTICS || message === OVERFLOW_MESSAGE) {
      const place = withoutUndefined({ ...details, file: details?.file ?? this.file });
      this.byMessage.set(message, { severity, message, ...place });
    } else {
      this.add('warning', OVERFLOW_MESSAGE);
    }
  }
}

function withoutUndefined(details: DiagnosticDetails): DiagnosticDetails {
  return Object.fromEntries(
    Object.entries<unknown>(details).filter(([, value]) => value !== undefined),
  );
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export const hasWarning = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'warning');

/** `file:line:column`, as far as they are known. */
export function placeOf({ file = 'figconvert', line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

const MAX_QUOTED_LENGTH = 40;

/** A piece of the user's input for a message: short, and with nothing that steers a terminal. */
export function quote(text: string, maxLength = MAX_QUOTED_LENGTH): string {
  const short = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, '\ufffd')}"`;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
