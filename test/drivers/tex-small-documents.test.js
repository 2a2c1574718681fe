// fig2dev's output compiles in each of these documents, so ours must.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from '../../src/index.ts';
import { ACCENTS, MATH_SYMBOLS, T1_SYMBOLS, TEXT_SYMBOLS } from '../../src/text/tex/characters.ts';
import { png } from '../images/pictures.js';
import {
  article,
  boxOfPixels,
  buildDocument,
  convertInto,
  distill,
  firstPage,
  glyphsIn,
} from '../support/documents.js';
import {
  box,
  convertToText,
  drawing,
  hostWith,
  line,
  near,
  picture,
  text,
} from '../support/drawings.js';
import { run, scratchFolder, testWith } from '../support/tools.js';

const DVIPS = ['latex', 'dvips', 'gs', 'mutool'];
const INPUT = String.raw`\input{figure.tex}`;
const PLAIN_TIKZ = String.raw`\input tikz \usetikzlibrary{arrows.meta,patterns}`;

/** A red bar of 72 by 18 bp, and below it an arrow in a colour of its own, a tint and a pattern. */
const SHAPES = [
  '0 32 #20a0a0',
  box(0, 0, 1200, 300, { thickness: 0, fill: 20, fillColor: 4 }),
  line([0, 600, 1200, 900], { color: 32, forward: '1 0 1 60 120' }),
  box(0, 1000, 300, 300, { color: -1, fill: 30, fillColor: 1 }),
  box(600, 1000, 300, 300, { color: -1, fill: 44 }),
];
const UPRIGHT_TEXT = text(1800, 1200, 'HHHHHH', { color: 2, radians: Math.PI / 2 });

const isRed = (r, g, b) => r > 200 && g < 80 && b < 80;
const isGreen = (r, g, b) => r < 150 && g > 200 && b < 150;
const sizeOf = ({ left, top, right, bottom }) => [right - left, bottom - top];

async function assertColoredAndTurned(t, folder) {
  const page = await firstPage(folder);
  near(t, sizeOf(boxOfPixels(page, isRed)), [72, 18], 1);
  const [width, height] = sizeOf(boxOfPixels(page, isGreen));
  t.true(width > 5 && height > 4 * width, `the text is ${width} by ${height}`);
}

const plainDocument = (preamble) => `${preamble}\n\\nopagenumbers\\input figure.tex\n\\bye\n`;

for (const [language, packages] of [
  ['latex', []],
  ['epic', ['epic']],
  ['eepic', ['epic', 'eepic']],
  ['eepicemu', ['epic', 'eepicemu']],
  ['pictex', ['pictex']],
]) {
  testWith([...DVIPS, ...packages.map((name) => `${name}.sty`)])(
    `${language} has colours and turned text, with and without the packages for them`,
    async (t) => {
      const folder = await convertInto(t, 'figure.tex', drawing(...SHAPES, UPRIGHT_TEXT), {
        language,
      });
      for (const more of [[], ['color', 'graphics']]) {
        const preamble = [...packages, ...more].map((name) => `\\usepackage{${name}}`).join('');
        const check = String.raw`\ifdefined\color\typeout{color is defined}\fi`;
        const log = await buildDocument(folder, 'latex', article(preamble, INPUT + check));
        t.is(log.includes('color is defined'), more.length > 0);
        await assertColoredAndTurned(t, folder);
      }
    },
  );
}

testWith(['pdflatex', 'pict2e.sty', 'mutool'])('pict2e needs no colour package', async (t) => {
  const folder = await convertInto(t, 'figure.tex', drawing(...SHAPES), { language: 'pict2e' });
  await buildDocument(folder, 'pdflatex', article(String.raw`\usepackage{pict2e}`, INPUT));
  near(t, sizeOf(boxOfPixels(await firstPage(folder), isRed)), [72, 18], 1);
});

async function withRedPicture(t, language) {
  const red = png({ width: 1, height: 1, colorType: 2, rows: [[255, 0, 0]] });
  const source = drawing(picture('red.png', [0, 0, 1200, 300]));
  const folder = await convertInto(t, 'figure.tex', source, {
    language,
    host: hostWith({ 'red.png': red }),
  });
  writeFileSync(join(folder, 'red.png'), red);
  return folder;
}

for (const [language, engine, files, source] of [
  ['pict2e', 'pdflatex', ['pict2e.sty'], article(String.raw`\usepackage{pict2e,graphics}`, INPUT)],
  ['tikz', 'pdftex', ['tikz.tex'], plainDocument(PLAIN_TIKZ)],
]) {
  testWith([engine, 'mutool', ...files])(
    `${language} shows a picture without graphicx`,
    async (t) => {
      const folder = await withRedPicture(t, language);
      await buildDocument(folder, engine, source);
      near(t, sizeOf(boxOfPixels(await firstPage(folder), isRed)), [72, 18], 1);
    },
  );
}

