import { FigconvertError } from '../../diagnostics.ts';
import type { Invocation } from '../arguments.ts';
import { makeFolder } from '../files.ts';
import { Gallery } from '../gallery/index.ts';
import type { Job } from '../job.ts';
import type { CommandSettings } from '../options.ts';
import { singleJob } from '../single.ts';
import { writeError } from '../streams.ts';
import { interruptibly } from './interrupt.ts';
import { planBatch } from './plan.ts';
import { runJobs } from './pool.ts';
import { reportFor } from './reports.ts';
import { addToTotals, type Observer, totalsAtStart } from './totals.ts';
import { Watcher } from './watch.ts';

/** Converts with a report, a gallery, many drawings or again and again. Tells whether all went well. */
export async function runBatch(invocation: Invocation): Promise<boolean> {
  const { command, files } = invocation;
  const { outDir } = command;
  const plan = (): Job[] =>
    outDir === undefined ? [singleJob(invocation)] : planBatch(invocation, outDir);

  const jobs = plan();
  if (jobs.length === 0 && !command.watch) {
    throw new FigconvertError(`found no drawings in ${files.join(', ')}`, {
      hint: 'folders are searched by suffix, such as .fig; name any other drawing as a file',
    });
  }
  if (outDir !== undefined) makeFolder(outDir);
  const observers = command.gallery && outDir !== undefined ? [new Gallery(outDir, jobs)] : [];

  return interruptibly(async (signal) => {
    if (!command.watch) return runRound(jobs, command, observers, signal);
    await watch(new Watcher(plan), jobs, command, observers, signal);
    return true;
  });
}

async function runRound(
  jobs: readonly Job[],
  command: CommandSettings,
  observers: readonly Observer[],
  signal: AbortSignal,
): Promise<boolean> {
  const everyone = [...observers, reportFor(command, jobs)];
  const totals = totalsAtStart(jobs.length);
  await runJobs(jobs, { threads: command.jobs, signal }, (job, outcome) => {
    addToTotals(totals, outcome);
    for (const observer of everyone) observer.jobDone(job, outcome);
  });
  for (const observer of everyone) observer.batchDone?.(totals);
  return totals.failed === 0;
}

async function watch(
  watcher: Watcher,
  firstJobs: readonly Job[],
  command: CommandSettings,
  observers: readonly Observer[],
  signal: AbortSignal,
): Promise<void> {
  if (!command.quiet && command.report !== 'json') {
    writeError('watching for changes; Ctrl-C stops\n');
  }
  for (let jobs = firstJobs; !signal.aborted; jobs = await watcher.nextJobs(signal)) {
    for (const job of jobs) watcher.willConvert(job);
    await runRound(jobs, command, [...observers, watcher], signal);
  }
}
