import test from 'ava';
import { drawing, pageOf, text } from '../support/drawings.js';
import { figconvert, scratchFolder } from '../support/tools.js';

const { raw } = String;
const label = (source) => drawing(text(0, 0, source.replaceAll('\\', '\\\\'), { flags: 2 }));

/** `--macros` names tex/main.tex. `files` is an object of texts, or a function from a path to one. */
async function typeset(source, files) {
  const asked = [];
  const readFile = (path) => {
    const portable = path.replaceAll('\\', '/');
    const content = typeof files === 'function' ? files(portable) : files[portable];
    asked.push(portable);
    return content === undefined ? undefined : Buffer.from(content);
  };
  const page = await pageOf(label(source), { macros: ['tex/main.tex'] }, {}, { readFile });
  return { ...page, asked, words: page.marks.map(({ content }) => content).join('') };
}

test('inputs and local packages are followed, in the order that LaTeX reads them', async (t) => {
  const { words, diagnostics } = await typeset(raw`\A\B\C\D\E\F\G`, {
    'tex/main.tex': raw`\def\A{early}\def\folder{sub}\newenvironment{half}{\begin{center}}{\endcenter}
      \usepackage[final]{amsmath, mine}\input{\folder/one}\input plain \input{../shared.def}
      % \input{commented}
      \def\F{f}\begin{document}\include{chapter}\end{document}`,
    'tex/mine.sty': raw`\RequirePackage{base}\def\A{a}`,
    'tex/base.sty': raw`\def\A{base}\def\B{b}`,
    'tex/sub/one.tex': raw`\input{sub/two.tex}\input{three}`,
    'tex/sub/two.tex': raw`\def\C{c}`,
    'tex/sub/three.tex': raw`\def\D{d}`,
    'tex/plain.tex': raw`\def\E{e}`,
    'shared.def': raw`\def\F{early}`,
    'tex/commented.tex': raw`\def\E{wrong}`,
    'tex/chapter.tex': raw`\def\G{g}`,
  });
  t.is(words, 'abcdefg');
  t.deepEqual(diagnostics, []);
});

test('files that input each other are read once', async (t) => {
  const { words, asked } = await typeset(raw`\A`, {
    'tex/main.tex': raw`\input{a}\input{./a.tex}`,
    'tex/a.tex': raw`\input{main}\input{a}\def\A{a}`,
  });
  t.is(words, 'a');
  t.deepEqual(asked, ['tex/main.tex', 'tex/a.tex']);
});

test('inputs without end meet a limit', async (t) => {
  const deep = (path) => raw`\input{${'a'.repeat(path.length - 'tex/.tex'.length + 1)}}`;
  await t.throwsAsync(typeset('a', deep), { message: /32 levels of included files/ });
  const many = Array.from({ length: 50_000 }, (_, index) => raw`\input ${index} `).join('');
  await t.throwsAsync(typeset('a', { 'tex/main.tex': many }), { message: /for included files/ });
});

test('an input that is not found is named only when a macro is missing', async (t) => {
  const files = { 'tex/main.tex': raw`\input{lost}` };
  t.deepEqual((await typeset('a', files)).diagnostics, []);
  t.regex((await typeset(raw`\mine`, files)).diagnostics[0].hint, /did not find "lost"/);
});

test("a style's redefinition in LaTeX's internal terms leaves ours in force", async (t) => {
  const { words, diagnostics } = await typeset(raw`\small\emph{a}`, {
    'tex/main.tex': raw`\renewcommand\small{\@setfontsize\small\@ixpt\@xpt}
      \def\my@emph#1{(#1)}\def\emph{\my@emph}`,
  });
  t.is(words, '(a)');
  t.deepEqual(diagnostics, []);
});

test('the figures of a paper are no sources of macros, so they can be written again', async (t) => {
  const cwd = scratchFolder(t, {
    'paper.tex': raw`\begin{document}\input{a}\centerline{\input{b}}
      \begin{figure}\input{c}\end{figure}\end{document}`,
    'a.fig': label('$x$'),
    'a.tex': 'old',
    'b.tex': 'old',
    'c.tex': 'old',
  });
  for (const output of ['a.tex', 'b.tex', 'c.tex']) {
    const result = await figconvert(['-L', 'tikz', '--macros', 'paper.tex', 'a.fig', output], {
      cwd,
    });
    t.like(result, { status: 0, stderr: '' });
  }
});
