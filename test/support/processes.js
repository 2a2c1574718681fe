import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { CLI } from './tools.js';

const POLL_MILLISECONDS = 10;

/** Waits for a condition. If it never comes, ava's own timeout ends the test. */
export async function until(condition) {
  while (!condition()) await setTimeout(POLL_MILLISECONDS);
}

/** Starts the built command, and ends it with the test. `stderr` grows as it runs. */
export function start(t, args, cwd) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(child, 'close');
  t.teardown(async () => {
    child.kill('SIGKILL');
    await closed;
  });
  const command = {
    stderr: '',
    /** Sends Ctrl-C, and gives the signal by which the command ended. */
    async interrupt() {
      child.kill('SIGINT');
      const [, signal] = await closed;
      return signal;
    },
  };
  child.stderr.on('data', (chunk) => (command.stderr += chunk));
  return command;
}
