// What is read of the document around the pictures. The expected values follow from TeX's and LaTeX's rules.

import test from 'ava';
import { drawablesIn } from '../../src/model/figure.ts';
import { convertToText, hostWith } from '../support/drawings.js';
import { drawnBy, refusalOf } from '../support/scripts.js';

const { raw } = String;

const labelled = (text) => raw`\begin{mfpic}{0}{1}{0}{1}\tlabel(0,0){${text}}\end{mfpic}`;
const article = (preamble, body, options = '') => raw`\documentclass[${options}]{article}
\usepackage[metapost]{mfpic} ${preamble}
\begin{document}
${body}
\end{document}`;

async function labelsIn(t, source, options) {
  const { figure, messages } = await drawnBy(source, options);
  t.deepEqual(messages, []);
  return drawablesIn(figure.pages, 'text');
}

const contentsIn = async (...all) => (await labelsIn(...all)).map(({ content }) => content);
const files = (texts) =>
  hostWith(
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)])),
  );

const NO = labelled('no');

/** Each is followed by a picture that must be the only one, and be in the normal font. */
const PASSED_OVER = [
  `% ${NO}`,
  raw`\verb|\mfpic{| and \verb+%+ and \url{http://a/%20}`,
  raw`\begin{verbatim} { ${NO} \end{verbatim}`,
  raw`\iffalse \ifpdf \fi $a \iff b$ ${NO} \fi`,
  raw`\newif\ifdraft \ifdraft ${NO} \fi`,
  raw`\newcommand{\unused}{${NO}}`,
  raw`} ] \end{itemize} \fi \else & # ^ \unknown{ \def`,
  raw`\def\broken#1{ never closed`,
  raw`$\bf x$ $$\it y$$ \[\rm z\] {\tiny a} \begin{small} b \end{small} \footnote{\Huge c}`,
  raw`\begin{tabular}{cc} \tiny a & `,
  raw`\Large \begin{figure}`,
  raw`\def\code{\begingroup\ttfamily\grab} \def\grab#1{#1\endgroup} \code{x}`,
  raw`\def\_{\def\x{}\char${'`'}\_} \_`,
  raw`\newcommand{\again}{\ifthenelse{1=1}{}{\again}} \again \hspace{\mfpicunit}`,
];

for (const text of PASSED_OVER) {
  test(`text is passed over: ${text.slice(0, 40)}`, async (t) => {
    const labels = await labelsIn(t, article('', `${text} x\n${labelled('yes')}`));
    t.deepEqual(
      labels.map(({ content, size }) => [content, size]),
      [['yes', 10]],
    );
  });
}

test('each picture is a page, also in an argument, a macro or an environment of the document', async (t) => {
  const preamble = raw`\newcommand{\plain}[2][b]{${labelled('#1#2')}}
    \newenvironment{graph}[1]{\begin{mfpic}{0}{#1}{0}{1}}{\tlabel(0,0){\xmax}\end{mfpic}}`;
  const source = article(
    preamble,
    raw`\fbox{${labelled('a')}} \plain{1} \plain[c]{2} \begin{graph}{4}\end{graph}`,
  );
  t.deepEqual(await contentsIn(t, `${source} ${NO}`), ['a', 'b1', 'c2', '4']);
  t.is((await drawnBy(source)).figure.pages.length, 4);
});

const EXPANSIONS = [
  [raw`\def\p(#1, #2)#3{#3#2#1}`, raw`\p(a, {b, c})d`, 'db, ca'],
  [raw`\def\a{1}\let\b\a\def\a{2}\edef\c{\a\b}\def\a{3}`, raw`\c`, '21'],
  [raw`\def\a{1}{\def\a{2}\gdef\b{3}}`, raw`\a\b`, '13'],
  [raw`\expandafter\def\csname a b\endcsname{x}`, raw`\csname a b\endcsname`, 'x'],
  [raw`\newcount\n \n=7 \multiply\n by 3 \divide\n 2`, raw`\the\n`, '10'],
  [
    raw`\newlength{\w}\setlength{\w}{1in}\addtolength{\w}{-.27pt}`,
    raw`\hspace{.5\w}a`,
    raw`\hspace{36.0pt}a`,
  ],
  [raw`\newcounter{k}\stepcounter{k}`, raw`\thek \number\numexpr(2+\value{k})*5/2\relax`, '18'],
  [raw`\newcount\n \def\s{}\loop\advance\n1 \edef\s{\s\the\n}\ifnum\n<3 \repeat`, raw`\s`, '123'],
  [
    raw`\def\a{x}\def\b{x}`,
    raw`\ifx\a\b y\else n\fi\ifdim1cm>1in y\else n\fi\ifcase1 a\or b\else c\fi`,
    'ynb',
  ],
  [raw`\def\R{\ifmmode R\else$R$\fi}`, raw`\R`, raw`\ifmmode R\else$R$\fi`],
  [raw`\definecolor{sky}{rgb}{0,0,1}`, raw`\textcolor{sky}{a}`, raw`\textcolor[rgb]{0,0,1}{a}`],
  [raw`\def\v#1{\@internal{#1}}`, raw`$\v{a}$`, raw`$\v{a}$`],
  [raw`\newcommand{\tlabel}{of another package}`, 'a', 'a'],
];

