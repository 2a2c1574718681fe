import { isLatexFont } from '../../../src/model/fonts.ts';
import type { Mark, Page, Scene } from '../../../src/scene/scene.ts';
import { type ByteWriter, type OutputLine, writeLines } from '../../shared/byte-writer.ts';
import { commentLines, markNotes } from '../../shared/comments.ts';
import type { TexSettings } from './options.ts';
import { labelPackages } from './text.ts';
import { inBp } from './units.ts';

/** In bp. A figure that rounding makes larger than its page would be moved to a second one. */
const PAGE_SLACK = 0.05;

export const usePackages = (names: readonly string[]): string[] =>
  names.length > 0 ? [`\\usepackage{${names.join(',')}}`] : [];

/** The start of a document of ours, in which the text among these marks can be set. */
export function documentClass(
  marks: readonly Mark[],
  packages = labelPackages(marks),
  name = '{article}',
): string[] {
  const texts = marks.filter((mark) => mark.kind === 'text');
  const hasLabels = texts.some(({ tex }) => tex);
  // Without fix-cm, LaTeX has its own fonts in only a few sizes.
  const anySize = hasLabels || texts.some(({ font }) => isLatexFont(font));
  return [
    ...(anySize ? ['\\RequirePackage{fix-cm}'] : []),
    `\\documentclass${name}`,
    ...(hasLabels ? usePackages(['amsmath', 'amssymb', 'xcolor', ...packages]) : []),
  ];
}

/** A LaTeX document whose page is just the figure. */
export function standaloneDocument(
  page: Page,
  preamble: readonly string[],
  figure: ByteWriter,
): ByteWriter {
  const paper = `${inBp(page.width + PAGE_SLACK)},${inBp(page.height + PAGE_SLACK)}`;
  return writeLines([
    ...documentClass(page.marks),
    `\\usepackage[papersize={${paper}},margin=0pt,noheadfoot]{geometry}`,
    ...preamble,
    '\\pagestyle{empty}',
    '\\setlength{\\parindent}{0pt}',
    '\\setlength{\\topskip}{0pt}',
    '\\begin{document}',
    figure,
    '\\end{document}',
  ]);
}

/** Lines that leave no space and no definition behind. */
export function grouped(lines: readonly OutputLine[]): ByteWriter {
  return writeLines(['\\begingroup', ...lines, '\\endgroup']);
}

/** A file to `\input`, whose first line says what it needs, or with `standalone` a whole document. */
export function texFile(
  scene: Scene,
  preamble: readonly string[],
  figure: ByteWriter,
  { standalone }: Pick<TexSettings, 'standalone'>,
): ByteWriter {
  const commented = writeLines([...texComments(scene.comments), figure]);
  if (standalone) return standaloneDocument(scene.pages[0], preamble, commented);
  return writeLines([`% Needs ${preamble.join(' and ') || 'no package'}.`, commented]);
}

export function texComments(comments: readonly string[] | undefined): string[] {
  return commentLines(comments).map((line) => `% ${line}`.trimEnd());
}

export function markComments(mark: Mark, verbose?: boolean): string[] {
  return texComments(markNotes(mark, verbose));
}
