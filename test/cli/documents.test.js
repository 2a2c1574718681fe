// TeX documents in a batch: numbered files, which files are inputs, and what is never overwritten.

import fs from 'node:fs';
import test from 'ava';
import { renderSeries } from '../../src/batch/series.ts';
import { driverNamed } from '../../drivers/index.ts';
import { ALLOWANCE, STEPS_PER_PICTURE } from '../../src/budget.ts';
import { readDrawing } from '../../src/convert.ts';
import { box, drawing } from '../support/drawings.js';
import { start, until } from '../support/processes.js';
import { workspace } from '../support/workspace.js';

const raw = String.raw;
const square = (side) => drawing(box(0, 0, side, side));
const picture = (label) =>
  raw`\begin{mfpic}[20]{0}{2}{0}{2}\rect{(0,0),(2,2)}\tlabel(1,1){${label}}\end{mfpic}`;
const chapter = (...labels) => [raw`\section{Areas}`, ...labels.map(picture), ''].join('\n');
const book = (body, preamble = '') =>
  raw`\documentclass{book}\usepackage{mfpic}${preamble}\begin{document}${body}\end{document}`;
const SKETCH = raw`\begin{texdraw}\lvec(1 1)\end{texdraw}`;
const PROSE = 'Some words of my own.\n';

const writtenBy = async (here, commandLine) =>
  (await here.report(commandLine)).drawings.flatMap(({ written }) => written);

async function assertKept(t, here, commandLine, name, message) {
  const before = here.bytesOf(name);
  const { status, stderr } = await here.run(commandLine);
  t.is(status, 1, commandLine);
  t.regex(stderr, message, commandLine);
  t.deepEqual(here.bytesOf(name), before, commandLine);
}

test.serial('each picture becomes a numbered file, which is what --page gives', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('one', '$x^2$') });
  t.deepEqual(await writtenBy(here, '-L tikz,pdf,pict2e,json --editable --out-dir figs ch.tex'), [
    ...['figs/ch-1.tex', 'figs/ch-2.tex', 'figs/ch-1.pdf', 'figs/ch-2.pdf'],
    ...['figs/ch-1.pict2e.tex', 'figs/ch-2.pict2e.tex', 'figs/ch-1.json', 'figs/ch-2.json'],
  ]);
  const { stdout } = await here.run('-L tikz --editable --page 2 ch.tex');
  t.is(here.textOf('figs/ch-2.tex'), stdout.toString());
  t.is(JSON.parse(here.textOf('figs/ch-2.json')).pages.length, 1);
});

test.serial('--page keeps the number, and a single picture has none', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', 'b', 'c'), 'one.tex': chapter('a') });
  t.deepEqual(await writtenBy(here, '-L svg --page 2 --out-dir o ch.tex'), ['o/ch-2.svg']);
  t.deepEqual(await writtenBy(here, '-L svg --out-dir o one.tex'), ['o/one.svg']);
  t.regex((await here.run('-L svg --page 4 --out-dir o ch.tex')).stderr, /there is no page 4/);
});

test.serial('the pages of other drawings stay in one file', async (t) => {
  const pages = JSON.stringify({ version: 1, pages: [{ objects: [] }, { objects: [] }] });
  const here = workspace(t, { 'two.json': pages });
  t.deepEqual(await writtenBy(here, '-L pdf,svg --out-dir o two.json'), ['o/two.pdf', 'o/two.svg']);
});

test.serial('each picture has both halves of its pair', async (t) => {
  for (const languages of ['pdftex_t --pair', 'pdftex,pdftex_t --pair']) {
    const here = workspace(t, { 'ch.tex': chapter('a', 'b') });
    const written = await writtenBy(here, `-L ${languages} --out-dir o ch.tex`);
    t.deepEqual(written, ['o/ch-1.pdf', 'o/ch-1.pdf_t', 'o/ch-2.pdf', 'o/ch-2.pdf_t']);
    t.regex(here.textOf('o/ch-2.pdf_t'), /\\includegraphics\{(o\/)?ch-2\.pdf\}/);
  }
});

test.serial('a warning is given once, and with --strict no picture is written', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', raw`\odd`, raw`\odd`) });
  t.is((await here.run('-L svg --strict --out-dir o ch.tex')).status, 1);
  t.deepEqual(here.files(), ['ch.tex']);
  const [{ diagnostics }] = (await here.report('-L svg --out-dir o ch.tex')).drawings;
  t.like(diagnostics, [{ line: 3, count: 2 }]);
  t.is(diagnostics.length, 1);
});

