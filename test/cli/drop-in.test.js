// The calls that programs written for fig2dev make, with us under its name.

import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'ava';
import { article, textOf } from '../support/documents.js';
import { fixture } from '../support/drawings.js';
import { CLI, execute, run, scratchFolder, testWith } from '../support/tools.js';

const DRAWING = fixture('tex-labels');

const RECIPES = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
const recipe = (language) => RECIPES.split(`\`\`\`${language}\n`)[1].split('```')[0];

/** A folder with in.fig, and a way to run programs there that find us as fig2dev. */
async function asFig2dev(t, files = {}) {
  const bin = scratchFolder(t);
  symlinkSync(CLI, join(bin, 'figconvert'));
  await run(bin, join(bin, 'figconvert'), '--link', 'fig2dev');
  const cwd = scratchFolder(t, { 'in.fig': DRAWING, ...files });
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  return { cwd, call: (program, args, input) => execute(program, args, { cwd, env, input }) };
}

const CALLS = [
  ['-Lpdftex -p1 in.fig out', /^%PDF(?![^]*\/Font)/],
  ['-Lpdftex_t -pbase in.fig out', /\\includegraphics\{base\}[^]*\$x_2\^\\alpha\$/],
  ['-L pdftex -l landscape in.fig out', /MediaBox\[0 0 1\d\d 1\d\d\]/],
  ['-L ps -c -p dummy in.fig out', /^%!PS-Adobe-3.0\n[^]*%%BoundingBox: 0 0 612 792/],
  ['-L pdf -m 2 -D +50 in.fig out', /^%PDF(?![^]*\/Font)[^]*MediaBox\[0 0 3\d\d/],
  ['-m7.5 -Lgif -t#ffffff in.fig', /^GIF89a[^]*!\xf9.[^]/],
  ['-Lpng -S4 -b10', /^\x89PNG/],
  ['-j -L png -b 5 -S 4 -m 3 in.fig out', /^\x89PNG/],
  [
    '-L eps -n name -F -g #ffeecc -b 2 -G .25:1cm in.fig out',
    /%%Title: name\n[^]*1 0\.934 0\.8 rg[^]* 12 Tf/,
  ],
  ['-L pdf -P -z A4 -l xxx -x 10 -y -10 -M -O in.fig out', /MediaBox\[0 0 842 595\]/],
  ['-L pstex_t -p out -b 2 in.fig out', /\\includegraphics\{out\}/],
  ['-L tikz -E 1 in.fig out', /\\begin\{tikzpicture\}/],
  ['-L ibmgl -z A4 -m 1 in.fig out', /^IN;/],
  ['-L ps -P -s 0 -g none in.fig out', /^%!PS-Adobe-3.0\n/],
  ['-L pdf -Y 7 in.fig out', /^%PDF-1\.7/],
  ['-L pstex_t -v -d 2 in.fig out', /^% text at depth/m],
  ['-h', /pdftex_t/],
];

for (const [line, expected] of CALLS) {
  test.serial(`fig2dev ${line}`, async (t) => {
    const { cwd, call } = await asFig2dev(t);
    const { status, stderr, bytes } = await call('fig2dev', line.split(' '), DRAWING);
    t.deepEqual({ status, stderr }, { status: 0, stderr: '' });
    t.regex(line.endsWith(' out') ? textOf(cwd, 'out') : bytes.toString('latin1'), expected);
  });
}

for (const [language, packages] of [
  ['pstex', []],
  ['eepic', ['epic', 'eepic']],
  ['pictex', ['pictex']],
  ['latex', []],
]) {
  const loaded = ['graphicx', 'color', ...packages];
  testWith(['transfig', 'make', 'latex', ...loaded.map((name) => `${name}.sty`)])(
    `a Makefile from transfig -L ${language} runs`,
    async (t) => {
      const paper = article(`\\usepackage{${loaded.join(',')}}`, '\\input{in}');
      const { cwd, call } = await asFig2dev(t, { 'paper.tex': paper });
      await run(cwd, 'transfig', '-L', language, 'in.fig');
      // The target "all" of Debian's transfig names files for which it writes no rule.
      t.like(await call('make', ['in.tex']), { status: 0 });
      t.regex(textOf(cwd, 'in.tex'), /^% Needs/);
      t.like(await call('latex', ['-interaction=nonstopmode', 'paper.tex']), { status: 0 });
    },
  );
}

testWith(['latexmk', 'pdflatex', 'pdftotext'])(
  "latexmk's custom dependencies build a pair",
  async (t) => {
    const { cwd, call } = await asFig2dev(t, {
      latexmkrc: recipe('perl').replaceAll('figconvert', 'fig2dev'),
      'paper.tex': article(String.raw`\usepackage{graphicx,color}`, String.raw`\input{in.pdf_t}`),
    });
    t.like(await call('latexmk', ['-pdf', '-interaction=nonstopmode', 'paper.tex']), { status: 0 });
    t.regex(await run(cwd, 'pdftotext', 'paper.pdf', '-'), /Energy/);
  },
);

testWith(['make'])("the recipes' Makefile builds a PDF and a pair", async (t) => {
  const { cwd, call } = await asFig2dev(t, { Makefile: recipe('make'), 'plain.fig': DRAWING });
  t.like(await call('make', ['in.pdf_t', 'plain.pdf']), { status: 0 });
  t.regex(textOf(cwd, 'in.pdf_t'), /\\includegraphics\{in\.pdf\}/);
  t.deepEqual(
    ['in.pdf', 'plain.pdf'].map((name) => textOf(cwd, name).includes('/Font')),
    [false, true],
  );
});
