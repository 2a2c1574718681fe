import { type Diagnostic, FigconvertError } from '../diagnostics.ts';
import { writeError } from './streams.ts';

const COLOR_CODES = { error: 31, warning: 33, note: 36 } as const;

/** `file:line: severity: message`, which editors can jump to. */
export function formatDiagnostic(
  { severity, message, hint, file, line, column, count }: Diagnostic,
  colored = false,
): string {
  const place = [file ?? 'figconvert', line, column].filter((part) => part !== undefined).join(':');
  const label = colored ? `\x1b[1;${COLOR_CODES[severity]}m${severity}\x1b[0m` : severity;
  const repeats = count === undefined ? '' : ` (${count} times)`;
  return `${place}: ${label}: ${message}${repeats}\n${hint === undefined ? '' : `  hint: ${hint}\n`}`;
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], quiet = false): void {
  const shown = diagnostics.filter(({ severity }) => !quiet || severity === 'error');
  if (shown.length === 0) return;
  const colored = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && process.stderr.isTTY;
  writeError(shown.map((diagnostic) => formatDiagnostic(diagnostic, colored)).join(''));
}

/** Anything but a FigconvertError is our own fault. Its stack is shown only on request. */
export function diagnosticOf(error: unknown, file?: string): Diagnostic {
  if (error instanceof FigconvertError) return error.diagnostic;
  const detail =
    error instanceof Error
      ? process.env.FIGCONVERT_DEBUG
        ? error.stack
        : error.message
      : undefined;
  return {
    severity: 'error',
    message: `internal error: ${detail ?? String(error)}`,
    hint: 'please report this with the drawing; FIGCONVERT_DEBUG=1 shows where it happened',
    ...(file !== undefined && { file }),
  };
}
