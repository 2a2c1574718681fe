import { useEffect, useRef, useState } from 'preact/hooks';
import type { Diagnostic } from '../../diagnostics.ts';
import { diagnosticOf, type Jobs } from '../jobs.ts';
import type { Runner } from '../runner.ts';
import type { Files } from '../workspace.ts';

interface Progress<Result> {
  readonly status: 'idle' | 'running' | 'cancelled';
  readonly done: number;
  /** That of the last job that came to an end. */
  readonly result?: Result | undefined;
  readonly failure?: Diagnostic | undefined;
}

/** One job of a kind at a time: starting another cancels it, as does the end of the component. */
export function useJob<Kind extends keyof Jobs>(kind: Kind, runner: Runner) {
  type Result = Jobs[Kind]['result'];
  const [progress, setProgress] = useState<Progress<Result>>({ status: 'idle', done: 0 });
  const current = useRef<AbortController>(null);
  const update = (change: Partial<Progress<Result>>): void =>
    setProgress((earlier) => ({ ...earlier, ...change }));
  useEffect(() => () => current.current?.abort(), []);

  async function start(order: Jobs[Kind]['order'], files: Files): Promise<Result | undefined> {
    current.current?.abort();
    current.current = new AbortController();
    const { signal } = current.current;
    update({ status: 'running', done: 0 });
    try {
      const onProgress = (done: number): void => update({ done });
      const result = await runner.run(kind, order, files, { signal, onProgress });
      if (result) update({ status: 'idle', result, failure: undefined });
      return result;
    } catch (error) {
      if (!signal.aborted) {
        update({ status: 'idle', result: undefined, failure: diagnosticOf(error) });
      }
      return undefined;
    }
  }

  function cancel(): void {
    current.current?.abort();
    update({ status: 'cancelled' });
  }

  return { ...progress, start, cancel };
}
