import test from 'ava';
import { convert } from '../../src/index.ts';
import { convertInto } from '../support/documents.js';
import { convertToText, drawing, hostWith, near, pageOf, text } from '../support/drawings.js';
import { toolsFor } from '../support/pictures.js';
import { execute, figconvert, ROOT, run, testWith } from '../support/tools.js';

const label = (source, options) =>
  text(0, 0, source.replaceAll('\\', '\\\\'), { flags: 2, size: 10, ...options });

function typeset(source, { macros, ...settings } = {}) {
  const host = hostWith({ 'macros.tex': Buffer.from(macros ?? '') });
  return pageOf(
    drawing(label(source)),
    { trueFontSize: true, macros: ['macros.tex'], ...settings },
    {},
    host,
  );
}

const wordsOn = ({ marks }) => marks.filter(({ kind }) => kind === 'text');
const contents = async (source, settings) =>
  wordsOn(await typeset(source, settings)).map(({ content }) => content);
const paths = async (source, settings) =>
  (await typeset(source, settings)).marks.map(({ path }) => path?.points());

test('text mode spells accents, escapes, dashes and quotes', async (t) => {
  t.deepEqual(
    await contents(String.raw`Gr\"u\ss e \'{e}\c c\v{\i}\^{} \_\%\&\$\{\}\#~a\ b\ldots`),
    ['Grüße éçǐˆ _%&${}#\u00a0a b…'],
  );
  t.deepEqual(await contents("``a'' - -- --- \\texttt{--} % gone"), ['“a” - – — ', '--']);
  t.deepEqual(await contents(String.raw`\verb|a_\b| \char65 \symbol{"42}`), ['a_\\b', ' AB']);
});

test('font commands and declarations choose faces, and end with their group', async (t) => {
  const page = await typeset(
    String.raw`a\textbf{b\emph{c}}{\it d\bf e}\texttt{f}{\sffamily g}\emph{h\emph{i}}j`,
  );
  t.deepEqual(
    wordsOn(page).map(({ line }) => line.runs[0].face.name),
    ['CMR', 'CMBX', 'CMBXTI', 'CMTI', 'CMBX', 'CMTT', 'CMSS', 'CMTI', 'CMR', 'CMR'],
  );
});

test('words keep the PostScript family that the author chose', async (t) => {
  const page = await pageOf(drawing(label(String.raw`a\textbf{b}`, { flags: 6, font: 16 })));
  t.deepEqual(
    wordsOn(page).map(({ font }) => font),
    ['Helvetica', 'Helvetica-Bold'],
  );
});

test('sizes are those of a 10 pt document, magnified with the drawing', async (t) => {
  const page = await typeset(String.raw`a{\tiny b}{\Large c}\fontsize{20}{24}\selectfont d`, {
    magnification: 2,
  });
  near(
    t,
    wordsOn(page).map(({ size }) => size),
    [20, 10, 28.8, 40],
  );
});

test('colours reach words and formulae, and greys replace them under -N', async (t) => {
  const source = String.raw`a{\color{red}b$x$}\textcolor[rgb]{0,0,1}{c}$\color{red!50}y\text{d}$`;
  const colors = async (settings) =>
    (await typeset(source, settings)).marks.map((mark) => mark.color ?? mark.fill);
  t.deepEqual(await colors(), ['#000000', '#ff0000', '#ff0000', '#0000ff', '#ff8080', '#ff8080']);
  t.is((await colors({ grayscale: true }))[1], '#4d4d4d');
});

test('spaces and stacks place their words', async (t) => {
  const [a, b] = wordsOn(await typeset(String.raw`a\hspace{1in}b`));
  near(t, b.position.x - a.position.x, 5 + 72.27);
  const [upper, lower] = wordsOn(await typeset(String.raw`\shortstack[r]{1\\11}`));
  near(
    t,
    [upper.position.x - lower.position.x, upper.position.y - lower.position.y],
    [5, 9.44],
    0.05,
  );
});

test("a label's real extent is its bounding box", async (t) => {
  near(
    t,
    await typeset(String.raw`$\rule{20pt}{5pt}$\rule[-3pt]{10pt}{3pt}`),
    { width: 30, height: 8 },
    0.05,
  );
});

test('--macros takes the definitions from a whole paper', async (t) => {
  const macros = String.raw`\documentclass{article} % \newcommand{\vect}{commented out}
    \newcommand*{\vect}[2][n]{\mathbf{#2}_{#1}}
    \def\pair(#1,#2){\langle #1,#2\rangle}
    \DeclareMathOperator{\rank}{rank}
    \let\oldphi\phi \renewcommand\phi{\oldphi'}
    \providecommand{\vect}{ignored} \newcommand{broken}
    \newcommand{\unit}{\ifmmode\mu\else metre\fi\xspace}
    \begin{document} Text with $\unknown$ macros. \end{document}`;
  const source = String.raw`$\vect{v}\vect[2]{w}\pair(a,b)\rank\phi\unit$`;
  t.deepEqual(
    await paths(source, { macros }),
    await paths(
      String.raw`$\mathbf{v}_{n}\mathbf{w}_{2}\langle a,b\rangle\operatorname{rank}\phi'\mu$`,
    ),
  );
  t.deepEqual(await contents(String.raw`\unit long\unit.`, { macros }), ['metre longmetre.']);
});

