// The measures here are pdflatex's \wd, \ht and \dp in points, with amsmath, amssymb and cancel,
// and with a \baselineskip of 1.2 times the size.

import test from 'ava';
import { Budget } from '../../src/budget.ts';
import { Typesetter } from '../../src/text/layout.ts';
import { LabelTypesetter } from '../../src/text/tex/labels.ts';
import { styleOf } from '../../src/text/tex/style.ts';
import { convertInto } from '../support/documents.js';
import { convertToText, drawing, near, pageOf, text } from '../support/drawings.js';
import { run, testWith } from '../support/tools.js';

const SIZES = [6, 10.95, 17.28];
/** In points. */
const SLACK = 0.15;

/** Each label is followed by its box at each of the sizes. */
const BOXES = {
  words: String.raw`
AVATAR office waffle
    69.17 4.17 0, 103.26 7.6 0, 149.21 12 0
One. Two: a; b, (c.) D. e! f.\ g.~h A\@. i
    122.43 4.5 1.5, 181.44 8.21 2.74, 261.44 12.94 4.31
\textbf{Bold Water}, of \textbf{stuff} \textit{fluff} \emph{if},
    97.81 4.17 1.17, 147.71 7.6 2.13, 224.24 12 3.36
\textsl{Wolf} \textsf{Today} \texttt{a. b}
    51.42 4.17 1.17, 88.5 7.6 2.13, 134.08 12 3.36
\textsc{Small Caps}
    34.74 4.1 0, 63.41 7.48 0, 100.06 11.81 0
y\{\textless\textbar\}\_\ss\ae
    31.11 4.5 1.5, 45.61 8.21 2.74, 68.78 12.96 4.32
a\quad b\,c\hspace{2ex}g\kern1em e\hskip 2pt plus 1fil f
    43.31 4.17 1.17, 65.27 7.6 2.13, 94.71 12 3.36
a\raise2pt\hbox{b}\lower.5ex\hbox{c}\llap{x}\rlap{y}\smash{g}
    14.67 6.17 1.29, 21.9 9.6 2.36, 31.7 14 3.72
\cancel{gab}
    11.39 4.84 1.17, 17.03 7.5 2.13, 24.68 14.32 3.36
\parbox{3cm}{\centerline{a}\centerline{$b$}}
    85.36 6.39 3.39, 85.36 11.66 6.19, 85.36 18.41 9.77`,
  atoms: String.raw`
$-1+-2=3,4(-5)\pm6;a.b?c<d$
    110.46 4.5 1.5, 161.75 8.21 2.74, 245.24 12.94 4.31
$P(A|B)V,W.Y/df\,dx$
    67.68 4.5 1.5, 99.36 8.21 2.74, 152.89 12.96 4.32
$\sin^2x\log_2n\limsup a\bmod b$
    89.69 5.74 1.67, 130.12 9.3 2.63, 191.54 14.44 3.96
$\mathrm{AV}\mathbf{x\Gamma}\mathit{diff}{\cal AB}\mathsf{T}\mathtt{x}{\rm ff}$
    54.36 4.17 1.17, 84.28 7.6 2.13, 127.9 12 3.36
$\mathbb{R}^n\mathfrak{g}\ell\partial\infty\Gamma\epsilon$
    35.3 4.67 1.14, 52.3 7.6 2.07, 79.73 12 3.27
\boldmath$y=\sin(x)+\frac{\pi}{2}\sqrt{x_1}$
    70.67 4.68 2.58, 103.17 8.35 4.11, 157.56 13.17 6.48
$f\colon a\ne b\iff c\longrightarrow d$
    72.23 4.17 1.17, 105.94 7.6 2.13, 164.69 12 3.36
$1,\ldots,n\cdots+\dots$
    56.41 3.87 1.17, 78.96 7.06 2.13, 121.82 11.14 3.36
$\vdots\ddots$
    12.28 14.72 0, 17.64 15.16 0, 25.9 15.42 0
$x_{a\quad b\,c\hspace{1ex}d\ e}\kern2pt\hskip1em~$
    47.53 2.58 1.41, 64.24 4.71 1.78, 91.46 7.44 2.59
$x_{\text{max}}^{\mbox{a}}\text{ if }\textbf{c}$
    30.28 5.1 2, 41.86 8.69 2.71, 60.14 13.71 4.27
$\Huge x+y$
    17.22 3.83 1.17, 25.4 6.39 2.13, 38.6 9.74 3.36
$a\llap{$-$}\raise2pt\hbox{b}\strut\hbox to 1cm{c\hfil}$
    36.56 6.17 2.16, 40.32 9.6 3.94, 46.16 14.52 6.22
$\phantom a\vphantom{\int}\smash b\boxed{c}$
    17.49 5.98 3.4, 22.03 8.82 3.4, 30.16 13.92 5.28`,
  scripts: String.raw`
$f''_1 V_a^b 10^{-3} x^{y^{z^w}}$
    53.78 8.71 2, 68.5 11.9 2.93, 97.76 18.56 4.27
$a{}^\circ(a)^2{\textstyle\sum_i^n}\int_0^1$
    43.87 5.74 2.33, 60.68 10.81 3.85, 89.41 17.02 5.88
$\displaystyle\sum_{i=1}^n\int_0^\infty\lim_{x\to0}$
    42.07 10.51 8.49, 56.95 18.23 14.23, 85.05 28.49 21.98
$a\stackrel b=c\underset de\xrightarrow[u]{vw}f$
    44.22 7.87 5.33, 60.2 12.86 8.48, 90 19.66 12.94`,
  fractions: String.raw`
$\frac{a}{7g}\dfrac12{a\over b}{a\atop b}$
    28.1 8.74 5.18, 32.69 14.46 7.51, 41.79 22.83 11.85
$\binom nk\dbinom nk x^{\frac12}$
    37.99 8.7 5.7, 50.71 15.88 10.4, 75.91 25.06 16.42
$\cfrac1{2+\cfrac13}$
    18.75 9.92 14.62, 26.73 17.41 23.72, 38.37 27.48 37.43
$\frac{\cancel{2}}{\bcancel{x+1}}$
    14.9 8.97 4.65, 18.05 11.89 4.61, 24.09 15.67 6.88`,
  delimiters: String.raw`
$\left(\frac ab\middle|c\right.\bigl(\Big|\Bigg\{$
    29.85 10.5 7.5, 40.84 19.16 13.69, 61.21 30.24 21.6
$\left|\dfrac ab\right|\left\{\rule{1pt}{50pt}\right)$
    25.63 50 45.3, 37.63 50 43.25, 57.16 50.98 42.34
$\sqrt{x}\sqrt[3]{y^2}e^{\sqrt2}$
    39.04 7.2 1.38, 54.4 11.32 2.98, 80.96 17.16 4.91
$\sqrt{\dfrac ab}\sqrt{\rule{1pt}{40pt}}$
    21.29 42.22 5.73, 31.7 43.93 10.34, 46.84 47.39 16.32`,
  accents: String.raw`
$\vec v\hat{x}^2\bar x_1\tilde A\hat{\bar f}\widehat{ab}$
    37.32 6.64 1.17, 52.96 12 2.13, 79.72 18.79 3.36
$\overline{AB}^2\underline a$
    19.34 6.31 1.46, 27.61 11.66 2.19, 41.67 18.36 3.46
$\overrightarrow{AB}\overleftarrow x$
    18.54 6.44 0, 28.02 11.5 0, 43.69 18.15 0
$\overbrace{a+b+c}^n\underbrace{a}_b$
    41.57 15.25 12.2, 63.53 21.65 15.79, 97.58 30.42 21.01`,
  tables: String.raw`
$\begin{pmatrix}a&b\\[2pt]c&d\end{pmatrix}$
    28.8 10.5 7.5, 37.61 16.88 11.4, 53.11 26.06 17.42
$\begin{array}[t]{@{}l|r|}\hline a&bb\\c&d\end{array}$
    25.62 0.4 14.4, 30.19 0.4 26.28, 38.27 0.4 41.47
$\begin{cases}a&b\\c&d\end{cases}$
    21.98 10.5 7.5, 32.46 19.16 13.69, 48.64 30.24 21.6
$\begin{aligned}a&=b\\c&=\frac12\end{aligned}$
    19.99 14.06 11.06, 28.26 22.3 16.82, 41.25 34.03 25.39
$\sum_{\substack{a\\bb}}\begin{smallmatrix}a&b\\c&d\end{smallmatrix}$
    27.48 5.59 5.27, 36.73 9.09 6.47, 54.05 13.68 9.39`,
};

