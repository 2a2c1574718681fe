// What a user's own document may rely on.

import {
  article,
  boxOfPixels,
  buildDocument,
  convertInto,
  firstPage,
  isInk,
  pageSizes,
  textOf,
} from '../support/documents.js';
import { box, drawing, fixture, line, near, text } from '../support/drawings.js';
import { toolsFor } from '../support/pictures.js';
import { run, testWith } from '../support/tools.js';

const ENGINES = {
  tikz: 'pdflatex',
  pict2e: 'pdflatex',
  pstricks: 'latex',
  texdraw: 'latex',
  pdftex_t: 'pdflatex',
};
const TOOLS = [
  'pdflatex',
  'latex',
  'dvips',
  'gs',
  'mutool',
  'pdftotext',
  'tikz.sty',
  'pict2e.sty',
  'pstricks.sty',
  'siunitx.sty',
  'texdraw.sty',
  'lmodern.sty',
];
const withLatex = testWith(TOOLS);
const FRAME = box(0, 0, 1200, 600, { thickness: 0, fill: 10 });

/** Builds a document with just the preamble that the figure's first comment asks for. */
async function build(
  t,
  language,
  source,
  body,
  { options = {}, engine = ENGINES[language], preamble = '' } = {},
) {
  const folder = await convertInto(t, 'figure.tex', source, { language, ...options });
  const needed = /^% Needs (.*)/.exec(textOf(folder, 'figure.tex'))[1].match(/\\\S*\}/g) ?? [];
  return {
    folder,
    log: await buildDocument(folder, engine, article(preamble + needed.join(''), body)),
  };
}

const measure = String.raw`\setbox0\hbox{\input{figure.tex}\unskip}\typeout{size \the\wd0 \the\ht0 \the\dp0}`;
const sizeIn = (log) =>
  /size (.*)pt(.*)pt(.*)pt/
    .exec(log)
    .slice(1)
    .map((points) => (Number(points) * 72) / 72.27);

for (const language of Object.keys(ENGINES)) {
  withLatex(`${language} is a box of the drawing's size, and leaves nothing behind`, async (t) => {
    const source = drawing(
      FRAME,
      text(100, 300, 'x', { flags: 2, color: 11 }),
      line([100, 100, 900, 500], { color: 20, style: 1, dash: 4 }),
    );
    const check = String.raw`\typeout{unit \the\unitlength}\ifdefined\SetFigFont\typeout{leak}\fi\ifcsname\string\color@lightblue\endcsname\typeout{leak}\fi x`;
    const { log } = await build(
      t,
      language,
      source,
      `${measure}\\input{figure.tex}\\input{figure.tex}${check}`,
    );
    near(t, sizeIn(log), [72, 36, 0], 0.1);
    t.regex(log, /unit 1\.0pt/);
    t.notRegex(log, /leak|Missing character/);
  });

  withLatex(`${language} sets accented text whatever the input encoding`, async (t) => {
    const source = drawing(FRAME, text(0, 300, 'Gr\\374\\337e caf\\351', { flags: 2 }));
    for (const encoding of ['ascii', 'latin2']) {
      const preamble = String.raw`\usepackage[${encoding}]{inputenc}\usepackage[T1]{fontenc}\usepackage{lmodern}`;
      const { folder } = await build(t, language, source, String.raw`\input{figure.tex}`, {
        preamble,
      });
      t.regex(await run(folder, 'pdftotext', 'out.pdf', '-'), /Grüße café/);
    }
  });
}

for (const language of ['tikz', 'pict2e', 'pstricks']) {
  withLatex(`in ${language}, text that is not flagged prints as typed`, async (t) => {
    const typed = '<>|~^\\%#&_{}$" a--b';
    const source = drawing(text(0, 0, typed.replace('\\', '\\\\'), { font: 12 }));
    const { folder } = await build(t, language, source, String.raw`\input{figure.tex}`);
    t.is((await run(folder, 'pdftotext', 'out.pdf', '-')).trim(), typed);
  });

  withLatex(
    `in ${language}, the default colour is the document's, and black is black`,
    async (t) => {
      const source = drawing(
        line([0, 0, 1200, 0], { color: -1, thickness: 5 }),
        line([0, 600, 1200, 600], { thickness: 5 }),
      );
      const body = String.raw`\color{red}\input{figure.tex}`;
      const page = await firstPage(
        (await build(t, language, source, body, { preamble: String.raw`\usepackage{xcolor}` }))
          .folder,
      );
      const red = boxOfPixels(page, (r, g) => r > 200 && g < 100);
      const black = boxOfPixels(page, (r) => r < 100);
      near(t, [red.bottom - red.top, black.top - red.top], [3.6, 36], 0.8);
    },
  );

  withLatex(`${language} copes with a drawing far from the origin`, async (t) => {
    const { log } = await build(
      t,
      language,
      drawing(box(9_000_000, -9_000_000, 1200, 600, { thickness: 0, fill: 10 })),
      `${measure}\\box0`,
    );
    near(t, sizeIn(log), [72, 36, 0], 0.1);
  });
}

