import type { SceneRequest } from '../context.ts';
import type { Mark } from '../scene.ts';

/** In bp: TeX's usual rule, and about the finest plotter pen. */
const DEFAULT_FINEST_LINE = 0.4;

export function finestLine({ capabilities }: SceneRequest): number {
  return capabilities.finestLine ?? DEFAULT_FINEST_LINE;
}

/** The reporter counts repeats, so each kind of loss gives one warning. */
export function warnOfLoss(what: string, mark: Mark, { language, report }: SceneRequest): void {
  report.warn(`${language} cannot show ${what}`, { line: mark.source?.line });
}
