import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Converter } from '../converter.ts';
import { statIfAny } from '../files.ts';
import type { Job, Outcome } from '../conversion.ts';
import type { Plan } from '../outputs/plan.ts';

/** Each worker needs its own memory, and compiles the code for itself. */
const MAX_DEFAULT_WORKERS = 8;
/** About as much work as it takes to start a worker: either this many outputs, or this much input. */
const OUTPUTS_PER_WORKER = 40;
const BYTES_PER_WORKER = 400_000;
/** Drawings that wait for a worker: enough to fill its parcels, unless they would fill the memory. */
const BACKLOG_PER_WORKER = { least: 2, most: 32, bytes: 16_000_000 };

export interface Schedule {
  readonly plan: Plan;
  readonly converter: Converter;
  /** Once it is aborted, nothing more is written. */
  readonly signal: AbortSignal;
}

/**
 * Runs the jobs, and reports their outcomes in the jobs' order. A drawing that imports another's
 * output is converted after it.
 */
export async function runJobs(
  jobs: readonly Job[],
  schedule: Schedule,
  report: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  const outcomes = new Map<Job, Outcome>();
  let reported = 0;
  const receive = (job: Job, outcome: Outcome): void => {
    outcomes.set(job, outcome);
    for (let next = jobs[reported]; next; next = jobs[++reported]) {
      const ready = outcomes.get(next);
      if (!ready) return;
      outcomes.delete(next);
      report(next, ready);
    }
  };

  let pending = jobs;
  let isCircular = false;
  while (pending.length > 0 && !schedule.signal.aborted) {
    const postponed = await runPass(pending, new Set(isCircular ? [] : pending), schedule, receive);
    isCircular = postponed.length === pending.length;
    pending = postponed;
  }
  // After an interruption, these came behind a job that was never done.
  for (const [job, outcome] of outcomes) report(job, outcome);
}

/** Gives the jobs that must wait, because they import an output of one of the `awaited`. */
async function runPass(
  jobs: readonly Job[],
  awaited: ReadonlySet<Job | undefined>,
  { plan, converter, signal }: Schedule,
  receive: (job: Job, outcome: Outcome) => void,
): Promise<Job[]> {
  const postponed = new Set<Job>();
  await converter.forEach(jobs, async (job) => {
    if (signal.aborted) return;
    const prepared = await converter.prepare(job);
    // Signals arrive only in a turn of the event loop.
    const isInterrupted = await setImmediate().then(() => signal.aborted);
    if (isInterrupted) return;
    const makers = prepared.dependencies.map((path) => plan.jobThatWrites(path));
    if (makers.some((maker) => maker !== job && awaited.has(maker))) postponed.add(job);
    else receive(job, await prepared.finish());
  });
  return jobs.filter((job) => postponed.has(job));
}

const sizeOf = ({ input }: Job): number =>
  (input === undefined ? undefined : statIfAny(input)?.size) ?? 0;

export function backlogPerWorker(jobs: readonly Job[]): number {
  const { least, most, bytes } = BACKLOG_PER_WORKER;
  const largest = jobs.reduce((size, job) => Math.max(size, sizeOf(job)), 0);
  return Math.min(Math.max(Math.floor(bytes / largest), least), most);
}

export function workersThatPay(jobs: readonly Job[]): number {
  const most = Math.min(availableParallelism(), MAX_DEFAULT_WORKERS);
  let workers = 0;
  for (const job of jobs) {
    workers += job.destinations.length * (1 / OUTPUTS_PER_WORKER + sizeOf(job) / BYTES_PER_WORKER);
    if (workers >= most) return most;
  }
  return Math.max(Math.floor(workers), 1);
}