async function boxOf(source, size) {
  const typesetter = new LabelTypesetter(new Typesetter(), new Budget());
  const outcome = await typesetter.typeset(source, styleOf('latex-default', size), {});
  if (outcome instanceof Error) throw outcome;
  return outcome.box;
}

const sidesOf = ({ width, height, depth }) => [width, height, depth];

for (const [kind, table] of Object.entries(BOXES)) {
  test(`${kind} have TeX's boxes at each size`, async (t) => {
    const faults = [];
    for (const [, source, boxes] of table.matchAll(/^(\S.*)\n +(.*)/gm)) {
      for (const [index, box] of boxes.split(', ').entries()) {
        const ours = sidesOf(await boxOf(source, SIZES[index]));
        const isNear = box.split(' ').every((side, at) => Math.abs(side - ours[at]) <= SLACK);
        if (!isNear) faults.push(`${source} at ${SIZES[index]} pt: ${ours.join(' ')}, not ${box}`);
      }
    }
    t.deepEqual(faults, []);
  });
}

test('each of the standard sizes has its own design, and its own sizes of scripts', async (t) => {
  const sizes = [5, 6, 7, 8, 9, 10, 10.95, 12, 14.4, 17.28, 24.88];
  const widths = (source) =>
    Promise.all(sizes.map(async (size) => (await boxOf(source, size)).width));
  near(
    t,
    await widths('AVATAR office waffle'),
    [64.91, 69.17, 75.22, 80.12, 87.23, 94.31, 103.26, 110.79, 132.95, 149.21, 214.84],
    SLACK,
  );
  near(
    t,
    await widths("$f''_1 V_a^b 10^{-3} x^{y^{z^w}}$"),
    [52.34, 53.78, 55.67, 58.03, 60.35, 64.22, 68.5, 70.89, 82.86, 97.76, 151.46],
    SLACK,
  );
});

