import { hasFailed, hasWarning, type Conversion, type Outcome } from '../conversion.ts';

export type Status = 'converted' | 'up-to-date' | 'failed';

/** Counts of drawings, but for `filesWritten`. */
export interface Totals {
  converted: number;
  upToDate: number;
  failed: number;
  /** Left out because the user interrupted. */
  notBegun: number;
  withWarnings: number;
  filesWritten: number;
}

/** Something that follows a batch: messages, a report, a gallery. */
export interface Observer {
  drawingDone(conversion: Conversion, outcome: Outcome): void;
  batchDone?(totals: Totals): void;
}

export function statusOf(outcome: Outcome): Status {
  if (hasFailed(outcome)) return 'failed';
  return outcome.written.length === 0 && outcome.upToDate.length > 0 ? 'up-to-date' : 'converted';
}

export function totalsAtStart(drawingCount: number): Totals {
  return {
    converted: 0,
    upToDate: 0,
    failed: 0,
    notBegun: drawingCount,
    withWarnings: 0,
    filesWritten: 0,
  };
}

export function addToTotals(totals: Totals, outcome: Outcome): void {
  const status = statusOf(outcome);
  totals[status === 'up-to-date' ? 'upToDate' : status]++;
  totals.notBegun--;
  if (hasWarning(outcome.diagnostics)) totals.withWarnings++;
  totals.filesWritten += outcome.written.length;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeTotals(totals: Totals): string {
  const remarks = [
    [totals.upToDate, 'up to date'],
    [totals.withWarnings, 'with warnings'],
    [totals.failed, 'failed'],
    [totals.notBegun, 'not begun'],
  ] as const;
  return [
    `${counted(totals.converted, 'drawing')} converted to ${counted(totals.filesWritten, 'file')}`,
    ...remarks.filter(([count]) => count > 0).map(([count, remark]) => `${count} ${remark}`),
  ].join(', ');
}