testWith([...DVIPS, 'epic.sty'])(
  'without a package for it, a picture is left out and the log says so',
  async (t) => {
    const source = article(String.raw`\usepackage{epic}`, INPUT);
    const log = await buildDocument(await withRedPicture(t, 'epic'), 'latex', source);
    t.regex(log, /A figure needs the graphicx package/);
  },
);

const withPlainTikz = testWith(['pdftex', 'tikz.tex', 'mutool']);
const DOCUMENT_FONT = { documentFont: true, documentFontSize: true };

withPlainTikz('TikZ serves plain TeX, and leaves it as it was', async (t) => {
  const fontCommands = String.raw`\def\fontsize#1#2{}\def\usefont#1#2#3#4{}`;
  for (const [options, preamble] of [
    [DOCUMENT_FONT, ''],
    [{}, fontCommands],
  ]) {
    const source = drawing(...SHAPES, UPRIGHT_TEXT);
    const folder = await convertInto(t, 'figure.tex', source, { language: 'tikz', ...options });
    const check = String.raw`\message{(\the\currentgrouplevel,\the\catcode63,\meaning\begin)}`;
    const log = await buildDocument(
      folder,
      'pdftex',
      plainDocument(PLAIN_TIKZ + preamble).replace('\\bye', `${check}\\bye`),
    );
    t.regex(log.replaceAll('\n', ''), /\(0,12,undefined\)/);
    await assertColoredAndTurned(t, folder);
  }
});

withPlainTikz('plain TeX can set all the characters that we spell for LaTeX', async (t) => {
  const accented = Array.from(ACCENTS.keys(), (mark) => `u${mark}`.normalize());
  const contents = [
    '<a?>{}',
    ...accented,
    ...[TEXT_SYMBOLS, T1_SYMBOLS, MATH_SYMBOLS].flatMap((table) => [...table.keys()]),
  ];
  const objects = contents.map((content, index) => ({
    kind: 'text',
    content,
    depth: 0,
    position: { x: 40 * (index % 10), y: 15 * Math.floor(index / 10) },
    font: 'Times-Roman',
    size: 10,
    color: 'default',
  }));
  objects.push({ ...objects[0], content: 'α+β', font: 'Symbol', position: { x: 0, y: 400 } });
  const { output } = await render({ pages: [{ objects }] }, { language: 'tikz', ...DOCUMENT_FONT });
  const folder = scratchFolder(t, { 'figure.tex': output });
  t.notRegex(await buildDocument(folder, 'pdftex', plainDocument(PLAIN_TIKZ)), /Missing character/);
  const shown = (await glyphsIn(folder)).map(({ character }) => character).join('');
  t.regex(shown, /^&lt;a\?&gt; ?\{\}/);
});

testWith(['pdflatex', 'beamer.cls', 'mutool'])(
  'TikZ can be pasted into a beamer frame',
  async (t) => {
    const source = drawing(...SHAPES, UPRIGHT_TEXT, text(0, 1600, 'a+b', { font: 32 }));
    const document = String.raw`\documentclass{beamer}\usepackage{tikz}\usetikzlibrary{arrows.meta,patterns}
\begin{document}\begin{frame}
${await convertToText(source, 'tikz', DOCUMENT_FONT)}\end{frame}\end{document}`;
    const folder = scratchFolder(t);
    await buildDocument(folder, 'pdflatex', document);
    await assertColoredAndTurned(t, folder);
  },
);

const withPstricks = testWith([...DVIPS, 'etex', 'pstricks.sty', 'pstricks.tex']);

withPstricks('PSTricks does without xcolor', async (t) => {
  const folder = await convertInto(t, 'figure.tex', drawing(...SHAPES, UPRIGHT_TEXT), {
    language: 'pstricks',
  });
  await buildDocument(folder, 'latex', article(String.raw`\usepackage[noxcolor]{pstricks}`, INPUT));
  await assertColoredAndTurned(t, folder);
});

withPstricks("PSTricks' bare commands serve plain TeX", async (t) => {
  const source = drawing(...SHAPES, UPRIGHT_TEXT, text(0, 1600, 'a<b'));
  const options = { language: 'pstricks', environment: '1', fontCommands: '2' };
  const folder = await convertInto(t, 'figure.tex', source, options);
  writeFileSync(join(folder, 'out.tex'), plainDocument(String.raw`\input pstricks \null\vskip5cm`));
  await run(folder, 'etex', '-interaction=nonstopmode', 'out.tex');
  await run(folder, 'dvips', '-q', 'out.dvi');
  await distill(folder, 'out.ps');
  await assertColoredAndTurned(t, folder);
});
