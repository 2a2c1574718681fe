import test from 'ava';
import { POSTSCRIPT_FONTS } from '../../src/model/fonts.ts';
import { convertInto, distill, textOf } from '../support/documents.js';
import { box, convertToText, drawing, hostWith, line, text } from '../support/drawings.js';
import { filesIn, run, testWith } from '../support/tools.js';

const withMetapost = testWith(['mpost', 'latex', 'gs', 'pdftotext']);

async function runMetapost(t, source, options) {
  const folder = await convertInto(t, 'figure.mp', source, { prologues: 3, ...options });
  await run(folder, 'mpost', '-interaction=nonstopmode', '-halt-on-error', 'figure.mp');
  return folder;
}

async function wordsOf(folder) {
  await distill(folder, 'figure.0');
  return (await run(folder, 'pdftotext', 'out.pdf', '-')).trim();
}

const boxOf = (folder, name) => /%%BoundingBox: (.*)/.exec(textOf(folder, name))[1].trim();

withMetapost('text that contains etex stays text', async (t) => {
  t.is(
    await wordsOf(await runMetapost(t, drawing(text(0, 0, 'a etex; btex vertex')))),
    'a etex; btex vertex',
  );
});

withMetapost('text may end in blanks', async (t) => {
  t.is(await wordsOf(await runMetapost(t, drawing(text(0, 0, 'ends   ')))), 'ends');
});

withMetapost('a drawing may be larger than 4,096 bp', async (t) => {
  const folder = await runMetapost(
    t,
    drawing(box(0, 0, 120_000, 60_000, { thickness: 0, fill: 5 }), text(100_000, 600, 'far')),
  );
  t.is(boxOf(folder, 'figure.0'), '0 0 7200 3600');
});

withMetapost('-M gives a figure for each depth, all in one frame', async (t) => {
  const source = drawing(line([0, 0, 1200, 0]), line([0, 600, 600, 600], { depth: 10 }));
  const folder = await runMetapost(t, source, { figurePerDepth: true });
  t.deepEqual(
    filesIn(folder).filter((name) => /\d$/.test(name)),
    ['figure.0', 'figure.1'],
  );
  t.is(boxOf(folder, 'figure.0'), boxOf(folder, 'figure.1'));
  t.is(textOf(folder, 'figure.1').match(/stroke/g).length, 1);
});

withMetapost('-o sets every standard text font without LaTeX', async (t) => {
  const texts = POSTSCRIPT_FONTS.map((_, font) => text(0, 300 * font, 'abc', { font }));
  const folder = await runMetapost(t, drawing(...texts), { withoutLatex: true });
  t.notRegex(textOf(folder, 'figure.mp'), /btex|verbatimtex/);
  t.is((await wordsOf(folder)).match(/abc/g).length, 33);
});

withMetapost('-d adds to the preamble of the labels', async (t) => {
  const host = hostWith({ 'head.tex': Buffer.from(String.raw`\newcommand\mine{known}`) });
  const folder = await runMetapost(t, drawing(text(0, 0, '\\\\mine', { flags: 6 })), {
    macros: ['head.tex'],
    header: 'head.tex',
    host,
  });
  t.regex(await wordsOf(folder), /known/);
});

test('-i lets the preamble input a file', async (t) => {
  const source = await convertToText(drawing(text(0, 0, 'a')), 'mp', { input: 'defs' });
  t.regex(source, /\\input\{defs\}\n\\begin\{document\}\netex/);
});
