import type { Conversion } from '../conversion.ts';
import { jsonForTerminal, printDiagnostics } from '../messages.ts';
import type { CommandSettings } from '../options.ts';
import { writeError, writeOutput } from '../streams.ts';
import { type Observer, statusOf } from './totals.ts';

const MILLISECONDS_PER_SECOND = 1000;

export function reportFor(command: CommandSettings, conversions: readonly Conversion[]): Observer {
  if (command.report !== 'json') return textReport(conversions.length, command.quiet ?? false);
  const outputIsTaken = conversions.some(({ destinations }) =>
    destinations.some(({ path }) => path === undefined),
  );
  return jsonReport(outputIsTaken ? writeError : writeOutput);
}

function textReport(drawingCount: number, quiet: boolean): Observer {
  const startedAt = Date.now();
  const bar = quiet ? undefined : new ProgressBar(drawingCount);
  return {
    drawingDone(_conversion, { diagnostics }) {
      if (diagnostics.length > 0) bar?.clear();
      printDiagnostics(diagnostics, quiet);
      bar?.advance();
    },
    batchDone(totals) {
      bar?.clear();
      const seconds = (Date.now() - startedAt) / MILLISECONDS_PER_SECOND;
      if (!quiet) writeError(`${totals.describe()} (${seconds.toFixed(1)} s)\n`);
    },
  };
}

/** One JSON document, written as the batch goes, with one line for each drawing. */
function jsonReport(write: (text: string) => void): Observer {
  write('{"drawings":[');
  let separator = '';
  return {
    drawingDone({ input = '-' }, outcome) {
      const { written, upToDate, diagnostics } = outcome;
      const entry = { input, status: statusOf(outcome), written, upToDate, diagnostics };
      write(`${separator}\n${jsonForTerminal(entry)}`);
      separator = ',';
    },
    batchDone(totals) {
      write(`\n],"summary":${JSON.stringify(totals)}}\n`);
    },
  };
}

const BAR_CELLS = 30;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** A bar in the last line of the terminal. Where standard error is no terminal, it draws nothing. */
class ProgressBar {
  private readonly enabled = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private done = 0;
  /** Undefined while the bar is not on the screen. */
  private drawnAt: number | undefined;

  constructor(private readonly total: number) {}

  advance(): void {
    this.done++;
    const now = Date.now();
    if (!this.enabled || now - (this.drawnAt ?? 0) < REDRAW_MILLISECONDS) return;
    this.drawnAt = now;
    const bar = '#'.repeat((BAR_CELLS * this.done) / this.total).padEnd(BAR_CELLS, '-');
    writeError(`${CLEAR_LINE}[${bar}] ${this.done}/${this.total}`);
  }

  /** Makes room for a message. */
  clear(): void {
    if (this.drawnAt !== undefined) writeError(CLEAR_LINE);
    this.drawnAt = undefined;
  }
}
