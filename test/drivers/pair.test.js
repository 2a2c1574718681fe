// The two halves of a pair, made by two runs and put together by LaTeX.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { convert } from '../../src/index.ts';
import { article, boxOfPixels, buildDocument, firstPage, isInk } from '../support/documents.js';
import { box, drawing, hostWith, near, text } from '../support/drawings.js';
import { run, scratchFolder, testWith } from '../support/tools.js';

const [BLUE, GREEN, RED] = [1, 2, 4];
const TEX = { flags: 2, depth: 40 };
/** In bp. */
const TWO_PIXELS = 0.75;
const isRed = (r, g, b) => r > 200 && g < 100 && b < 100;
const isGreen = (r, g, b) => g > 200 && r < 100 && b < 100;
const isBlue = (r, g, b) => b > 200 && r < 100 && g < 100;

const PAIRS = [
  { language: 'pdftex', engine: 'pdflatex', name: 'x.pdf' },
  { language: 'pstex', engine: 'latex', name: 'x.eps' },
];
const toolsFor = ({ engine }) => [
  ...(engine === 'latex' ? ['latex', 'dvips', 'gs'] : ['pdflatex']),
  'pdftoppm',
  'graphicx.sty',
  'color.sty',
];
const HOST = hostWith({ 'own.tex': Buffer.from('\\def\\signal{u}') });

async function typeset(t, { language, engine, name }, input, { graphic, labels, preamble = '' }) {
  const folder = scratchFolder(t);
  for (const [outputName, options] of [
    [name, { language, ...graphic }],
    ['x.tex', { language: `${language}_t`, graphic: name, ...labels }],
  ]) {
    const { output, companions } = await convert(input, { outputName, host: HOST, ...options });
    for (const file of [{ name: outputName, content: output }, ...companions]) {
      writeFileSync(join(folder, file.name), file.content);
    }
  }
  const packages = String.raw`\usepackage{graphicx,color}\def\signal{u}`;
  await buildDocument(folder, engine, article(packages + preamble, '\\input{x}'));
  return folder;
}

/** The red rule's lower left corner is 12 bp right of the blue box's, and 6 bp above it. */
const EDGE_LABELS = drawing(
  box(2400, 600, 1200, 900, { thickness: 0, fill: 20, fillColor: BLUE }),
  text(2600, 1400, '\\\\rule{9bp}{9bp}', { ...TEX, color: RED }),
  text(2325, 1100, 'the incoming $\\\\signal$', { ...TEX, align: 2 }),
  text(3000, 1700, 'plain type', { align: 1 }),
);

const ONE_SIDED = [
  {},
  { labels: { fontSize: 20 } },
  { labels: { font: 'tt', border: 10 } },
  { labels: { macros: ['own.tex'] } },
  { graphic: { fontSize: 40, lineScale: 3 } },
  { graphic: { trueFontSize: true, font: 'Courier' }, labels: { documentFont: true } },
];

for (const pair of PAIRS) {
  testWith(toolsFor(pair))(`${pair.language}'s halves line up with any font options`, async (t) => {
    for (const options of ONE_SIDED) {
      const page = await firstPage(await typeset(t, pair, EDGE_LABELS, options));
      const [shape, rule] = [boxOfPixels(page, isBlue), boxOfPixels(page, isRed)];
      near(t, [rule.left - shape.left, shape.bottom - rule.bottom], [12, 6], TWO_PIXELS);
    }
  });
}