test("plain TeX's fonts have one size each", async (t) => {
  // A digit of cmr5, cmr7 and cmr10 is 3.40, 3.99 and 5 pt wide.
  near(t, (await boxOf(String.raw`\fiverm 1\sevenrm 1\tenrm 1`, 20)).width, 12.39, SLACK);
});

test('a word in a formula may be one that every object has', async (t) => {
  near(t, (await boxOf(String.raw`$\mathrm{constructor}$`, 10)).width, 49.56, SLACK);
});

test('an interrobang is both of its marks in the room of one', async (t) => {
  const { width, items } = await boxOf(String.raw`\textinterrobang`, 10);
  near(t, width, 4.72, SLACK);
  t.deepEqual(
    items.map(({ content }) => content),
    ['?', '!'],
  );
});

test('the stroke of \\ne lies across its equals sign', async (t) => {
  const { items } = await boxOf(String.raw`$\ne$`, 10);
  const middles = items.map(
    ({ outline: { box }, matrix }) => (matrix[0] * (box.minX + box.maxX)) / 2 + matrix[4],
  );
  // The sign is 7.78 pt wide.
  near(t, middles, [3.89, 3.89], SLACK);
});

test('plain text that TeX will set is measured in the design of its size', async (t) => {
  const { marks } = await pageOf(
    drawing(text(0, 0, '1', { flags: 0, font: 0, size: 5 })),
    {},
    { text: 'tex' },
  );
  t.is(marks[0].line.advance, 681);
});

/** cmr10 has a kern of -1/9 em between these letters. */
const KERNED = drawing(text(0, 0, String.raw`\\textrm{AV}`, { flags: 2, size: 10 }));

test('a kern reaches the output within one text', async (t) => {
  const output = (language, options) =>
    convertToText(KERNED, language, { trueFontSize: true, ...options });
  t.regex(await output('eps', { texLabels: 'typeset' }), /glyphshow\n-1\.11 0 rmoveto\n/);
  t.regex(await output('svg', { text: 'embedded' }), />A<tspan dx="-1\.11">V<\/tspan><\/text>/);
});

testWith(['pdftotext'])('in PDF a kerned word is one word, of its width in TeX', async (t) => {
  const folder = await convertInto(t, 'out.pdf', KERNED, { trueFontSize: true });
  const words = await run(folder, 'pdftotext', '-bbox', 'out.pdf', '-');
  const [, left, right] = /xMin="(.*?)".*xMax="(.*?)".*>AV</.exec(words);
  near(t, right - left, 13.89, SLACK);
});
