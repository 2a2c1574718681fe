import { type Diagnostic, FigconvertError, placeOf } from '../diagnostics.ts';
import { bytesOfName } from './paths.ts';
import { writeError } from './streams.ts';

const COLOR_CODES = { error: 31, warning: 33, note: 36 } as const;

/**
 * Controls, marks that reorder or break the line, and the bytes of a name that is not UTF-8. Making
 * such a pattern is slow, and most runs print nothing.
 */
const unsafe = (): RegExp => /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu;

const hexOf = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');
const unicodeEscape = (character: string): string => `\\u${hexOf(character.charCodeAt(0), 4)}`;

/** Spells out whatever would steer a terminal, in the escapes of the shell's $'...'. */
export const forTerminal = (text: string): string =>
  text.replace(unsafe(), (character) => {
    const [byte = 0, ...more] = bytesOfName(character);
    return more.length === 0 ? `\\x${hexOf(byte, 2)}` : unicodeEscape(character);
  });

/** JSON.stringify lets some controls through. */
export const jsonForTerminal = (value: unknown): string =>
  JSON.stringify(value).replace(unsafe(), unicodeEscape);

/** `file:line: severity: message`, which editors can jump to. */
export function formatDiagnostic(diagnostic: Diagnostic, colored = false): string {
  const { severity, message, hint, count } = diagnostic;
  // A stack trace keeps its lines.
  const lines = process.env.FIGCONVERT_DEBUG ? message.split('\n') : [message];
  const advice = hint === undefined ? '' : `  hint: ${forTerminal(hint)}\n`;
  const label = colored ? `\x1b[1;${COLOR_CODES[severity]}m${severity}\x1b[0m` : severity;
  const repeats = count === undefined ? '' : ` (${count} times)`;
  return `${forTerminal(placeOf(diagnostic))}: ${label}: ${lines.map(forTerminal).join('\n')}${repeats}\n${advice}`;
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
  const part = process.env.FIGCONVERT_DEBUG ? 'stack' : 'message';
  const detail = error instanceof Error ? error[part] : undefined;
  return {
    severity: 'error',
    message: `internal error: ${detail ?? String(error)}`,
    hint: 'please report this with the drawing; FIGCONVERT_DEBUG=1 shows where it happened',
    ...(file !== undefined && { file }),
  };
}
