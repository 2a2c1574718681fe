import type { Meter } from '../../geometry/sweep.ts';
import { checkLimit, type LIMITS } from '../../limits.ts';
import type { Mark } from '../scene.ts';

type Limit = keyof typeof LIMITS;

/** Counts the work of a whole scene before it is done, so that a runaway is refused at once. */
export class Budget {
  private readonly spent = new Map<Limit, number>();

  spend(limit: Limit, amount: number, { source }: Mark): void {
    const total = (this.spent.get(limit) ?? 0) + amount;
    checkLimit(limit, total, {
      line: source?.line,
      hint: 'lower the magnification, or choose a language that has these built in, such as pdf',
    });
    this.spent.set(limit, total);
  }

  /** For cutting shapes apart, whose cost shows only as the work goes on. */
  meter(mark: Mark): Meter {
    return (steps) => {
      this.spend('cuttingSteps', steps, mark);
    };
  }
}
