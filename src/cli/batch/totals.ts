import { counted, hasWarning } from '../../diagnostics.ts';
import { hasFailed, type Conversion, type Outcome } from '../conversion.ts';

/** Something that follows a batch: messages, a report, a gallery. */
export interface Observer {
  drawingDone(conversion: Conversion, outcome: Outcome): void;
  batchDone?(totals: Totals): Promise<void> | void;
}

export function statusOf(outcome: Outcome): 'converted' | 'up-to-date' | 'failed' {
  if (hasFailed(outcome)) return 'failed';
  return outcome.written.length === 0 && outcome.upToDate.length > 0 ? 'up-to-date' : 'converted';
}

/** Counts of drawings, but for `filesWritten`. The fields are the JSON report's summary. */
export class Totals {
  converted = 0;
  upToDate = 0;
  failed = 0;
  /** Left out because the user interrupted. */
  notBegun = 0;
  withWarnings = 0;
  filesWritten = 0;

  constructor(drawingCount: number) {
    this.notBegun = drawingCount;
  }

  add(outcome: Outcome): void {
    const status = statusOf(outcome);
    this[status === 'up-to-date' ? 'upToDate' : status]++;
    this.notBegun--;
    if (hasWarning(outcome.diagnostics)) this.withWarnings++;
    this.filesWritten += outcome.written.length;
  }

  describe(): string {
    const remarks = [
      [this.upToDate, 'up to date'],
      [this.withWarnings, 'with warnings'],
      [this.failed, 'failed'],
      [this.notBegun, 'not begun'],
    ] as const;
    return [
      `${counted(this.converted, 'drawing')} converted to ${counted(this.filesWritten, 'file')}`,
      ...remarks.filter(([count]) => count > 0).map(([count, remark]) => `${count} ${remark}`),
    ].join(', ');
  }
}
