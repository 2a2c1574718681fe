import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { type Draft, makeDraft, type Order } from '../draft.ts';

/** The whole life of a worker: it answers each parcel in turn, until it is told to stop. */
export async function serve(): Promise<void> {
  for await (const [orders] of on(process, 'message') as AsyncIterable<[Order[] | 'stop']>) {
    if (orders === 'stop') return;
    const drafts: Draft[] = [];
    for (const order of orders) {
      drafts.push(await makeDraft(order));
      // Native bitmaps are freed only in a turn of the event loop.
      await setImmediate();
    }
    // Waits until they have gone, so that a death in the next parcel is not laid to this one.
    await new Promise((resolve) => process.send?.(drafts, resolve));
  }
}
