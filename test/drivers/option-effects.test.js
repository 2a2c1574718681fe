// Options must change the output as they change fig2dev's.

import test from 'ava';
import { DRIVERS } from '../../drivers/index.ts';
import { convert, read } from '../../src/index.ts';
import { parseColor } from '../../src/options/color.ts';
import { buildDocument, convertInto, distill, inkBoxes, pageSizes } from '../support/documents.js';
import { box, convertToText, drawing, line, near, pageOf, text } from '../support/drawings.js';
import { toolsFor } from '../support/pictures.js';
import { execute, figconvert, run, scratchFolder, testWith } from '../support/tools.js';

/** Four inches by two and a half, one inch right of the origin and two below it. */
const BOXES = drawing(
  box(1200, 2400, 1200, 600, { fill: 20, fillColor: 4 }),
  box(3600, 3600, 2400, 1200, { fill: 20, fillColor: 1, depth: 40 }),
  box(2400, 4200, 600, 1200, { fill: 20, fillColor: 2, depth: 30 }),
);
/** In bp: fig2dev rounds its box outwards, and adds to it. */
const ROUNDING = 2.5;

const SAME_AS_FIG2DEV = [
  ['pdf', '-z', 'A4'],
  ['pdf', '-z', 'A4', '-p', 'x', '-e'],
  ['pdf', '-P', '-c', '-e', '-x', '30', '-y', '20'],
  ['pdf', '-l', 'x', '-M', '-b', '10'],
  ['pdf', '-Z', '3'],
  ['pdf', '-D', '+40', '-K'],
  ['eps', '-B', '6 5 1 1', '-b', '20'],
  ['eps', '-R', '6 5 -1 -1', '-b', '20'],
  ['eps', '-B', '6'],
  ['eps', '-P', '-z', 'A4', '-m', '0.5'],
  ['ps', '-l', 'x', '-p', 'x', '-z', 'B5'],
  ['ps', '-p', 'x', '-M', '-O', '-m', '3'],
  ['ps', '-p', 'x', '-M', '-o', '-m', '2'],
];

/** The size of each page, and the box of the ink on it. */
async function pagesFrom(t, program, [language, ...options]) {
  const name = `out.${language}`;
  const folder = scratchFolder(t, { 'in.fig': BOXES });
  t.like(await program(['-L', language, ...options, 'in.fig', name], { cwd: folder }), {
    status: 0,
  });
  if (language !== 'pdf') await distill(folder, name);
  return { sizes: await pageSizes(folder), inks: await inkBoxes(folder, 'out.pdf') };
}

for (const options of SAME_AS_FIG2DEV) {
  testWith(['fig2dev', 'gs', 'pdfinfo'])(
    `${options.join(' ')} gives fig2dev's pages`,
    async (t) => {
      const theirs = await pagesFrom(t, (...call) => execute('fig2dev', ...call), options);
      const ours = await pagesFrom(t, figconvert, options);
      t.is(ours.sizes.length, theirs.sizes.length);
      near(t, ours, theirs, ROUNDING);
    },
  );
}

test('a paper alone gives a PDF of that size', async (t) => {
  t.regex(await convertToText(BOXES, 'pdf', { paper: 'A4' }), /MediaBox\[0 0 842 595\]/);
});

test('an SVG is fitted to a paper', async (t) => {
  const svg = await convertToText(BOXES, 'svg', { paper: 'A4' });
  t.regex(svg, /width="842pt" height="595pt" viewBox="0 0 288.45 180.45"/);
});

test('the border goes round a box that the user gives', async (t) => {
  for (const key of ['boundingBox', 'relativeBox']) {
    const eps = await convertToText(BOXES, 'eps', { [key]: '6 5 1 1', border: 20 });
    t.regex(eps, /^%%BoundingBox: 0 0 472 400$/m);
  }
});

testWith(['gs'])('a grid rules the whole sheet', async (t) => {
  const folder = await convertInto(t, 'out.ps', BOXES, { grid: '1in' });
  near(t, await inkBoxes(folder, 'out.ps'), [[0, 0, 792, 612]], 0.1);
});

test("-f replaces Times in PostScript, but only LaTeX's default font in TeX", async (t) => {
  const input = drawing(text(0, 0, 'times'), text(0, 300, 'latex', { flags: 0 }));
  const fonts = async (font, capabilities) =>
    (await pageOf(input, { font }, capabilities)).marks.map((mark) => mark.font);
  t.deepEqual(await fonts('Courier', {}), ['Courier', 'Courier']);
  t.deepEqual(await fonts('tt', { text: 'tex' }), ['Times-Roman', 'latex-typewriter']);
});

test('a colour may have up to four digits for each part, as in X11', (t) => {
  for (const text of ['#f80', '#ff8800', '#fff888000', '#FFFF88880000']) {
    t.is(parseColor(text), '#ff8800');
  }
});

