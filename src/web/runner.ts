import type { Jobs, Reply, Request } from './jobs.ts';
import type { Files } from './workspace.ts';

/** In ms. Most work that is no longer wanted ends sooner than a new worker would be up to speed. */
const PATIENCE = 700;

interface Watch {
  /** Once it aborts, the job is not started, or is stopped. */
  readonly signal: AbortSignal;
  readonly onProgress?: (done: number) => void;
}

/** Runs jobs in a worker, one after another. */
export class Runner {
  private worker: Worker | undefined;
  private filesInWorker: Files | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();

  /** Spares the first job the wait for the worker's code. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => this.stop());
    return (this.worker = worker);
  }

  /** Gives undefined if the signal has aborted. Rejects if the worker breaks down. */
  async run<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]['order'],
    files: Files,
    watch: Watch,
  ): Promise<Jobs[Kind]['result'] | undefined> {
    const { signal } = watch;
    const job = this.lastJob.then(() =>
      signal.aborted ? undefined : this.start(kind, order, files, watch),
    );
    this.lastJob = job.catch(() => this.stop());
    const result = await job;
    return signal.aborted ? undefined : result;
  }

  private start<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]['order'],
    files: Files,
    { signal, onProgress }: Watch,
  ): Promise<Jobs[Kind]['result'] | undefined> {
    const worker = this.warmUp();
    const request: Request<Kind> = {
      kind,
      order,
      files: files === this.filesInWorker ? undefined : files,
    };
    this.filesInWorker = files;
    let timer: number | undefined;

    return new Promise<Jobs[Kind]['result'] | undefined>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply<Kind>>) => {
        if ('result' in data) resolve(data.result);
        else if ('failure' in data) reject(new Error(data.failure));
        else if (!signal.aborted) onProgress?.(data.done);
      };
      worker.onerror = () => reject(new Error('the converter could not be loaded or has crashed'));
      signal.onabort = () => {
        timer = setTimeout(() => {
          this.stop();
          resolve(undefined);
        }, PATIENCE);
      };
      worker.postMessage(request);
    }).finally(() => {
      signal.onabort = null;
      clearTimeout(timer);
    });
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.filesInWorker = undefined;
  }
}
