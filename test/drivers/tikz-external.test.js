// TikZ's library `external` makes a file of each picture, and that ends at the picture's box.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, read, render } from '../../src/index.ts';
import { article, glyphsIn, pageSizes } from '../support/documents.js';
import { box, drawing, near, text } from '../support/drawings.js';
import { run, scratchFolder, testWith } from '../support/tools.js';

const withTikz = testWith(['pdflatex', 'pdfinfo', 'mutool', 'tikz.sty', 'pdftexcmds.sty']);
const LABEL = 'MMMMMMMMMM';
const COURIER = 12;
/** In bp: Courier's letters are 0.6 em wide, and TeX sets them at 12 pt. */
const LABEL_WIDTH = (LABEL.length * 0.6 * 12 * 72) / 72.27;
/** A box of 72 by 36 bp, with a label that ends at its left side. */
const labelled = (size = 12) =>
  drawing(
    box(0, 0, 1200, 600, { thickness: 0, fill: 10 }),
    text(0, 300, LABEL, { align: 2, font: COURIER, size }),
  );
const widthSetting = (width) => String.raw`\newdimen\XFigwidth\XFigwidth=${width}bp`;

/** Runs the job that the library starts for the first picture. Gives the folder with out.pdf. */
async function externalized(t, { output }, preamble = '') {
  const folder = scratchFolder(t, { 'figure.tex': output });
  const setup = String.raw`\usepackage{tikz}\usetikzlibrary{external}\tikzexternalize\tikzsetnextfilename{out}`;
  writeFileSync(
    join(folder, 'main.tex'),
    article(setup + preamble, String.raw`\input{figure.tex}`),
  );
  const job = String.raw`\def\tikzexternalrealjob{main}\input{main}`;
  await run(
    folder,
    'pdflatex',
    '-interaction=nonstopmode',
    '-halt-on-error',
    '-jobname',
    'out',
    job,
  );
  return folder;
}

const widthOf = async (folder) => (await pageSizes(folder))[0][0];

withTikz('a figure that is made smaller keeps its labels whole', async (t) => {
  const figure = await convert(labelled(), { language: 'tikz' });
  const natural = await widthOf(await externalized(t, figure));
  near(t, natural, LABEL_WIDTH + 72, 0.5);
  const halved = await externalized(t, figure, widthSetting(natural / 2));
  near(t, await widthOf(halved), LABEL_WIDTH + 36, 0.2);
  near(t, (await glyphsIn(halved))[0].x, 0, 0.1);
  near(t, await widthOf(await externalized(t, figure, widthSetting(300))), 300, 0.2);
});

withTikz('a figure with scopes becomes a file', async (t) => {
  const bar = (x) => box(x, 0, 600, 600, { thickness: 0, fill: 10 });
  const figure = await convert(drawing('6 0 0 0 0', bar(0), bar(600), '-6'), { language: 'tikz' });
  near(t, await widthOf(await externalized(t, figure)), 72, 0.2);
});

withTikz("labels in the document's font are whole, however large that is", async (t) => {
  const options = { language: 'tikz', documentFont: true, documentFontSize: true };
  const folder = await externalized(t, await convert(labelled(5), options));
  // Computer Modern's M is 9.17 pt wide.
  near(t, await widthOf(folder), (LABEL.length * 9.1667 * 72) / 72.27 + 72, 0.2);
});

withTikz('the box does not grow for a label that a clip or a frame cuts', async (t) => {
  const { figure } = await read(labelled());
  const [{ objects }] = figure.pages;
  const edges = { minX: -28, minY: 0, maxX: 72, maxY: 36 };
  for (const page of [
    { objects, frame: edges },
    { objects: [{ kind: 'group', objects, clip: edges }] },
  ]) {
    const cut = await render({ ...figure, pages: [page] }, { language: 'tikz' });
    near(t, await widthOf(await externalized(t, cut, widthSetting(50))), 50, 0.2);
  }
});