test('-Z scales both halves alike, whatever font one of them gets', async (t) => {
  const spacing = async (options) => {
    const { output } = await convert(EDGE_LABELS, { language: 'pdftex_t', maxSize: 4, ...options });
    const [first, second] = Buffer.from(output)
      .toString()
      .matchAll(/\\put\(([\d.]+)/g);
    return first[1] - second[1];
  };
  near(t, await spacing({ fontSize: 30 }), await spacing({}), 0.02);
});

testWith(['pdftoppm'])('text that one half enlarges is not cut off', async (t) => {
  const input = drawing(text(0, 0, 'HHH', { align: 1 }));
  const { output } = await convert(input, { language: 'pdftex', fontSize: 100 });
  const ink = boxOfPixels(await firstPage(scratchFolder(t, { 'out.pdf': output })), isInk);
  // In Times, H advances by 0.722 em, with 0.019 em of blank at each side. An em is 90 bp.
  near(t, ink.right - ink.left, (3 * 0.722 - 2 * 0.019) * 90, 1.5);
});

/** From the bottom up: a yellow box, a red label, a green box over its right half, a blue label. */
const STACK = drawing(
  box(0, 0, 2400, 1200, { thickness: 0, fill: 20, fillColor: 6, depth: 60 }),
  text(0, 600, '\\\\rule{72bp}{18bp}', { flags: 2, color: RED, depth: 50 }),
  box(500, 0, 1200, 1200, { thickness: 0, fill: 20, fillColor: GREEN, depth: 40 }),
  text(900, 900, '\\\\rule{12bp}{12bp}', { flags: 2, color: BLUE, depth: 30 }),
);

for (const pair of PAIRS) {
  testWith(toolsFor(pair))(
    `with --layers, a shape covers a label in ${pair.language}`,
    async (t) => {
      const layered = { graphic: { layers: true }, labels: { layers: true } };
      const page = await firstPage(await typeset(t, pair, STACK, layered));
      const widths = [isRed, isGreen, isBlue].map((matches) => {
        const { left, right } = boxOfPixels(page, matches);
        return right - left;
      });
      near(t, widths, [30, 72, 12], TWO_PIXELS);
    },
  );
}

test('--pair writes the files that the layers name', async (t) => {
  const options = { language: 'pstex_t', outputName: 'x.pstex_t', pair: true, layers: true };
  const { output, companions } = await convert(STACK, options);
  t.regex(Buffer.from(output).toString(), /\{x\.eps\}[^]*72bp[^]*\{x-2\.eps\}[^]*12bp/);
  t.deepEqual(companions.map(({ name }) => name).sort(), ['x-2.eps', 'x.eps']);
});

test('without --layers, a label that should be covered gets a warning', async (t) => {
  const { diagnostics } = await convert(STACK, { language: 'pdftex_t' });
  t.like(diagnostics, [{ severity: 'warning', line: 12, hint: 'give --layers to both halves' }]);
  const uncovered = await convert(STACK, { language: 'pdftex_t', depths: '-40' });
  t.deepEqual(uncovered.diagnostics, []);
});

test('--layers needs to know the graphic', async (t) => {
  await t.throwsAsync(convert(STACK, { language: 'pdftex_t', layers: true }), {
    message: /needs the graphic's name/,
  });
});

test('a box for the graphic alone gets a warning', async (t) => {
  const { diagnostics } = await convert(STACK, { language: 'pstex', relativeBox: '6 5' });
  t.regex(diagnostics[0].message, /may move the graphic/);
});

const OWN_SET_FIG_FONT = [
  [2, {}, 'label'],
  [3, {}, 'label'],
  [5, {}, 'LABEL'],
  [2, { documentFont: true }, 'LABEL'],
  [3, { documentFont: true }, 'label'],
  [5, { documentFont: true }, 'label'],
];

testWith([...toolsFor(PAIRS[0]), 'pdftotext'])(
  "a document's \\SetFigFont is used if it takes our arguments, and spills none if not",
  async (t) => {
    const input = drawing(box(0, 0, 1200, 600), text(100, 300, '\\\\word', TEX));
    for (const [count, labels, shown] of OWN_SET_FIG_FONT) {
      const preamble = String.raw`\def\word{label}\newcommand\SetFigFont[${count}]{ \def\word{LABEL}}`;
      const folder = await typeset(t, PAIRS[0], input, { labels, preamble });
      t.is((await run(folder, 'pdftotext', 'out.pdf', '-')).trim(), shown, `${count} arguments`);
    }
  },
);