test('PCL turns the printer to landscape, unless the plot is in portrait', async (t) => {
  const start = async (options) =>
    (await convertToText(BOXES, 'ibmgl', { pcl: true, ...options })).split('IN;')[0];
  t.is(await start({}), '\x1bE\x1b&l1O\x1b%0B');
  t.is(await start({ rotated: true }), '\x1bE\x1b%0B');
});

test('a plot is centred on its paper', async (t) => {
  const middleOf = async (options) => {
    const plot = await convertToText(drawing(box(0, 0, 1200, 1200)), 'ibmgl', options);
    const points = Array.from(plot.matchAll(/P[UD]([\d,]+)/g), ([, list]) => list.split(','));
    const numbers = points.flat().map(Number);
    return [0, 1].map((axis) => {
      const along = numbers.filter((_, index) => index % 2 === axis);
      return (Math.min(...along) + Math.max(...along)) / 2 / 40;
    });
  };
  near(t, await middleOf({ paper: 'A4' }), [297 / 2, 210 / 2], 0.2);
  near(t, await middleOf({ paper: 'A4', rotated: true }), [297 / 2, 210 / 2], 0.2);
  near(t, await middleOf({ ansiPaper: true }), [279.4 / 2, 215.9 / 2], 0.2);
});

test("a plot that is shifted off the plotter's bed gets a warning", async (t) => {
  const warnings = async (options) =>
    (await convert(BOXES, { language: 'ibmgl', shiftLeft: 1, ...options })).diagnostics;
  t.regex((await warnings({}))[0].message, /off the plotter's bed/);
  t.deepEqual(await warnings({ paper: 'A4' }), []);
});

const ARROW = drawing(line([0, 0, 1200, 600], { thickness: 2, forward: '0 0 2 60 120' }));
const WIDE_ARROW = drawing(line([0, 0, 1200, 600], { thickness: 6, forward: '0 0 6 60 120' }));

test('--line-scale multiplies the widths of lines and of their arrowheads', async (t) => {
  // xfig's thickness 2 is 0.9 bp.
  const { marks } = await pageOf(ARROW, { lineScale: 3, magnification: 2 });
  near(
    t,
    marks.map(({ pen }) => pen.width),
    [5.4, 5.4],
  );
});

test('--line-scale acts in every language that draws lines', async (t) => {
  const drawn = DRIVERS.filter(({ capabilities }) => !capabilities?.drawsNothing);
  for (const language of drawn.map(({ names }) => names[0])) {
    const [plain, scaled] = await Promise.all(
      [{}, { lineScale: 5 }].map((options) => convertToText(ARROW, language, options)),
    );
    t.not(scaled, plain, language);
  }
});

test('--line-scale is kept in a drawing that is written back', async (t) => {
  const strokeOf = async (input) => (await read(input)).figure.pages[0].objects[0].stroke;
  const [thin, wide] = await Promise.all([ARROW, WIDE_ARROW].map(strokeOf));
  for (const language of ['fig', 'json']) {
    const scaled = await convertToText(ARROW, language, { lineScale: wide.width / thin.width });
    near(t, (await strokeOf(scaled)).width, wide.width);
  }
});

const FRAME = drawing(box(300, 300, 2445, 1095));

async function assertWholeFrame(t, folder, name) {
  for (const dpi of [50, 72, 75, 80, 96, 100, 110, 150]) {
    const options = ['-q', '-dEPSCrop', `-r${dpi}`, '-sDEVICE=pbm', '-o', '-'];
    const [, size, ...digits] = (await run(folder, 'gs', ...options, name))
      .split('\n')
      .filter((row) => !row.startsWith('#'));
    const [width, height] = size.split(' ').map(Number);
    const bits = digits.join('').replaceAll(' ', '');
    const [middleX, middleY] = [width, height].map((side) => Math.floor(side / 2));
    const row = bits.slice(middleY * width, (middleY + 1) * width);
    const column = Array.from({ length: height }, (_, y) => bits[y * width + middleX]);
    for (const cut of [row, column.join('')]) t.regex(cut, /^0*1+0+1+0*$/, `${dpi} dpi`);
  }
}

for (const name of ['out.pdf', 'out.eps']) {
  testWith(['gs'])(`Ghostscript keeps every side of a frame in ${name}`, async (t) => {
    await assertWholeFrame(t, await convertInto(t, name, FRAME), name);
  });
}

testWith(['gs', ...toolsFor('tikz')])(
  'Ghostscript keeps every side of a frame in a LaTeX document',
  async (t) => {
    const folder = scratchFolder(t);
    await buildDocument(
      folder,
      'pdflatex',
      await convertToText(FRAME, 'tikz', { standalone: true }),
    );
    await assertWholeFrame(t, folder, 'out.pdf');
  },
);
