import type { Page } from '../../src/scene/scene.ts';
import { inBp } from './units.ts';

/** In bp. A figure that rounding makes larger than its page would be moved to a second one. */
const PAGE_SLACK = 0.05;

/** A LaTeX document whose page is just the figure. */
export function standaloneDocument(
  page: Page,
  preamble: readonly string[],
  figure: string,
): string {
  const paper = `${inBp(page.width + PAGE_SLACK)},${inBp(page.height + PAGE_SLACK)}`;
  return [
    '\\documentclass{article}',
    `\\usepackage[papersize={${paper}},margin=0pt,noheadfoot]{geometry}`,
    ...preamble,
    '\\pagestyle{empty}',
    '\\setlength{\\parindent}{0pt}',
    '\\setlength{\\topskip}{0pt}',
    '\\begin{document}',
    `${figure}\\end{document}\n`,
  ].join('\n');
}
