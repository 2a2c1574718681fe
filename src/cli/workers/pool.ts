import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { FigconvertError } from '../../diagnostics.ts';
import type { Draft, Order } from '../draft.ts';

/** Relative to the command's bundle. */
const WORKER_FILE = join(import.meta.dirname, '..', 'worker.js');
/** Enough that a worker never waits for the command, and few enough that none is left with a backlog. */
export const ORDERS_PER_WORKER = 4;

interface Errand {
  readonly order: Order;
  readonly resolve: (draft: Draft) => void;
  readonly reject: (error: Error) => void;
}

interface Worker {
  readonly child: ChildProcess;
  /** It is at work on the first. */
  readonly errands: Errand[];
  readonly ended: Promise<void>;
}

/**
 * Makes drafts in other processes, which it starts as they are needed. Threads would not do: one that
 * finds no memory ends the whole process.
 */
export class Pool {
  readonly size: number;
  private readonly workers = new Set<Worker>();
  private readonly waiting: Errand[] = [];
  private isClosed = false;

  constructor(size: number) {
    this.size = size;
  }

  /** Rejects if the worker dies, or if the pool is closed first. */
  draft(order: Order): Promise<Draft> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ order, resolve, reject });
      this.dispatch();
    });
  }

  /** Gives up what is unfinished. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.dispatch();
    for (const { child, errands } of this.workers) {
      if (errands.length > 0) child.kill('SIGKILL');
      else if (child.connected) child.send('stop', ignore);
    }
    await Promise.all(Array.from(this.workers, ({ ended }) => ended));
  }

  private dispatch(): void {
    if (this.isClosed) {
      for (const { reject } of this.waiting.splice(0)) reject(new FigconvertError('interrupted'));
    }
    for (let [errand] = this.waiting; errand; [errand] = this.waiting) {
      const worker = this.leastBusyWorker();
      if (!worker) return;
      this.waiting.shift();
      worker.errands.push(errand);
      if (worker.child.connected) worker.child.send(errand.order, ignore);
    }
  }

  private leastBusyWorker(): Worker | undefined {
    const [best] = [...this.workers].sort((a, b) => a.errands.length - b.errands.length);
    if (best?.errands.length !== 0 && this.workers.size < this.size) return this.startWorker();
    return best && best.errands.length < ORDERS_PER_WORKER ? best : undefined;
  }

  private startWorker(): Worker {
    // What V8 prints as it dies is of use only to us.
    const errors = process.env.FIGCONVERT_DEBUG ? 'inherit' : 'ignore';
    const child = fork(WORKER_FILE, {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', errors, 'ipc'],
    });
    const errands: Errand[] = [];
    child.on('error', ignore).on('message', (draft) => {
      errands.shift()?.resolve(draft as Draft);
      this.dispatch();
    });
    const ended = new Promise<void>((resolve) => {
      child.on('close', (status, signal) => {
        this.workers.delete(worker);
        const culprit = errands.shift();
        culprit?.reject(deathOf(culprit.order, signal ?? `status ${String(status)}`));
        this.waiting.unshift(...errands);
        this.dispatch();
        resolve();
      });
    });
    const worker = { child, errands, ended };
    this.workers.add(worker);
    return worker;
  }
}

/** A worker that cannot be started or reached is reported when it closes. */
const ignore = (): void => undefined;

const deathOf = ({ job }: Order, cause: string): FigconvertError =>
  new FigconvertError(`the process that converted it died (${cause}), perhaps for want of memory`, {
    file: job.input,
    hint: "lower --jobs, or raise Node's limit in megabytes: NODE_OPTIONS=--max-old-space-size=8000",
  });