test.serial('an error names its picture', async (t) => {
  const huge = raw`\begin{mfpic}[1]{0}{16000}{0}{16000}\rect{(0,0),(16000,16000)}\end{mfpic}`;
  const here = workspace(t, { 'ch.tex': chapter('a') + huge });
  t.regex((await here.run('-L png --out-dir o ch.tex')).stderr, /ch\.tex: error: picture 2: /);
});

test.serial('a book may have 1,500 pictures', async (t) => {
  const here = workspace(t, { 'book.tex': chapter(...Array(1500).fill('$x$')) });
  const { summary } = await here.report('-L tikz --editable --out-dir o book.tex');
  t.like(summary, { filesWritten: 1500, withWarnings: 0, failed: 0 });
});

test('the pictures share one budget, to which each adds a little', async (t) => {
  const reading = await readDrawing(chapter(...'abcdef'), {}, {});
  const costing = (steps) => {
    const write = (_scene, _options, { budget }) => (budget.spend('painting', steps), '');
    const where = { series: { stem: 'ch', suffix: '.svg' } };
    return renderSeries(reading, { ...driverNamed('svg'), write }, {}, where);
  };
  const share = ALLOWANCE.base.steps / 6;
  t.is((await costing(share + STEPS_PER_PICTURE / 2)).length, 6);
  await t.throwsAsync(costing(2.5 * share), { message: /^picture 3: more than the limit/ });
});

test.serial('--macros reaches the pictures of a chapter', async (t) => {
  const here = workspace(t, {
    'main.tex': book(raw`\input{ch}`, raw`\newcommand{\word}{hello}`),
    'ch.tex': chapter('a', raw`\word`),
  });
  t.is((await here.run('-L tikz --strict --macros main.tex --out-dir o ch.tex')).status, 0);
  t.regex(here.textOf('o/ch-2.tex'), /hello/);
});

test.serial('--update knows all the pictures, and the files that are input', async (t) => {
  const here = workspace(t, { 'main.tex': book(raw`\input{ch}`), 'ch.tex': chapter('a', 'b') });
  const update = async (env) =>
    (await here.report('-L svg --update --out-dir o main.tex', env)).drawings[0];
  await update();
  for (const env of [{}, { FIGCONVERT_NO_CACHE: '1' }]) {
    t.like(await update(env), { status: 'up-to-date', upToDate: ['o/main-1.svg', 'o/main-2.svg'] });
  }
  fs.rmSync(here.path('o/main-2.svg'));
  t.deepEqual((await update()).written, ['o/main-2.svg']);
  here.write('ch.tex', chapter('a', 'b', 'third'));
  t.is((await update()).written.length, 3);
});

test.serial('what a document has no picture for any more is reported, and kept', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a') });
  const convert = async (...labels) => {
    if (labels.length > 0) here.write('ch.tex', chapter(...labels));
    return (await here.run('-L svg --update --out-dir o ch.tex')).stderr;
  };
  await convert();
  t.regex(await convert(...'abcd'), /warning: o.ch\.svg is not made from this document any more/);
  fs.rmSync(here.path('o/ch.svg'));
  t.regex(await convert(...'ab'), /warning: o.ch-3\.svg to o.ch-4\.svg are not made/);
  t.regex(await convert(), /ch-3\.svg to .*1 up to date/s);
  t.is((await here.run('-L svg --strict --out-dir o ch.tex')).status, 1);
  t.notRegex((await here.run('-L svg --page 1 --out-dir o ch.tex')).stderr, /warning/);
  t.regex(await convert('a'), /o.ch-1\.svg to o.ch-4\.svg are/);
  t.is(here.files().length, 6);
});

test.serial('the gallery has a card for each picture', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', 'b') });
  await here.run('-L tikz --gallery --out-dir o ch.tex');
  const cards = here.textOf('o/index.html').match(/<article>.*/g);
  t.is(cards.length, 2);
  t.regex(cards[1], /src="previews\/ch-2\.svg".*<h2>ch\.tex, picture 2<.*href="ch-2\.tex"/);
});

