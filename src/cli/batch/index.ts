import { join } from 'node:path';
import { FigconvertError } from '../../diagnostics.ts';
import type { Invocation } from '../arguments.ts';
import { runSettings } from '../conversion.ts';
import { Converter } from '../converter.ts';
import { Gallery } from '../gallery/index.ts';
import type { CommandSettings } from '../options.ts';
import { Plan } from '../outputs/plan.ts';
import { makeFolder } from '../outputs/write.ts';
import { singleConversion } from '../single.ts';
import { writeError } from '../streams.ts';
import { Pool } from '../workers/pool.ts';
import { batchConversions } from './conversions.ts';
import { reportFor } from './reports.ts';
import { backlogPerWorker, convertAll, workersThatPay } from './schedule.ts';
import { LocalShelf } from './shelf.ts';
import { type Observer, Totals } from './totals.ts';
import { type Round, Watcher } from './watch.ts';

/** What all rounds of one command share. */
interface Batch {
  readonly command: CommandSettings;
  readonly build: string;
  readonly pool: Pool;
  readonly observers: readonly Observer[];
  readonly signal: AbortSignal;
}

/** Converts with a report, a gallery, many drawings or again and again. Tells whether all went well. */
export async function runBatch(invocation: Invocation, build: string): Promise<boolean> {
  const { command, files } = invocation;
  const { outDir } = command;
  const page = command.gallery && outDir !== undefined ? join(outDir, 'index.html') : undefined;
  const shelf = new LocalShelf(runSettings(invocation).reading);
  const makePlan = async (): Promise<Plan> =>
    outDir === undefined
      ? new Plan([await singleConversion(invocation)])
      : new Plan(await batchConversions(invocation, outDir, shelf), page);

  const plan = await makePlan();
  const { conversions } = plan;
  if (conversions.length === 0 && !command.watch) {
    throw new FigconvertError(`found no drawings in ${files.join(', ')}`, {
      hint: 'folders are searched by suffix, such as .fig; for .tex files add --from mfpic or --from texdraw; name any other drawing as a file',
    });
  }
  if (outDir !== undefined) makeFolder(outDir);
  const observers = page === undefined ? [] : [new Gallery(page)];
  const pool = new Pool(command.jobs ?? workersThatPay(conversions));

  return interruptibly(async (signal) => {
    const batch = { command, build, pool, observers, signal };
    signal.addEventListener('abort', () => void pool.close());
    try {
      if (!command.watch) return await runRound({ plan, conversions }, batch);
      await watch(new Watcher(makePlan), { plan, conversions }, batch);
      return true;
    } finally {
      await pool.close();
    }
  });
}

async function runRound({ plan, conversions }: Round, batch: Batch): Promise<boolean> {
  const { command, build, pool, observers, signal } = batch;
  const everyone = [...observers, reportFor(command, conversions)];
  const totals = new Totals(conversions.length);
  const width = pool.size * backlogPerWorker(plan.conversions);
  const converter = new Converter(plan, (order) => pool.draft(order), build, width, signal);
  await convertAll(conversions, converter, (conversion, outcome) => {
    totals.add(outcome);
    for (const observer of everyone) observer.drawingDone(conversion, outcome);
  });
  converter.ledger.save();
  for (const observer of everyone) await observer.batchDone?.(totals);
  return totals.failed === 0;
}

async function watch(watcher: Watcher, first: Round, batch: Batch): Promise<void> {
  const { command, observers, signal } = batch;
  if (!command.quiet && command.report !== 'json') {
    writeError('watching for changes; Ctrl-C stops\n');
  }
  for (let round: Round | undefined = first; round; round = await watcher.nextRound(signal)) {
    for (const conversion of round.conversions) watcher.willConvert(conversion);
    await runRound(round, { ...batch, observers: [...observers, watcher] });
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs work that is told of Ctrl-C instead of being killed by it in the middle of a write. Afterwards
 * the process ends by that signal, as shells and make expect. A second Ctrl-C ends it at once.
 */
async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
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
