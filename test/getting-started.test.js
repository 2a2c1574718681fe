import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { figconvert, filesIn, ROOT, run, scratchFolder, testWith } from './support/tools.js';

const PAGE = readFileSync(join(ROOT, 'docs', 'getting-started.md'), 'utf8');
const DRAWING = { 'pendulum.fig': readFileSync(join(ROOT, 'fixtures', 'old', 'pendulum.fig')) };

const blocksIn = (language) =>
  Array.from(
    PAGE.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs')),
    ([, text]) => text,
  );

test("each of the page's calls works without a warning", async (t) => {
  const cwd = scratchFolder(t, DRAWING);
  for (const [, words] of PAGE.matchAll(/(?<=^|`)figconvert ([^`\n]+)/gm)) {
    t.like(await figconvert(words.split(' '), { cwd }), { status: 0, stderr: '' }, words);
  }
  const suffixes = ['fig', 'pdf', 'pdf_t', 'png', 'svg', 'tex'];
  t.deepEqual(filesIn(cwd), ['new.fig', ...suffixes.map((suffix) => `pendulum.${suffix}`)]);
});

testWith(['pdflatex', 'tikz.sty', 'pdftotext'])("the page's steps give the paper", async (t) => {
  const cwd = scratchFolder(t, { ...DRAWING, 'paper.tex': blocksIn('latex')[0] });
  for (const command of blocksIn('sh').join('').trim().split('\n')) {
    const [program, ...args] = command.split(' ');
    await (program === 'figconvert' ? figconvert(args, { cwd }) : run(cwd, program, ...args));
  }
  t.regex(await run(cwd, 'pdftotext', 'paper.pdf', '-'), /in Figure 1 [^]*Figure 1: A pendulum/);
});
