import { parentPort, workerData } from 'node:worker_threads';
import { type Queue, workThrough } from './queue.ts';

/** The whole life of a worker thread. */
export function serve(): Promise<void> {
  return workThrough(workerData as Queue, (result) => parentPort?.postMessage(result));
}