test.serial('--watch sees a file that is input, and a file that gets a picture', async (t) => {
  const here = workspace(t, {
    'in/main.tex': book(raw`\input{ch}`),
    'in/ch.tex': chapter('a', 'b'),
    'in/notes.tex': PROSE,
  });
  const command = start(t, '--watch -L svg --from mfpic --out-dir o in'.split(' '), here.folder);
  await until(() => command.stderr.includes('1 drawing converted to 2 files'));
  here.write('in/ch.tex', chapter('a', 'b', 'c'));
  await until(() => here.files().includes('o/main-3.svg'));
  here.write('in/notes.tex', chapter('a'));
  await until(() => here.files().includes('o/notes.svg'));
  t.false(here.files().includes('o/ch-1.svg'));
});

const THESIS = {
  'in/main.tex': book(raw`\input{macros}\include{parts/ch}\input{bare.mfpic}`),
  'in/macros.tex': raw`\newcommand{\word}{hello}`,
  'in/parts/ch.tex': chapter('a', raw`\word`),
  'in/bare.mfpic': picture('a'),
  'in/alone.tex': chapter('a'),
  'in/notes.tex': PROSE,
  'in/empty.tex': '',
  'in/other.tex': SKETCH,
  'in/plot.m': raw`disp('\begin{mfpic}')`,
  'in/sketch.texdraw': SKETCH,
  'in/square.fig': square(600),
};

test.serial("without --from, a folder's .tex files are passed over", async (t) => {
  const written = await writtenBy(workspace(t, THESIS), '-L svg --out-dir o in');
  t.deepEqual(written, ['o/bare.svg', 'o/sketch.svg', 'o/square.svg']);
});

test.serial('with --from, each whole document with pictures is converted once', async (t) => {
  const { drawings, summary } = await workspace(t, THESIS).report(
    '-L svg --from mfpic --out-dir o in',
  );
  t.deepEqual(
    drawings.flatMap(({ written }) => written),
    ['alone', 'main-1', 'main-2', 'main-3', 'sketch', 'square'].map((name) => `o/${name}.svg`),
  );
  t.like(summary, { converted: 4, failed: 0, withWarnings: 0 });
});

test.serial('documents that input each other, or are broken, get their error', async (t) => {
  const here = workspace(t, {
    'a.tex': raw`\input{b}`,
    'b.tex': raw`\input{a}`,
    'c.tex': raw`\begin{mfpic}[1]{0}{1}{0}{1}`,
  });
  t.like((await here.report('-L svg --from mfpic --out-dir o .')).summary, { failed: 3 });
});

test.serial('a batch in place numbers every picture, and can be run again', async (t) => {
  for (const [language, places] of [
    ['tikz', '--from mfpic .'],
    ['mfpic', '--from mfpic .'],
    ['mfpic', 'ch.tex one.tex'],
  ]) {
    const files = { 'ch.tex': chapter('a', 'b'), 'one.tex': chapter('a') };
    const here = workspace(t, files);
    const outputs = ['ch-1.tex', 'ch-2.tex', 'one-1.tex'];
    t.deepEqual(await writtenBy(here, `-L ${language} --out-dir . ${places}`), outputs);
    // As a pattern would name them.
    const named = places.includes('--from') ? places : here.files().join(' ');
    t.deepEqual(await writtenBy(here, `-L ${language} -m 2 --out-dir . ${named}`), outputs);
    for (const [name, content] of Object.entries(files)) t.is(here.textOf(name), content);
  }
});

test.serial("LaTeX's PDF of a document is not replaced with that of its picture", async (t) => {
  const here = workspace(t, { 'paper.tex': chapter('a'), 'paper.pdf': '%PDF-1.5' });
  t.deepEqual(await writtenBy(here, '-L pdf --out-dir . paper.tex'), ['paper-1.pdf']);
});

test.serial('our own mfpic and TeXdraw beside their drawing are no inputs', async (t) => {
  const here = workspace(t, { 'a.fig': square(600) });
  for (const name of ['a.mfpic', 'a.texdraw']) await here.run(`a.fig ${name}`);
  t.deepEqual(await writtenBy(here, '-L svg --out-dir o .'), ['o/a.svg']);
  t.deepEqual(await writtenBy(here, '-L svg --out-dir p a.texdraw'), ['p/a.svg']);
});

