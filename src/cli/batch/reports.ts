import type { CommandSettings } from '../options.ts';
import type { Job } from '../job.ts';
import { jsonForTerminal, printDiagnostics } from '../messages.ts';
import { writeError, writeOutput } from '../streams.ts';
import { ProgressBar } from './progress.ts';
import { describeTotals, type Observer, statusOf } from './totals.ts';

const MILLISECONDS_PER_SECOND = 1000;

export function reportFor(command: CommandSettings, jobs: readonly Job[]): Observer {
  if (command.report !== 'json') return textReport(jobs.length, command.quiet ?? false);
  const outputIsTaken = jobs.some(({ destinations }) =>
    destinations.some(({ path }) => path === undefined),
  );
  return jsonReport(outputIsTaken ? writeError : writeOutput);
}

function textReport(jobCount: number, quiet: boolean): Observer {
  const startedAt = Date.now();
  const bar = quiet ? undefined : new ProgressBar(jobCount);
  return {
    jobDone(_job, { diagnostics }) {
      if (diagnostics.length > 0) bar?.clear();
      printDiagnostics(diagnostics, quiet);
      bar?.advance();
    },
    batchDone(totals) {
      bar?.clear();
      const seconds = (Date.now() - startedAt) / MILLISECONDS_PER_SECOND;
      if (!quiet) writeError(`${describeTotals(totals)} (${seconds.toFixed(1)} s)\n`);
    },
  };
}

/** One JSON document, written as the batch goes, with one line for each drawing. */
function jsonReport(write: (text: string) => void): Observer {
  write('{"drawings":[');
  let separator = '';
  return {
    jobDone({ input = '-' }, outcome) {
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
