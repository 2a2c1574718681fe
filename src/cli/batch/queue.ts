import { setImmediate } from 'node:timers/promises';
import { type Job, type Outcome, runJob } from '../job.ts';

/** The jobs of a batch, as each thread has them. All threads share the index of the next one. */
export interface Queue {
  readonly jobs: readonly Job[];
  readonly next: Int32Array;
}

export interface Result {
  readonly index: number;
  readonly outcome: Outcome;
}

export function createQueue(jobs: readonly Job[]): Queue {
  return { jobs, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Lets no thread begin another job. Gives the number of jobs that have been begun. */
export function closeQueue({ jobs, next }: Queue): number {
  return Math.min(Atomics.exchange(next, 0, jobs.length), jobs.length);
}

/** Takes jobs until none is left. */
export async function workThrough(queue: Queue, report: (result: Result) => void): Promise<void> {
  for (;;) {
    const index = Atomics.add(queue.next, 0, 1);
    const job = queue.jobs[index];
    if (!job) return;
    report({ index, outcome: await runJob(job) });
    // Signals and messages arrive, and native bitmaps are freed, only in a turn of the event loop.
    await setImmediate();
  }
}
