const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs work that is told of Ctrl-C instead of being killed by it in the middle of a write. Afterwards
 * the process ends by that signal, as shells and make expect. A second Ctrl-C ends it at once.
 */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    stopListening();
    controller.abort(name);
  };

  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
    const { aborted, reason } = controller.signal as { aborted: boolean; reason: NodeJS.Signals };
    if (aborted) process.kill(process.pid, reason);
  }
}
