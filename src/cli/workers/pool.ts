import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { FigconvertError } from '../../diagnostics.ts';
import { itemAt } from '../../geometry/list.ts';
import type { Draft, Order } from '../draft.ts';

/** Relative to the command's bundle. */
const WORKER_FILE = join(import.meta.dirname, '..', 'worker.js');
/** It works on one while the next waits. */
const PARCELS_PER_WORKER = 2;

interface Errand {
  readonly order: Order;
  readonly resolve: (draft: Draft) => void;
  readonly reject: (error: Error) => void;
  /** It was in a parcel that killed a worker, and now goes alone. */
  isSuspect?: boolean;
}

interface Worker {
  readonly child: ChildProcess;
  /** It is at work on the first. */
  readonly parcels: Errand[][];
  readonly ended: Promise<void>;
}

/**
 * Makes drafts in other processes, which it starts as they are needed. Threads would not do: one that
 * finds no memory ends the whole process. A message costs as much as a small drawing does, so orders
 * travel in parcels.
 */
export class Pool {
  private readonly workers = new Set<Worker>();
  private readonly waiting: Errand[] = [];
  private isClosed = false;
  private nextDispatch: NodeJS.Immediate | undefined;

  constructor(readonly size: number) {}

  /** Rejects if the worker dies, or if the pool is closed first. */
  draft(order: Order): Promise<Draft> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ order, resolve, reject });
      this.dispatchSoon();
    });
  }

  /** Gives up what is unfinished. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.dispatch();
    for (const { child, parcels } of this.workers) {
      if (parcels.length > 0) child.kill('SIGKILL');
      else if (child.connected) child.send('stop', ignore);
    }
    await Promise.all(Array.from(this.workers, ({ ended }) => ended));
  }

  /** Lets the orders of this turn of the event loop gather. */
  private dispatchSoon(): void {
    this.nextDispatch ??= setImmediate(() => {
      this.nextDispatch = undefined;
      this.dispatch();
    });
  }

  private dispatch(): void {
    if (this.isClosed) {
      for (const { reject } of this.waiting.splice(0)) reject(new FigconvertError('interrupted'));
    }
    while (this.waiting.length > 0) {
      const worker = this.leastBusyWorker();
      if (!worker) return;
      // Parcels shrink as the work runs out, so that the workers finish together.
      const share = Math.ceil(this.waiting.length / (this.size * PARCELS_PER_WORKER));
      const parcel = this.waiting.splice(0, this.waiting[0]?.isSuspect ? 1 : share);
      worker.parcels.push(parcel);
      const orders = parcel.map(({ order }) => order);
      if (worker.child.connected) worker.child.send(orders, ignore);
    }
  }

  private leastBusyWorker(): Worker | undefined {
    const [best] = [...this.workers].sort((a, b) => a.parcels.length - b.parcels.length);
    if (best?.parcels.length !== 0 && this.workers.size < this.size) return this.startWorker();
    return best && best.parcels.length < PARCELS_PER_WORKER ? best : undefined;
  }

  private startWorker(): Worker {
    // What V8 prints as it dies is of use only to us.
    const errors = process.env.FIGCONVERT_DEBUG ? 'inherit' : 'ignore';
    const child = fork(WORKER_FILE, {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', errors, 'ipc'],
    });
    const parcels: Errand[][] = [];
    child.on('error', ignore).on('message', (drafts: Draft[]) => {
      parcels.shift()?.forEach(({ resolve }, index) => {
        resolve(itemAt(drafts, index));
      });
      this.dispatch();
    });
    const ended = new Promise<void>((resolve) => {
      child.on('close', (status, signal) => {
        this.workers.delete(worker);
        const suspects = parcels.shift() ?? [];
        for (const suspect of suspects) suspect.isSuspect = true;
        const culprit = suspects.length === 1 ? suspects.pop() : undefined;
        culprit?.reject(deathOf(culprit.order, signal ?? `status ${String(status)}`));
        this.waiting.unshift(...suspects, ...parcels.flat());
        this.dispatch();
        resolve();
      });
    });
    const worker = { child, parcels, ended };
    this.workers.add(worker);
    return worker;
  }
}

/** A worker that cannot be started or reached is reported when it closes. */
const ignore = (): void => undefined;

const deathOf = ({ conversion }: Order, cause: string): FigconvertError =>
  new FigconvertError(`the process that converted it died (${cause}), perhaps for want of memory`, {
    file: conversion.input,
    hint: "lower --jobs, or raise Node's limit in megabytes: NODE_OPTIONS=--max-old-space-size=8000",
  });
