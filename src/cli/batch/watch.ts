import { setTimeout } from 'node:timers/promises';
import type { Conversion, Outcome } from '../conversion.ts';
import { diagnosticOf, formatDiagnostic, printDiagnostics } from '../messages.ts';
import type { Plan } from '../outputs/plan.ts';
import { isUnchanged, type Snapshot, snapshotOf } from './snapshot.ts';
import type { Observer } from './totals.ts';

const MIN_PAUSE_MILLISECONDS = 100;
/** In a large archive, looking takes no more than this share of the time. */
const MAX_BUSY_SHARE = 0.1;

/** Those conversions of a plan that are to be run now. */
export interface Round {
  readonly plan: Plan;
  readonly conversions: readonly Conversion[];
}

/**
 * Finds the drawings that have changed since they were converted. It polls: change events differ among
 * systems and editors, and do not cross network file systems.
 */
export class Watcher implements Observer {
  /** For each drawing: itself, and the files that it asked for. */
  private readonly converted = new Map<string | undefined, Snapshot>();
  private lastComplaint = '';

  /** `makePlan` goes by the folders as they are now. */
  constructor(private readonly makePlan: () => Promise<Plan>) {}

  /** Comes before the conversion, so that a save in the middle of it is seen afterwards. */
  willConvert({ input }: Conversion): void {
    const paths = this.converted.get(input)?.keys() ?? (input === undefined ? [] : [input]);
    this.converted.set(input, snapshotOf([...paths]));
  }

  drawingDone({ input }: Conversion, { dependencies }: Outcome): void {
    const before = this.converted.get(input) ?? [];
    this.converted.set(input, new Map([...snapshotOf(dependencies), ...before]));
  }

  /** Waits for changes, and then until their saves have ended. Undefined once aborted. */
  async nextRound(signal: AbortSignal): Promise<Round | undefined> {
    while (!signal.aborted) {
      const startedAt = Date.now();
      const plan = await this.currentPlan();
      const changed = (plan?.conversions ?? []).filter(
        ({ input }) => !isUnchanged(this.converted.get(input)),
      );
      const seen = changed.map(({ input }) => snapshotOf(input === undefined ? [] : [input]));
      const idle = changed.length > 0 ? 0 : (Date.now() - startedAt) / MAX_BUSY_SHARE;
      await pause(Math.max(idle, MIN_PAUSE_MILLISECONDS), signal);

      const settled = changed.filter((_conversion, index) => isUnchanged(seen[index]));
      if (plan && settled.length > 0) return { plan, conversions: settled };
    }
    return undefined;
  }

  /** A new file may collide with another. That is said once, and watching goes on. */
  private async currentPlan(): Promise<Plan | undefined> {
    try {
      const plan = await this.makePlan();
      this.lastComplaint = '';
      return plan;
    } catch (error) {
      const diagnostic = diagnosticOf(error);
      const complaint = formatDiagnostic(diagnostic);
      if (complaint !== this.lastComplaint) printDiagnostics([diagnostic]);
      this.lastComplaint = complaint;
      return undefined;
    }
  }
}

/** Ends early once aborted. */
const pause = (milliseconds: number, signal: AbortSignal): Promise<void> =>
  setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);
