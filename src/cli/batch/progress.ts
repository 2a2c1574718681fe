import { writeError } from '../streams.ts';

const BAR_CELLS = 30;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** A bar in the last line of the terminal. Where standard error is no terminal, it draws nothing. */
export class ProgressBar {
  private readonly total: number;
  private readonly enabled = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private done = 0;
  /** Undefined while the bar is not on the screen. */
  private drawnAt: number | undefined;

  constructor(total: number) {
    this.total = total;
  }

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
