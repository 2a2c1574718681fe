import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Conversion, Outcome } from '../conversion.ts';
import type { Converter } from '../converter.ts';
import { statIfAny } from '../files.ts';

/** Each worker needs its own memory, and compiles the code for itself. */
const MAX_DEFAULT_WORKERS = 8;
/** About as much work as it takes to start a worker: either this many outputs, or this much input. */
const OUTPUTS_PER_WORKER = 40;
const BYTES_PER_WORKER = 400_000;
/** Drawings that wait for a worker: enough to fill its parcels, unless they would fill the memory. */
const BACKLOG_PER_WORKER = { least: 2, most: 32, bytes: 16_000_000 };

/**
 * Reports the outcomes in the given order. A drawing that imports another's output is converted
 * after it. Once the converter is interrupted, nothing more is written.
 */
export async function convertAll(
  conversions: readonly Conversion[],
  converter: Converter,
  report: (conversion: Conversion, outcome: Outcome) => void,
): Promise<void> {
  const outcomes = new Map<Conversion, Outcome>();
  let reported = 0;
  const receive = (conversion: Conversion, outcome: Outcome): void => {
    outcomes.set(conversion, outcome);
    for (let next = conversions[reported]; next; next = conversions[++reported]) {
      const ready = outcomes.get(next);
      if (!ready) return;
      outcomes.delete(next);
      report(next, ready);
    }
  };

  let pending = conversions;
  let isCircular = false;
  while (pending.length > 0 && !converter.isInterrupted()) {
    const awaited = new Set(isCircular ? [] : pending);
    const postponed = await runPass(pending, awaited, converter, receive);
    isCircular = postponed.length === pending.length;
    pending = postponed;
  }
  // After an interruption, these came behind a conversion that was never done.
  for (const [conversion, outcome] of outcomes) report(conversion, outcome);
}

/** Gives the conversions that must wait, because they import an output of one of the `awaited`. */
async function runPass(
  conversions: readonly Conversion[],
  awaited: ReadonlySet<Conversion | undefined>,
  converter: Converter,
  receive: (conversion: Conversion, outcome: Outcome) => void,
): Promise<Conversion[]> {
  const postponed = new Set<Conversion>();
  await converter.forEach(conversions, async (conversion) => {
    const prepared = await converter.prepare(conversion);
    // Signals arrive only in a turn of the event loop.
    await setImmediate();
    if (converter.isInterrupted()) return;
    const makers = prepared.dependencies.map((path) => converter.plan.makerOf(path));
    const mustWait = makers.some((maker) => maker !== conversion && awaited.has(maker));
    if (mustWait) postponed.add(conversion);
    else receive(conversion, await prepared.finish());
  });
  return conversions.filter((conversion) => postponed.has(conversion));
}

const sizeOf = ({ input }: Conversion): number =>
  (input === undefined ? undefined : statIfAny(input)?.size) ?? 0;

export function backlogPerWorker(conversions: readonly Conversion[]): number {
  const { least, most, bytes } = BACKLOG_PER_WORKER;
  const largest = conversions.reduce((size, conversion) => Math.max(size, sizeOf(conversion)), 0);
  return Math.min(Math.max(Math.floor(bytes / largest), least), most);
}

export function workersThatPay(conversions: readonly Conversion[]): number {
  const most = Math.min(availableParallelism(), MAX_DEFAULT_WORKERS);
  let workers = 0;
  for (const conversion of conversions) {
    const perOutput = 1 / OUTPUTS_PER_WORKER + sizeOf(conversion) / BYTES_PER_WORKER;
    workers += conversion.destinations.length * perOutput;
    if (workers >= most) return most;
  }
  return Math.max(Math.floor(workers), 1);
}
