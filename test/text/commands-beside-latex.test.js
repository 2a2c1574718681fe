// Each command that we typeset is set by pdflatex too, and the boxes and the pictures are compared.

import { compare } from '../../scripts/fidelity/compare.ts';
import { Budget } from '../../src/budget.ts';
import { Typesetter } from '../../src/text/layout.ts';
import { LabelTypesetter } from '../../src/text/tex/labels.ts';
import { styleOf } from '../../src/text/tex/style.ts';
import { article, buildDocument, convertInto, firstPage } from '../support/documents.js';
import { box, drawing, text } from '../support/drawings.js';
import { DPI } from '../support/pictures.js';
import { scratchFolder, testWith } from '../support/tools.js';

const lines = (source) => source.trim().split('\n');

const SAMPLES = {
  boxes: lines(String.raw`
\mbox{ab}\hbox{cd}\text{eg}
\hbox to 2cm{a\hfil b}
\makebox[2cm]{ab}\makebox[1cm][r]{c}
\makebox[2cm][s]{a b c}
\makebox[2cm]{a\hfill b\hspace{\fill}c}
a\makebox(0,0)[lt]{bg}\quad\makebox(0,0){c}
\fbox{ag}
\fbox{[}a]
\framebox{ab}
\framebox[2cm]{ab}
\framebox[2cm][l]{ab}
\framebox[3\width][r]{ab}
\frame{ab}
\frame{gb}
\textcircled{1}\textcircled{b}
a\rlap{/}b\llap{/}c
\smash{b}\phantom{ab}\hphantom{c}\vphantom{g}a
a\textsuperscript{b}
a\textsubscript{c}
\colorbox{red}{ag}
\fcolorbox{blue}{red!30}{ag}
\fcolorbox[rgb]{0,0,1}{1,.5,0}{ag}
\underline{ab} \underline{g}
\rule{2cm}{1pt}\rule[-2pt]{1mm}{1em}
\raisebox{1ex}{a}\raisebox{-\height}{b}
\raisebox{2pt}[9pt][3pt]{a}
\fbox{\strut a}
$x\framebox[1cm]{a}_2$`),
  transforms: lines(String.raw`
\rotatebox{30}{abg}
\rotatebox{-90}{abg}
\rotatebox[origin=c]{90}{abcg}
\rotatebox[origin=rt]{45}{abcg}
\scalebox{2}{ag}
\scalebox{2}[1]{ag $x$}
\scalebox{1}[-1]{ab}
\scalebox{-1}{ab}
\reflectbox{abg}
\resizebox{1cm}{!}{ab}
\resizebox{!}{5mm}{bg}
\resizebox*{!}{5mm}{bg}
\resizebox{2cm}{\height}{ab}
\resizebox{2cm}{3mm}{$x^2$ b}`),
  lines: lines(String.raw`
\shortstack{a\\bbb\\g}
\shortstack[l]{a \\ bbb}
\shortstack[r]{\bf aa\\bbb}
\shortstack{a\\[5pt]b}
\shortstack{a\vspace{5pt}\\b}
\parbox{2cm}{one line and a second line}
\parbox[t]{2cm}{a\\b\newline c}
\parbox[b]{2cm}{a\par b\\[4pt]c}
\parbox{2cm}{\centering one line and a second}
\parbox{2cm}{\centering $x$}
\parbox{2cm}{\raggedleft a\\bb}
\parbox{2cm}{\raggedright one line and a second}
\parbox{2cm}{a\hfill b\\\mbox{c}}
\parbox{2cm}{a\vspace{5pt}\\b}
\parbox{2cm}{a\\\\b}
\parbox{2cm}{\centerline{a}}
\parbox{2cm}{\small a\\b}
\parbox{2cm}{\rule{.5\linewidth}{1pt}}
\begin{minipage}[t]{2cm}a\\b\end{minipage}
\begin{minipage}{2cm}\begin{center}a\\bb\end{center}\end{minipage}
\begin{minipage}{2cm}a\begin{flushright}b\end{flushright}c\end{minipage}
\begin{minipage}{2cm}\begin{flushleft}a b\end{flushleft}\end{minipage}
\begin{math}x^2\end{math} \begin{bfseries}a\end{bfseries}`),
  tables: lines(String.raw`
\begin{tabular}{|c|c|}\hline a&b\\\hline\end{tabular}
\begin{tabular}{lr}a&bbb\\ccc&d\end{tabular}
\begin{tabular}[t]{||l||r}\hline\hline a&b\\c\end{tabular}
\begin{tabular}[b]{c|c}a&b\\\cline{2-2}c&d\\\end{tabular}
\begin{tabular}{@{}l@{:}rc@{}}a&b&c\end{tabular}
\begin{tabular}{*{3}{c|}}a&b&c\end{tabular}
\begin{tabular}{|c|c|}\multicolumn{2}{|r|}{a long head}\\\hline a&b\end{tabular}
\begin{tabular}{|p{15mm}|c|}\hline one and a second&b\\\hline\end{tabular}
\begin{tabular}{cc}\bf aaa&bbb\\[4pt]\it c&d\end{tabular}
\begin{tabular}{|c|}a\vspace{5pt}\\b\end{tabular}
\renewcommand\arraystretch{1.5}\begin{tabular}{|c|}\hline a\\\hline\end{tabular}
\def\row#1{#1&#1\\}\begin{tabular}{|c|c|}\row a\row b\end{tabular}
\begin{tabular}{|c|}\begin{tabular}{c|c}a&b\end{tabular}\\$x$\end{tabular}`),
  fonts: lines(String.raw`
\textrm{abg} \textsf{abg} \texttt{abg}
\textbf{ab\textmd{g}} \textit{ab\textup{g}}
\textsl{slanted} \textbf{\textsl{bold}}
\textbf{\textit{bold}} \textsf{\textbf{sans}}
\textsf{\textit{sans}} \texttt{\textsl{type}}
\emph{a\emph{b}}
{\bf a\it b\/\rm c\sf d\tt e\sl h}
{\bfseries a\itshape b\normalfont c}\textnormal{d}
{\em a}{\boldmath $x$\unboldmath $x$}
\fontsize{12}{20}\selectfont\parbox{1cm}{a\\b}
{\color{red}a}\textcolor[gray]{.5}{b}
\verb|a_b\c%|
\url{http://a.b/c_d#f}
\TeX\ \LaTeX`),
  characters: lines(String.raw`
\# \$ \% \& \{ \}
a\ldots b
a--b---c
\'e\^o\~n\=a\u a\.z\"u\r a\v s
\c c \H o \i\j
\textless\textgreater\textbar\textbackslash
\textquoteleft a\textquotedblright\slash
a\,b\:c\;d\!e\quad g\qquad h\enspace i
a~b\ c\space d\hspace{5mm}e\kern2pt g\hskip 1em h
a \unskip b\ignorespaces{} c
\char65\symbol{66}`),
  quantities: lines(String.raw`
\SI{1.5e3}{\kilo\metre\per\second\squared}
\qty{5}{\micro\ohm}
\qty{-20}{\degreeCelsius}
\qty{5}{\percent} \qty{90}{\degree}
\SI{9.81}{m/s^2}
\si{kg.m~s^{-1}}
\unit{\kg\square\m\per\cubic\s\per\A}
\unit{\mol\tothe{4}\raiseto{5}\K}
\unit[per-mode=symbol]{\J\per\mol\per\K}
\num{-12345.67891}
\num{.5} \num{1,5} \num{e3} \num{1e0}
\num{1.2+-0.1} \num{1.23(4)}
\qty[separate-uncertainty=true]{1.2(1)}{\mV}
\num[output-decimal-marker={,}]{1.5e-2}
\num{<5} \num{\approx 2}
\ang{12.5} \ang{1;2;3}
\SIrange{1}{2}{\m}
\numrange{1}{2} \qtyrange{1}{2}{\Hz}
$v=\SI{3}{\km\per\hour}$
\textbf{\SI{3}{\MHz}}`),
  formulae: lines(String.raw`
$\left(\dfrac ab\middle|c\right\}\Bigg[\big\|$
$\left(\rule{1pt}{22pt}\right\}\left\uparrow\dfrac12\right\rceil$
$\sqrt[3]{x^2}\sqrt{\rule{1pt}{28pt}}$
$\vec v\hat A^2\widehat{ab}\dot f\overline{AB}$
$\overrightarrow{AB}\xleftarrow[a]{bcd}\underrightarrow{xyz}$
$\overbrace{a+b+c}^n\underbrace{d+e+f}_m$
$\displaystyle\sum_{i=1}^n\int_0^1\oint$
$a\ne b\notin c\longrightarrow d\vdots\ddots$
$\begin{array}{|l|r|}\hline a&bb\\\hline cc&d\\\hline\end{array}$
\cancel{abc} $\bcancel{x+y}\xcancel{AB}$
\tiny words at five points, $x_1^2+\frac12$
\LARGE large $y=\sqrt x$`),
  sizes: lines(String.raw`
{\tiny b}
{\scriptsize b}
{\footnotesize b}
{\small b}{\normalsize b}
{\large b}
{\Large b}
{\LARGE b}
{\huge b}
{\Huge b}
\textsc{Small}`),
  // LaTeX has fonts for these that we lack.
  likenesses: lines(String.raw`
\nicefrac{1}{2}
a\_b
\ss\ae\oe\o\l\aa
\AE\OE\O\L
\S\P\dag\ddag\pounds
\unit[per-mode=fraction]{\m\per\s}`),
};

