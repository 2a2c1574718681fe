import type { SceneRequest } from '../context.ts';
import type { Mark } from '../scene.ts';
import type { Budget } from './budget.ts';

/** In bp: TeX's usual rule, and about the finest plotter pen. */
const DEFAULT_FINEST_LINE = 0.4;

export interface FallbackContext extends SceneRequest {
  readonly budget: Budget;
}

export function finestLine({ capabilities }: FallbackContext): number {
  return capabilities.finestLine ?? DEFAULT_FINEST_LINE;
}

/** The reporter counts repeats, so each kind of loss gives one warning. */
export function warnOfLoss(what: string, mark: Mark, { language, report }: FallbackContext): void {
  report.warn(`${language} cannot show ${what}`, { line: mark.source?.line });
}