test.serial('the second of two TeX files is not taken for the output', async (t) => {
  for (const content of [chapter('b'), PROSE]) {
    const here = workspace(t, { 'a.tex': chapter('a'), 'b.tex': content });
    for (const options of ['', '-L tikz ', '-L mfpic ', '-L svg ', '-L pdf ']) {
      await assertKept(t, here, `${options}a.tex b.tex`, 'b.tex', /b\.tex looks like/);
    }
  }
  const here = workspace(t, { 'a.mfpic': picture('a'), 'b.mfpic': picture('b') });
  await assertKept(t, here, '-L mfpic a.mfpic b.mfpic', 'b.mfpic', /looks like your own TeX/);
});

test.serial('a document is replaced neither by itself nor as a file that is input', async (t) => {
  const here = workspace(t, {
    'main.tex': chapter('a', 'b') + raw`\input{o/main-2}`,
    'o/main-2.tex': '% Needs no package.\n',
  });
  t.is((await here.run('-L tikz main.tex')).status, 0);
  await assertKept(t, here, '-L tikz main.tex main.tex', 'main.tex', /also an input/);
  await assertKept(t, here, '-L tikz --out-dir o main.tex', 'o/main-2.tex', /also an input/);
});

test.serial("a numbered name spares the user's file, and the other pictures go on", async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', 'b'), 'ch-1.tex': PROSE });
  await assertKept(t, here, '-L tikz --out-dir . ch.tex', 'ch-1.tex', /looks like your own TeX/);
  t.true(here.files().includes('ch-2.tex'));
});

test.serial('a numbered name is not taken from another drawing', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', 'b'), 'ch-2.fig': square(600) });
  const { stderr } = await here.run('-L svg --out-dir o ch.tex ch-2.fig');
  t.regex(stderr, /ch-2\.fig and ch\.tex would both be written to o.ch-2\.svg/);
});

test.serial('a picture that has been edited since is kept', async (t) => {
  const here = workspace(t, { 'ch.tex': chapter('a', 'b') });
  const commandLine = '-L tikz --editable --out-dir o ch.tex';
  await here.run(commandLine);
  fs.appendFileSync(here.path('o/ch-2.tex'), '% mine\n');
  await assertKept(t, here, commandLine, 'o/ch-2.tex', /has been changed since it was written/);
});

test.serial("a Fig file's output spares the TeX of that name", async (t) => {
  const here = workspace(t, { 'foo.fig': square(600), 'foo.tex': PROSE });
  await assertKept(t, here, '-L tikz --out-dir . .', 'foo.tex', /looks like your own TeX/);
  for (const content of [book('Words.'), chapter(), picture('a')]) {
    here.write('foo.tex', content);
    await assertKept(t, here, '-L tikz foo.fig foo.tex', 'foo.tex', /looks like your own TeX/);
  }
  // What another converter wrote, where a Makefile names it.
  here.write('foo.tex', raw`\begin{picture}(1,1)\end{picture}`);
  t.is((await here.run('-L tikz foo.fig foo.tex')).status, 0);
});

test.serial('a batch replaces what fig2dev wrote', async (t) => {
  const starts = [
    raw`\ifx\XFigwidth\undefined`,
    raw`\unitlength3947sp%`,
    raw`\begin{pspicture}(-0.0000,0)`,
  ];
  for (const start of starts) {
    const here = workspace(t, { 'foo.fig': square(600), 'foo.tex': `% A comment\n${start}\n` });
    t.deepEqual(await writtenBy(here, '-L tikz --out-dir . .'), ['foo.tex']);
  }
});

test.serial('our own TeX is replaced, even without the cache', async (t) => {
  const here = workspace(t, { 'in.fig': square(600), 'ch.tex': chapter('a', 'b') });
  const languages = ['mfpic', 'mfpic', 'texdraw --standalone', 'latex', 'pstricks -P', 'tikz -P'];
  for (const [index, language] of [...languages, 'tikz'].entries()) {
    const places = ['in.fig out.tex', 'in.fig out.mfpic', '--out-dir o in.fig ch.tex'];
    for (const place of places) {
      const commandLine = `-L ${language} -m ${index + 1} ${place}`;
      t.is((await here.run(commandLine, { FIGCONVERT_NO_CACHE: '1' })).status, 0, commandLine);
    }
  }
});