const PACKAGES = ['amsmath', 'xcolor', 'graphicx', 'nicefrac', 'url', 'cancel'];
/** siunitx loads the package `array`, whose tables are not LaTeX's own. */
const packagesFor = (kind) =>
  ['tables', 'formulae'].includes(kind) ? PACKAGES : [...PACKAGES, 'siunitx'];

/** In points: each sample has a cell, and starts at a point within it. */
const CELL = { width: 150, height: 70, left: 10, baseline: 40 };
const COLUMNS = 4;
const FIG_UNITS_PER_BP = 1200 / 72;
/** By how many points or what share a side may differ, and by how many pixels the ink. */
const CLOSE = { length: 0.7, share: 0.01, radius: 3 };
const ALIKE = { length: 1.4, share: 0.1, radius: 6 };
const STRAY_SHARE = 0.01;
/** Pictures are aligned before they are compared, so each gets a mark on its baseline. */
const ORIGIN_MARK = String.raw`\llap{\rule{6pt}{2pt}\,}`;

const placeOf = (index) => ({
  x: (index % COLUMNS) * CELL.width + CELL.left,
  y: Math.floor(index / COLUMNS) * CELL.height + CELL.baseline,
});
const sheetOf = (samples) => ({
  width: COLUMNS * CELL.width,
  height: Math.ceil(samples.length / COLUMNS) * CELL.height,
});

