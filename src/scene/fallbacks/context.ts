import { commentedOnce, shows } from '../derive.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark } from '../scene.ts';

/** In bp: TeX's usual rule, and about the finest plotter pen. */
const DEFAULT_FINEST_LINE = 0.4;

export function finestLine({ capabilities }: SceneRequest): number {
  return capabilities.finestLine ?? DEFAULT_FINEST_LINE;
}

/** What is left of the parts into which a mark has been turned, so that no fallback need tidy up. */
export function inPlaceOfOne(parts: readonly Mark[], { sharePen }: SceneRequest): Mark[] {
  const withSharedPen = (mark: Mark): Mark => {
    if (mark.kind !== 'path' || !mark.pen) return mark;
    const pen = sharePen(mark.pen);
    return pen === mark.pen ? mark : { ...mark, pen };
  };
  return commentedOnce(parts.filter(shows).map(withSharedPen));
}

/** The reporter counts repeats, so each kind of loss gives one warning. */
export function warnOfLoss(what: string, mark: Mark, { language, report }: SceneRequest): void {
  report.warn(`${language} cannot show ${what}`, { line: mark.source?.line });
}