for (const engine of ['xelatex', 'lualatex', 'latex']) {
  testWith([engine, ...TOOLS])(`TikZ builds with ${engine}`, async (t) => {
    const body = String.raw`\begin{figure}\resizebox{200bp}{!}{\input{figure.tex}}\end{figure}`;
    const { folder } = await build(t, 'tikz', fixture('pipeline'), body, { engine });
    const { left, right } = boxOfPixels(await firstPage(folder), isInk);
    near(t, right - left, 200, 2);
  });
}

withLatex('\\XFigwidth and \\XFigheight resize a TikZ figure', async (t) => {
  const sized = async (setting) =>
    sizeIn((await build(t, 'tikz', drawing(FRAME), setting + measure)).log);
  near(t, await sized(String.raw`\newdimen\XFigwidth\XFigwidth=144bp`), [144, 72], 0.2);
  near(
    t,
    await sized(
      String.raw`\newdimen\XFigwidth\XFigwidth=144bp\newdimen\XFigheight\XFigheight=18bp`,
    ),
    [144, 18],
    0.2,
  );
});

testWith(['pdflatex', 'pdfinfo', 'pdftotext', 'beamer.cls'])(
  '--overlays builds up a beamer frame',
  async (t) => {
    const source = drawing(
      text(0, 0, 'last', { depth: 10 }),
      text(0, 300, 'first'),
      box(0, 400, 600, 300, { fill: 44 }),
    );
    const folder = await convertInto(t, 'figure.tex', source, {
      language: 'tikz',
      overlays: true,
      standalone: true,
    });
    await buildDocument(folder, 'pdflatex', textOf(folder, 'figure.tex'));
    t.is((await pageSizes(folder)).length, 2);
    const slides = (await run(folder, 'pdftotext', 'out.pdf', '-'))
      .split('\f')
      .map((slide) => slide.match(/\w+/g));
    t.deepEqual(slides.slice(0, 2), [['first'], ['last', 'first']]);
  },
);

withLatex(
  "a document's own \\SetFigFont is honoured, and black text needs no package",
  async (t) => {
    const preamble = String.raw`\newcommand\SetFigFont[5]{\typeout{font #1 #2 #3 #4 #5}}`;
    const source = drawing(text(0, 0, 'x', { flags: 6, font: 18, size: 13 }));
    const { log, folder } = await build(t, 'pdftex_t', source, String.raw`\input{figure.tex}`, {
      preamble,
    });
    t.regex(log, /font 13 15\.6 cmss b(x)? (n|up)/);
    t.regex(textOf(folder, 'figure.tex'), /^% Needs no package/);
  },
);

for (const [language, options] of [
  ['pstricks', { environment: '2' }],
  ['pstricks', { standalone: true, arrowStyle: '1', numberedGrid: true }],
  ['texdraw', { standalone: true }],
  ['pict2e', { standalone: true, vectors: true, withoutEpic: true }],
]) {
  withLatex(`${language} with ${Object.keys(options)} is a document of one page`, async (t) => {
    const folder = await convertInto(t, 'figure.tex', fixture('arrowheads'), {
      language,
      ...options,
    });
    await buildDocument(folder, ENGINES[language], textOf(folder, 'figure.tex'));
    t.is((await pageSizes(folder)).length, 1);
  });
}

testWith(['pdfinfo', ...toolsFor('mfpic')])('mfpic -P is a document of one page', async (t) => {
  const folder = await convertInto(t, 'figure.tex', fixture('pipeline'), {
    language: 'mfpic',
    standalone: true,
  });
  await buildDocument(folder, 'pdflatex', textOf(folder, 'figure.tex'));
  await run(folder, 'mpost', '-interaction=nonstopmode', 'out.mp');
  t.regex(await buildDocument(folder, 'pdflatex', textOf(folder, 'figure.tex')), /out\.1/);
  t.is((await pageSizes(folder)).length, 1);
});

testWith(['pdflatex', 'pict2e.sty', 'eepic.sty', 'mutool'])(
  'pict2e can share a document with eepic',
  async (t) => {
    const folder = await convertInto(
      t,
      'figure.tex',
      drawing('1 3 0 3 0 7 50 -1 -1 0.0 1 0.0 600 600 600 600 600 600 1200 600'),
      { language: 'pict2e' },
    );
    await buildDocument(
      folder,
      'pdflatex',
      article(String.raw`\usepackage{pict2e,epic,eepic}`, String.raw`\input{figure.tex}`),
    );
    const { left, right } = boxOfPixels(await firstPage(folder), isInk);
    near(t, right - left, 73.8, 0.8);
  },
);
