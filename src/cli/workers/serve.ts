import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { type Draft, makeDraft, type Order } from '../draft.ts';

/** The whole life of a worker: it answers each order in turn, until it is told to stop. */
export async function serve(): Promise<void> {
  for await (const [order] of on(process, 'message') as AsyncIterable<[Order | 'stop']>) {
    if (order === 'stop') return;
    await send(await makeDraft(order));
    // Native bitmaps are freed only in a turn of the event loop.
    await setImmediate();
  }
}

/** Waits until it has gone, so that a death in the next job is not laid to this one. */
function send(draft: Draft): Promise<unknown> {
  return new Promise((resolve) => process.send?.(draft, resolve));
}
