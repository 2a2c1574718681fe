import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { itemAt } from '../../geometry/list.ts';
import { statIfAny } from '../files.ts';
import type { Job, Outcome } from '../job.ts';
import { diagnosticOf } from '../messages.ts';
import { closeQueue, createQueue, type Queue, type Result, workThrough } from './queue.ts';

/** Relative to the command's bundle. */
const WORKER_FILE = join(import.meta.dirname, '..', 'worker.js');
/** Each thread needs its own memory, and compiles the code for itself. */
const MAX_DEFAULT_THREADS = 8;
/** About as much work as it takes to start a thread: either this many outputs, or this much input. */
const OUTPUTS_PER_THREAD = 40;
const BYTES_PER_THREAD = 400_000;

export interface PoolSettings {
  /** How many drawings to convert at once. If left out, as many as pays. */
  readonly threads: number | undefined;
  /** Once it is aborted, the running jobs are finished and no other is begun. */
  readonly signal: AbortSignal;
}

/** Runs the jobs in this thread and in workers, and reports their outcomes in the jobs' order. */
export async function runJobs(
  jobs: readonly Job[],
  { threads = threadsThatPay(jobs), signal }: PoolSettings,
  report: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  const queue = createQueue(jobs);
  let begun = jobs.length;
  const stop = (): void => void (begun = closeQueue(queue));
  signal.addEventListener('abort', stop);

  const waiting = new Map<number, Outcome>();
  let reported = 0;
  const receive = ({ index, outcome }: Result): void => {
    waiting.set(index, outcome);
    for (let next = waiting.get(reported); next; next = waiting.get(reported)) {
      waiting.delete(reported);
      report(itemAt(jobs, reported++), next);
    }
  };

  const workerCount = Math.max(Math.min(threads, jobs.length) - 1, 0);
  const workers = Array.from({ length: workerCount }, () => runWorker(queue, receive));
  await workThrough(queue, receive);
  const crash = (await Promise.all(workers)).find((error) => error !== undefined);
  signal.removeEventListener('abort', stop);

  // A worker that ran out of memory took its job with it.
  while (reported < begun) {
    const diagnostics = [diagnosticOf(crash, jobs[reported]?.input)];
    receive({
      index: reported,
      outcome: { diagnostics, written: [], upToDate: [], dependencies: [] },
    });
  }
}

/** Resolves when the thread has ended: to its error, if it crashed. */
function runWorker(queue: Queue, receive: (result: Result) => void): Promise<Error | undefined> {
  return new Promise((resolve) => {
    let crash: Error | undefined;
    new Worker(WORKER_FILE, { workerData: queue })
      .on('message', receive)
      .on('error', (error) => (crash = error))
      .on('exit', () => {
        resolve(crash);
      });
  });
}

function threadsThatPay(jobs: readonly Job[]): number {
  const most = Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
  let threads = 0;
  for (const { input, destinations } of jobs) {
    const bytes = (input === undefined ? undefined : statIfAny(input)?.size) ?? 0;
    threads += destinations.length * (1 / OUTPUTS_PER_THREAD + bytes / BYTES_PER_THREAD);
    if (threads >= most) return most;
  }
  return Math.max(Math.floor(threads), 1);
}