test('a label with an unknown macro is drawn as its source, with a hint', async (t) => {
  for (const source of [String.raw`\mine{x}`, String.raw`$\mine{x}$`]) {
    const page = await typeset(source);
    t.like(page.marks, [{ content: source }]);
    t.like(page.diagnostics, [
      {
        severity: 'warning',
        line: 10,
        message: String.raw`a label is drawn as its source: unknown macro \mine`,
      },
    ]);
    t.regex(page.diagnostics[0].hint, /--macros/);
  }
});

test('a faulty or runaway label is stopped, and says why', async (t) => {
  const faults = [
    ['$x', /a \$ is missing/],
    ['x_1', /only between dollar signs/],
    ['$x^1^2$', /double exponent/],
    ['a}', /out of place/],
    [String.raw`\def\a{\a}\a`, /limit of 20,000 tokens/],
    [String.raw`\def\a#1{\a{#1#1}}$\a x$`, /limit of 20,000 tokens/],
    [String.raw`\def\a{{\a}}\a`, /limit of 60 levels/],
    [String.raw`\definecolor{a}{named}{a}\color{a}`, /limit of 60 levels/],
    [String.raw`\scalebox{999}{\scalebox{999}{\smash{\rlap{x}}}}`, /limit of 16,384 points/],
    [String.raw`$\hspace{99999999999999999999999em}x$`, /is not a length that can be used/],
    [`$${'\\xrightarrow{'.repeat(25)}x${'}'.repeat(25)}$`, /limit of 10,000 parts/],
    [String.raw`$\mkern999999mu x$`, /limit of 16,384 points/],
  ];
  for (const [source, reason] of faults) {
    t.regex((await typeset(source)).diagnostics[0].message, reason);
  }
});

test('a label can read no file, and put no link or script in an SVG', async (t) => {
  const sources = [
    String.raw`\input{secret}`,
    String.raw`$\href{javascript:x}{y}$`,
    String.raw`$\require{html}$`,
    String.raw`$\mmlToken{mi}[href="x"]{y}$`,
    String.raw`$\text{<script>}$`,
  ];
  const asked = [];
  const svg = await convertToText(drawing(...sources.map((source) => label(source))), 'svg', {
    host: { readFile: (path) => void asked.push(path) },
  });
  t.deepEqual(asked, []);
  t.notRegex(svg, /<script|<a | href=/);
});

test("one label's macros reach neither the next label nor the next drawing", async (t) => {
  const defining = label(
    String.raw`$\newcommand\mine{x}\DeclareMathOperator\op{op}\gdef\other{y}\mine$`,
  );
  const using = ['mine', 'op', 'other'].map((name) => label(`$\\${name}$`));
  t.is((await pageOf(drawing(defining, ...using))).diagnostics.length, 3);
  t.is((await pageOf(drawing(...using))).diagnostics.length, 3);
});

test('labels are typeset by default, except in eps and ps', async (t) => {
  const source = drawing(label('$x$'));
  t.regex(
    await convertToText(source, 'svg'),
    /<g role="img" aria-label="\$x\$">\n<path[^>]*>\n<\/g>/,
  );
  t.regex(await convertToText(source, 'svg', { texLabels: 'literal' }), />\$x\$<\/text>/);
  t.regex(await convertToText(source, 'eps'), /\(\$x\$\) show/);
  t.notRegex(await convertToText(source, 'eps', { texLabels: 'typeset' }), /\) show/);
});

test('where TeX sets a label, an unknown macro is no fault, and its size is estimated', async (t) => {
  const inTex = (source) => pageOf(drawing(label(source)), {}, { text: 'tex' });
  const likeness = [
    [String.raw`$\mine{u}_{\other{reference}}$`, '$u_{reference}$'],
    [String.raw`\mine{u} \symbolic`, 'u M'],
    [String.raw`Fig.~\ref{fig:a_long_key}`, 'Fig.~M'],
    [String.raw`\mine{x_1}`, 'x1'],
    [String.raw`\textcolor{mine}{a}`, 'a'],
    [String.raw`$\si_1$`, '$M_1$'],
  ];
  for (const [source, alike] of likeness) {
    const page = await inTex(source);
    near(t, page.width, (await inTex(alike)).width);
    t.like(page.diagnostics, [{ severity: 'note', line: 10 }]);
    t.regex(page.diagnostics[0].hint, /--macros/);
  }
});