async function setByLatex(t, samples, packages) {
  const { width, height } = sheetOf(samples);
  const boxes = samples.map((source, index) => {
    const { x, y } = placeOf(index);
    return String.raw`\setbox0\hbox{${source}}\typeout{BOX \the\wd0 \the\ht0 \the\dp0}%
\noindent\begin{picture}(0,0)\put(${x},${-y}){${ORIGIN_MARK}\box0}\end{picture}%`;
  });
  const preamble = String.raw`\usepackage{${packages}}
\usepackage[papersize={${width}pt,${height}pt},margin=0pt]{geometry}\topskip0pt`;
  const folder = scratchFolder(t);
  const log = await buildDocument(folder, 'pdflatex', article(preamble, boxes.join('\n')));
  const sizes = Array.from(log.matchAll(/^BOX (.*)pt/gm), ([, all]) => all.split('pt').map(Number));
  return { sizes, page: await firstPage(folder) };
}

/** With -F a point is 1/72 inch, so the sheet is scaled to TeX's. */
async function setByUs(t, samples) {
  const { width, height } = sheetOf(samples);
  const source = drawing(
    box(0, 0, width * FIG_UNITS_PER_BP, Math.round(height * FIG_UNITS_PER_BP), { thickness: 0 }),
    ...samples.map((sample, index) => {
      const [x, y] = Object.values(placeOf(index)).map((bp) => Math.round(bp * FIG_UNITS_PER_BP));
      return text(x, y, (ORIGIN_MARK + sample).replaceAll('\\', '\\\\'), { flags: 2, size: 10 });
    }),
  );
  const options = { trueFontSize: true, magnification: 72 / 72.27 };
  return firstPage(await convertInto(t, 'out.pdf', source, options));
}

function cellOf(page, index) {
  const pixels = (points) => Math.floor((points * DPI) / 72.27);
  const { x, y } = placeOf(index);
  const [left, top] = [pixels(x - CELL.left), pixels(y - CELL.baseline)];
  const [width, height] = [pixels(CELL.width) - 1, pixels(CELL.height) - 1];
  const rows = Array.from({ length: height }, (_, row) => {
    const start = 3 * ((top + row) * page.width + left);
    return page.data.subarray(start, start + 3 * width);
  });
  return { width, height, data: Buffer.concat(rows) };
}

for (const [kind, samples] of Object.entries(SAMPLES)) {
  const styles = [...packagesFor(kind), 'geometry'].map((name) => `${name}.sty`);
  testWith(['pdflatex', 'mutool', ...styles])(`${kind} are as in LaTeX`, async (t) => {
    const latex = await setByLatex(t, samples, packagesFor(kind));
    const page = await setByUs(t, samples);
    const typesetter = new LabelTypesetter(new Typesetter(), new Budget());
    const slack = kind === 'likenesses' ? ALIKE : CLOSE;
    const faults = [];
    for (const [index, source] of samples.entries()) {
      const outcome = await typesetter.typeset(source, styleOf('latex-default', 10), {});
      t.deepEqual(outcome.remarks, [], `${source}: ${outcome.message}`);
      for (const [at, side] of ['width', 'height', 'depth'].entries()) {
        const [ours, theirs] = [outcome.box[side], latex.sizes[index][at]];
        if (Math.abs(ours - theirs) <= Math.max(slack.length, slack.share * theirs)) continue;
        faults.push(`${source}: a ${side} of ${ours.toFixed(2)}, not ${theirs}`);
      }
      const { fault } = compare(
        cellOf(latex.page, index),
        cellOf(page, index),
        slack.radius,
        STRAY_SHARE,
      );
      // Our Computer Modern is a heavier cut, so the amount of ink says nothing.
      if (fault && !fault.includes('times the ink')) faults.push(`${source}: ${fault}`);
    }
    t.deepEqual(faults, []);
  });
}
