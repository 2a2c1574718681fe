// mfpic's pictures, beside the three runs of pdflatex, mpost and pdflatex that they need.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, OUTPUTS } from './measure.ts';

const MADE_UP_PICTURES = 200;
const PROCESSES = 2;
const THREE_STEPS = 'three-steps.sh';

export interface Documents {
  readonly count: number;
  /** A folder with a document for each picture, and one with a document that has them all. */
  readonly separate: string;
  readonly together: string;
}

/** A textbook's graph, with about as many labels as those have. */
const graph = (number: number): string => String.raw`\begin{mfpic}[15]{-4}{4}{-3}{5}
\axes \xmarks{-3 step 1 until 3} \ymarks{-2 step 1 until 4}
\arrow\reverse\arrow\function{-3,3,0.1}{1+(x**2)/4+sin(x+${number})}
\dashed\polyline{(1,0),(1,2)} \point[3pt]{(1,2)}
\tlabel[cc](4,-0.5){\scriptsize $x$} \tlabel[cc](0.5,5){\scriptsize $y$}
\tlpointsep{4pt}
\axislabels{x}{{\tiny $-2$} -2, {\tiny $-1$} -1, {\tiny $1$} 1, {\tiny $\frac{\pi}{${number}}$} 2}
\axislabels{y}{{\tiny $-2$} -2, {\tiny $1$} 1, {\tiny $2$} 2, {\tiny $3$} 3, {\tiny $4$} 4}
\tcaption{\scriptsize $y=1+\frac{x^2}{4}+\sin(x+${number})$}
\end{mfpic}`;

const documentOf = (pictures: readonly string[]): string => String.raw`\documentclass[11pt]{article}
\usepackage{amsmath,amssymb,graphicx,color,cancel}
\usepackage[metapost,truebbox]{mfpic}
\opengraphsfile{\jobname}
\begin{document}
${pictures.join('\n\\newpage\n')}
\closegraphsfile
\end{document}
`;

/** The bare pictures in the folder that MFPIC_PICTURES names, or else graphs of our own. */
function pictures(): string[] {
  const source = process.env.MFPIC_PICTURES;
  if (!source) return Array.from({ length: MADE_UP_PICTURES }, (_, index) => graph(index + 1));
  const names = readdirSync(source).filter((name) => name.endsWith('.tex'));
  return names.map((name) => readFileSync(join(source, name), 'utf8'));
}

export function writeDocuments(folder: string): Documents {
  const all = pictures();
  const documents = { count: all.length, separate: 'mfpic-separate', together: 'mfpic-together' };
  for (const name of [documents.separate, documents.together]) mkdirSync(join(folder, name));
  for (const [index, picture] of all.entries()) {
    writeFileSync(join(folder, documents.separate, `${index}.tex`), documentOf([picture]));
  }
  writeFileSync(join(folder, documents.together, 'all.tex'), documentOf(all));
  const latex = 'pdflatex -interaction=batchmode -halt-on-error "../$1"';
  const metapost = 'mpost -interaction=batchmode "$(basename "$1" .tex)"';
  writeFileSync(
    join(folder, THREE_STEPS),
    `cd ${OUTPUTS} && ${latex} && ${metapost} && ${latex}\n`,
  );
  return documents;
}

export function threeSteps(documents: string, runs: number): Command {
  const each = `ls ${documents}/*.tex | xargs -n1 -P${PROCESSES} sh ${THREE_STEPS}`;
  return { name: 'pdflatex and mpost', words: ['sh', '-c', each], runs };
}