for (const [definitions, text, expected] of EXPANSIONS) {
  test(`${definitions} counts in a label`, async (t) => {
    t.deepEqual(await contentsIn(t, article('', definitions + labelled(text))), [expected]);
  });
}

test("sizes are those of the document's class", async (t) => {
  const body = `${labelled('a')}${labelled(raw`\scriptsize a`)}{\\small ${labelled('a')}}`;
  const sizesAt = async (option) =>
    (await labelsIn(t, article('', body, option))).map(({ size }) => size);
  t.deepEqual(await sizesAt('a4paper'), [10, 7, 9]);
  t.deepEqual(await sizesAt('11pt'), [10.95, 8, 10]);
  t.deepEqual(await sizesAt('12pt,twoside'), [12, 8, 10.95]);
  t.deepEqual(await contentsIn(t, article('', labelled(raw`a{\tiny b}`), '11pt')), [
    raw`a{\fontsize{6}{7}\selectfont b}`,
  ]);
});

test("plain TeX's fonts and magnification count", async (t) => {
  const source = raw`\magnification=\magstep1 \input mfpic \font\note=cmbx8 \note
    \mfpic{0}{1}{0}{1}\tlabel(0,0){a}\endmfpic \bye ${NO}`;
  t.like(await labelsIn(t, source), [{ size: 8, content: raw`\bfseries a` }]);
  t.is((await drawnBy(source)).figure.magnification, 1.2);
});

test('\\input, \\include and packages of its own are read through the host', async (t) => {
  const host = files({
    'own.sty': raw`\def\x{1}`,
    'a.tex': raw`\def\y{2}\input sub/b `,
    'sub/b.tex': labelled(raw`\x\y`),
  });
  const source = article(raw`\usepackage{amsmath,own}`, raw`\include{a} ${labelled('3')}`);
  t.deepEqual(await contentsIn(t, source, { host }), ['12', '3']);
});

test('a warning names the file that was input, and a missing file gets one', async (t) => {
  const host = files({ 'a.tex': '\n\\mfpic{0}{1}{0}{1}\n\\oops\\endmfpic' });
  const { diagnostics } = await drawnBy(article('', '\\input{a}\n\\input{../b}'), {
    host,
    fileName: 'main.tex',
  });
  t.like(diagnostics, [
    { file: 'a.tex', line: 3 },
    {
      file: 'main.tex',
      line: 5,
      message: 'cannot find the file "../b"; any pictures and macros in it are left out',
    },
  ]);
});

test('a length that cannot be worked out is not used in silence', async (t) => {
  const { messages } = await drawnBy(
    article('', raw`\setlength{\mfpicunit}{.1\linewidth}${labelled('a')}`),
  );
  t.regex(messages.join(), /\\mfpicunit was set to a length that is not known/);
});

test('a macro in the text that never ends is given up, once', async (t) => {
  const { objects, messages } = await drawnBy(
    raw`\def\a{\def\b{}\a} ${'\\a x '.repeat(100)} ${labelled('a')}`,
  );
  t.is(objects.at(-1).content, 'a');
  t.deepEqual(messages, ['"\\a" does not come to an end, and is passed over']);
});

test('pictures in boxes of no width are one page, the later over the earlier', async (t) => {
  const { figure, objects } = await drawnBy(
    raw`\hbox{\rlap{${labelled('a')}}\hbox to0pt{${labelled('b')}\hss}}`,
  );
  t.is(figure.pages.length, 1);
  t.true(objects[1].depth > objects[2].depth);
});

test('pictures of the other language get a warning, and no picture at all an error', async (t) => {
  const { diagnostics } = await drawnBy(raw`${labelled('a')} \begin{texdraw}\end{texdraw}`);
  t.like(diagnostics, [{ hint: '--from texdraw reads the pictures of that package' }]);
  t.like(await refusalOf(t, article('', 'words')), {
    message: 'found no picture in this document',
  });
});

test('a file that inputs itself is refused', async (t) => {
  const host = files({ 'a.tex': raw`\input a ` });
  t.regex(
    (await refusalOf(t, article('', raw`\input{a}`), { host })).message,
    /levels of included files/,
  );
});

test('the definitions of --macros count in a bare picture', async (t) => {
  const host = files({ 'defs.tex': raw`\newcommand{\name}[1]{\tlabel(0,0){#1!}}` });
  const source = raw`\mfpic{0}{1}{0}{1}\name{$\cancel{a}$}\endmfpic`;
  const tikz = await convertToText(source, 'tikz', {
    host,
    macros: ['defs.tex'],
    standalone: true,
  });
  t.true(tikz.includes(raw`{$\cancel{a}$!}`));
  t.regex(tikz, /\\usepackage\{.*cancel/);
});

test('where the only picture cannot begin, the error says why', async (t) => {
  t.like(await refusalOf(t, '\n\\mfpic{0}{\\wide}{0}{1}\\endmfpic'), {
    message: '\\mfpic cannot begin: the command \\wide is unknown here',
    line: 2,
  });
});