test('where TeX sets a label, one that it will reject is warned of', async (t) => {
  const { diagnostics } = await convert(drawing(label(String.raw`\textbf{a_b}`)), {
    language: 'tikz',
  });
  t.like(diagnostics, [{ severity: 'warning', line: 10 }]);
  t.regex(diagnostics[0].message, /LaTeX will reject .*: _ works only/);
});

test('what is typeset otherwise than in LaTeX is warned of', async (t) => {
  const differences = [
    [String.raw`\num[round-mode=places]{1.234}`, /option round-mode is ignored/],
    [String.raw`\SI{a few}{m}`, /no number/],
    [String.raw`\rotatebox[x=1cm]{30}{a}`, /ignores its options/],
    [String.raw`\begin{tabular}{>{\bf}c}a\end{tabular}`, /ignores the >/],
    [String.raw`\centerline{a}`, /width of the page/],
    [String.raw`\framebox(20,10){a}`, /unknown macro \\unitlength/],
  ];
  for (const [source, message] of differences) {
    const { diagnostics } = await typeset(source);
    t.like(diagnostics, [{ severity: 'warning' }], source);
    t.regex(diagnostics[0].message, message);
  }
});

test("siunitx's settings and units come from --macros", async (t) => {
  const macros = String.raw`\sisetup{per-mode = symbol, output-decimal-marker={,}}
    \DeclareSIUnit\mile{mi} \DeclareSIUnit{\mph}{\mile\per\hour} \def\hour{other}`;
  t.deepEqual(
    await paths(String.raw`\qty{1.5}{\mph}`, { macros }),
    await paths(String.raw`$1{,}5\,\mathrm{mi}/\mathrm{h}$`),
  );
});

test('the \\unit of the package units takes a value, and \\url any character', async (t) => {
  t.deepEqual(await paths(String.raw`$\unit[3]{m}$`), await paths(String.raw`$3\,\mathrm{m}$`));
  t.deepEqual(await contents(String.raw`\url{a%20b~c--d#e}`), ['a%20b~c--d#e']);
});

testWith([...toolsFor('tikz'), 'siunitx.sty', 'url.sty', 'pdftotext'])(
  'a whole document loads the packages of its labels',
  async (t) => {
    const source = drawing(label(String.raw`\SI{3}{\km} \url{a%20b#c}`));
    const folder = await convertInto(t, 'out.tex', source, { language: 'tikz', standalone: true });
    await run(folder, 'pdflatex', '-halt-on-error', '-interaction=nonstopmode', 'out.tex');
    t.regex(await run(folder, 'pdftotext', 'out.pdf', '-'), /3 ?km a%20b#c/);
  },
);

testWith(['pdftotext'])("in PDF a label's words can be searched", async (t) => {
  const folder = await convertInto(
    t,
    'out.pdf',
    drawing(label(String.raw`kinetic \textbf{\'energy} $E_\text{total}$`)),
  );
  t.regex(await run(folder, 'pdftotext', 'out.pdf', '-'), /kinetic énergy\s+total/);
});

test("the build's attributes lay formulae out as MathJax's own do", async (t) => {
  const formulae = String.raw`x_{i_j}^2 + \boldsymbol{\alpha} \le -\mathrm{d}f'
    \displaystyle\sum_{i=1}^n \frac{\sqrt[3]{a}}{\binom{n}{k}} {\scriptstyle a+b}
    \left(\begin{array}{l|r} a & bb \\ \hline cc & d \end{array}\right\}
    \begin{aligned} a &= b \\ cc &\ne \begin{cases} 1 & x \\ 0 \end{cases} \end{aligned}
    \overbrace{\hat a \widetilde{bc}}^{\text{n}} \xrightarrow[u]{v} \underline{\vec x}
    {\color{red} \cancel{x} \Large y} \phantom{a} \sideset{_a}{^b}\prod \nicefrac12
    \begin{gathered} a \\ bbb \end{gathered} \substack{a \\ bb} \mathchoice{a}{b}{c}{d}`;
  const input = drawing(...formulae.split('\n').map((formula) => label(`$${formula}$`)));
  // The source imports MathJax as it is.
  const stdout = await convertToText(input, 'svg');
  t.like(await figconvert(['-Lsvg'], { input }), { status: 0, stdout, stderr: '' });
});

test('plain words never load MathJax', async (t) => {
  const loadsMaths = async (source) => {
    const script = `require('./dist/lib/index.js').convert(require('fs').readFileSync(0), { language: 'svg' })
      .then(() => console.log(Object.keys(require.cache).some((file) => file.endsWith('math.js'))))`;
    return (
      await execute(process.execPath, ['-e', script], { cwd: ROOT, input: drawing(label(source)) })
    ).stdout.trim();
  };
  t.deepEqual(
    [await loadsMaths(String.raw`\textbf{plain} words`), await loadsMaths('$x$')],
    ['false', 'true'],
  );
});
