// Shares tasks among child processes. On Node 20, worker threads cannot load TypeScript.

import { fork } from 'node:child_process';
import type { Result } from './results.ts';
import type { Task } from './worker.ts';

const WORKER = new URL('worker.ts', import.meta.url);

type ResultHandler = (results: Result[]) => void;

/** Feeds one new process from the shared `queue` until that is empty. */
function drain(queue: Task[], onResults: ResultHandler): Promise<void> {
  return new Promise((resolve, reject) => {
    const worker = fork(WORKER);
    let task: Task | undefined;

    const sendNext = () => {
      task = queue.shift();
      if (task) worker.send(task);
      else worker.disconnect();
    };

    worker.on('message', (results: Result[]) => {
      onResults(results);
      sendNext();
    });
    worker.on('error', reject);
    worker.on('exit', () => {
      if (task) {
        queue.length = 0; // Stops the other workers: the score would be incomplete.
        reject(new Error(`a worker ended while judging ${task.drawing}`));
      } else {
        resolve();
      }
    });
    sendNext();
  });
}

export async function performAll(
  tasks: readonly Task[],
  jobs: number,
  onResults: ResultHandler,
): Promise<void> {
  const queue = [...tasks];
  const workerCount = Math.min(jobs, tasks.length);
  await Promise.all(Array.from({ length: workerCount }, () => drain(queue, onResults)));
}
