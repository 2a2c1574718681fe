// What makes TikZ good to edit. That it still gives the right picture is tested in test/painting.

import test from 'ava';
import { rasterizePdf } from '../../scripts/fidelity/rasterize.ts';
import { read, render } from '../../src/index.ts';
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
import {
  box,
  convertToText,
  drawing,
  group,
  HEADER,
  line,
  near,
  text,
} from '../support/drawings.js';
import { arc, spline } from '../support/painting.js';
import { scratchFolder, testWith } from '../support/tools.js';

const withLatex = testWith(['pdflatex', 'tikz.sty', 'mutool']);
const withPlainTex = testWith(['pdftex', 'tikz.tex', 'mutool']);
const TIKZ = String.raw`\usepackage{tikz}\usetikzlibrary{arrows.meta}`;
const DOCUMENT_FONT = { documentFont: true, documentFontSize: true };

const tikzOf = (source, options) => convertToText(source, 'tikz', options);
/** The lines between the bounding box and the picture's end. */
const bodyOf = (tikz) => /\\useasboundingbox.*?\n(.*)\n\\end\{tikzpicture\}/s.exec(tikz)[1];
const unitOf = (tikz) => /x=(\S+), y=\1,/.exec(tikz)?.[1];

async function inkSize(folder) {
  const { left, top, right, bottom } = boxOfPixels(await firstPage(folder), isInk);
  return [right - left, bottom - top];
}

test("coordinates and radii count in a unit of the drawing's grid", async (t) => {
  const circle = '1 3 0 1 0 7 50 -1 -1 0.0 1 0.0 600 300 150 150 600 300 750 300';
  const tikz = await tikzOf(drawing(box(0, 0, 1350, 600), circle));
  t.is(unitOf(tikz), '0.5in');
  t.regex(tikz, /\(0,0\) rectangle \(2\.25,1\);/);
  t.regex(tikz, /\(1,0\.5\) circle \[radius=0\.25\];/);
});

test('a finer grid gets a shorter unit', async (t) => {
  const tikz = await tikzOf(drawing(line([0, 0, 75, -225]), line([600, 0, 375, -675])));
  t.is(unitOf(tikz), '0.25in');
  t.regex(tikz, /\(0,0\) -- \(0\.25,0\.75\)/);
});

test("a metric drawing has TikZ's own centimetre", async (t) => {
  const tikz = await tikzOf(
    Buffer.from(`${HEADER.replace('Inches', 'Metric')}${box(0, 0, 945, 450)}\n`),
  );
  t.is(unitOf(tikz), undefined);
  t.regex(tikz, /\(0,0\) rectangle \(2\.1,1\)/);
});

test('the unit follows the magnification, doubled or halved to lie between 12 and 36 bp', async (t) => {
  for (const [magnification, unit, corner] of [
    [0.7, '0.35in', '(2,2)'],
    [3, '0.375in', '(8,8)'],
    [0.2, '0.2in', '(1,1)'],
  ]) {
    const tikz = await tikzOf(drawing(box(0, 0, 1200, 1200)), { magnification });
    t.is(unitOf(tikz), unit);
    t.true(tikz.includes(`(0,0) rectangle ${corner}`), tikz);
  }
});

test('points that lie a pixel beside the grid, as in old files, are round too', async (t) => {
  const old = '#FIG 2.1\n80 2\n2 1 0 1 -1 0 0 0 0.000 -1 0 0\n\t79 159 169 119 9999 9999\n';
  t.regex(await tikzOf(Buffer.from(old)), /\(0,0\) -- \(2\.25,1\)/);
});

const stroke = (x, options) => line([x * 600, 0, x * 600, -600], options);
const drawn = (x) => String.raw`\draw (${x},0) -- (${x},1);`;

test('groups are scopes after their comments, but not around one command', async (t) => {
  const inner = group('# first', stroke(0), stroke(1));
  const source = drawing('# outer', group('# inner', inner, '# lone', group(stroke(2))));
  t.deepEqual(bodyOf(await tikzOf(source)).split('\n'), [
    '  % outer',
    '  \\begin{scope}',
    '    % inner',
    '    \\begin{scope}',
    '      % first',
    `      ${drawn(0)}`,
    `      ${drawn(1)}`,
    '    \\end{scope}',
    '    % lone',
    `    ${drawn(2)}`,
    '  \\end{scope}',
  ]);
});

test('a scope spans depths, and ends where something else is painted', async (t) => {
  const members = [stroke(0, { depth: 60 }), stroke(1), stroke(3, { depth: 30 })];
  const source = drawing(group(...members), stroke(2, { depth: 40 }));
  t.deepEqual(
    bodyOf(await tikzOf(source))
      .trim()
      .split(/\n */),
    ['\\begin{scope}', drawn(0), drawn(1), '\\end{scope}', drawn(2), drawn(3)],
  );
});

/** 300 groups, each with a line and the next group. Together they are 72 by 36 bp. */
const DEEP = drawing(
  Array.from({ length: 300 }).reduce((inner) => group(stroke(0), inner), stroke(2)),
);

test('scopes nest eight deep at most', async (t) => {
  const body = bodyOf(await tikzOf(DEEP));
  t.is(body.match(/\\begin\{scope\}/g).length, 8);
  t.is(body.match(/^ {18}\\draw/gm).length, 301 - 7);
});

withPlainTex('plain TeX reads scopes and clips, and ends outside every group', async (t) => {
  const { figure } = await read(DEEP);
  const clip = { minX: -9, minY: -18, maxX: 99, maxY: 0 };
  const pages = [{ objects: [{ kind: 'group', objects: figure.pages[0].objects, clip }] }];
  const { output } = await render({ ...figure, pages }, { language: 'tikz' });
  const folder = scratchFolder(t, { 'figure.tex': output });
  const source = String.raw`\input tikz \nopagenumbers\input figure.tex
\message{(level \the\currentgrouplevel)}\bye`;
  t.regex((await buildDocument(folder, 'pdftex', source)).replaceAll('\n', ''), /\(level 0\)/);
  near(t, await inkSize(folder), [72, 18], 1.5);
});

testWith(['pdflatex', 'beamer.cls', 'pdfinfo'])('each slide has its own scopes', async (t) => {
  const source = drawing(
    group(stroke(0), stroke(1), stroke(2, { depth: 40 }), stroke(3, { depth: 40 })),
  );
  const options = { language: 'tikz', overlays: true, standalone: true };
  const folder = await convertInto(t, 'figure.tex', source, options);
  t.is(textOf(folder, 'figure.tex').match(/depth \d+\n {4}\\begin\{scope\}/g).length, 2);
  await buildDocument(folder, 'pdflatex', textOf(folder, 'figure.tex'));
  t.is((await pageSizes(folder)).length, 2);
});

withLatex("a node that the author adds has TikZ's own anchor and margin", async (t) => {
  const tikz = await tikzOf(drawing(text(0, 0, 'label')));
  const added = String.raw`\node (mine) at (0,0) {};
    \path (mine.north east); \pgfgetlastxy\x\y \typeout{corner \x \y}`;
  const edited = tikz.replace('\\end{tikzpicture}', (end) => added + end);
  const log = await buildDocument(scratchFolder(t), 'pdflatex', article(TIKZ, edited));
  // An inner sep of 0.3333 em, and an outer sep of half the line's 0.4 pt.
  near(t, /corner ([\d.]+)pt([\d.]+)pt/.exec(log).slice(1).map(Number), [3.533, 3.533]);
});

test('labels get their options from a style of their own', async (t) => {
  for (const options of [{}, DOCUMENT_FONT]) {
    const tikz = await tikzOf(drawing(text(0, 0, 'label')), options);
    t.notRegex(tikz, /every node/);
    t.regex(tikz, /xfig text\/\.style=\{inner sep=0pt[^]*\\node\[xfig text[,\]]/);
  }
});

const HEADS = { thickness: 1, forward: '1 1 1 60 120', backward: '0 0 1 60 120' };
const CURVE = spline([0, 0, 36, -36, 72, 0], [0, 1, 0], HEADS);
const DOME = arc([36, 0], [0, 0, 36, -36, 72, 0], { clockwise: true, ...HEADS });
const TIGHT_ARC = arc([3, 0], [0, 0, 3, -3, 6, 0], {
  thickness: 1,
  clockwise: true,
  forward: '0 0 1 60 120',
});

test('a curve with arrows runs from tip to tip', async (t) => {
  const tikz = await tikzOf(drawing(CURVE));
  t.regex(bodyOf(tikz), /\]\s+\(0,0\)\s+\.\. controls [^]* \.\. \(2,0\);$/);
  t.notRegex(bodyOf(tikz), /--/);
  t.notRegex(tikz, /bending/);
});

test('an arc with arrows runs from tip to tip, and needs no further library', async (t) => {
  const tikz = await tikzOf(drawing(DOME));
  t.regex(tikz, /^% Needs .*\{arrows\.meta\}/);
  t.regex(bodyOf(tikz), /\]\s+\(0,0\)\s+\.\. controls [^]* \.\. \(2,0\);$/);
});

test('a long arc takes one more Bézier for each tip at the most', async (t) => {
  const large = arc([100, 0], [0, 0, 100, -100, 200, 0], {
    clockwise: true,
    thickness: 1,
    forward: '1 1 1 300 600',
  });
  // Its own are one for each quarter turn.
  t.true(bodyOf(await tikzOf(drawing(large))).match(/controls/g).length <= 2 + 1);
});

test('an arc that is too tight for its head ends at its tip too', async (t) => {
  t.regex(bodyOf(await tikzOf(drawing(TIGHT_ARC))), /\.\. \(\S+\);$/);
});

withLatex('arrows on curves and arcs lie where they do in PDF', async (t) => {
  const DPI = 720;
  /** In pixels: 0.3 bp. */
  const SLACK = 3;
  const source = drawing(CURVE, DOME, box(-150, -750, 1500, 900, { thickness: 0 }));
  const folder = await convertInto(t, 'figure.tex', source, { language: 'tikz', standalone: true });
  await buildDocument(folder, 'pdflatex', textOf(folder, 'figure.tex'));
  const tikz = await rasterizePdf(folder, 'out.pdf', DPI);
  const pdf = await rasterizePdf(await convertInto(t, 'out.pdf', source), 'out.pdf', DPI);

  const isDark = ({ data, width }, x, y) => data[4 * (y * width + x)] < 128;
  const offsets = Array.from({ length: 2 * SLACK + 1 }, (_, step) => step - SLACK);
  const isNearInk = (picture, x, y) =>
    offsets.some((dx) => offsets.some((dy) => isDark(picture, x + dx, y + dy)));
  const strays = (picture, other) => {
    let count = 0;
    for (let y = 0; y < picture.height; y++) {
      for (let x = 0; x < picture.width; x++) {
        if (isDark(picture, x, y) && !isNearInk(other, x, y)) count++;
      }
    }
    return count;
  };
  t.true(isNearInk(tikz, 450, 90), 'the top of the arc is drawn');
  t.deepEqual([strays(tikz, pdf), strays(pdf, tikz)], [0, 0]);
});

const BAR = drawing(box(0, 0, 1200, 600, { thickness: 0, fill: 20, fillColor: 0 }));

test('one line of code resizes, and -W leaves it out', async (t) => {
  const labelled = drawing(box(0, 0, 1200, 600), text(0, 0, 'label'));
  const codeOf = async (options) =>
    (await tikzOf(labelled, options)).split('\n').filter((row) => !/^ *%/.test(row));
  const [resizable, fixed] = [await codeOf({}), await codeOf({ fixedSize: true })];
  t.is(resizable.length, fixed.length + 1);
  t.notRegex(fixed.join('\n'), /XFig/);
});

withPlainTex(
  'either length resizes, unless it is zero, and so does the option scale',
  async (t) => {
    const tikz = await tikzOf(BAR);
    const cases = [
      ['', '', [72, 36]],
      [String.raw`\newdimen\XFigheight \XFigheight=72bp`, '', [144, 72]],
      [String.raw`\def\XFigwidth{.5in}`, '', [36, 18]],
      [String.raw`\newdimen\XFigwidth \newdimen\XFigheight`, '', [72, 36]],
      [String.raw`\newdimen\XFigwidth \newdimen\XFigheight \XFigheight=18bp`, '', [36, 18]],
      [String.raw`\def\XFigwidth{36bp}\def\XFigheight{72bp}`, '', [36, 72]],
      ['', 'scale=2,', [144, 72]],
    ];
    const measured = cases.map(([setting, option]) => {
      const picture = tikz.replace('{tikzpicture}[', (opening) => opening + option);
      return String.raw`{${setting}\setbox0\hbox{${picture}}\message{(size \the\wd0 \the\ht0)}}`;
    });
    const source = `\\input tikz\n${measured.join('\n')}\nx\\bye`;
    const log = (await buildDocument(scratchFolder(t), 'pdftex', source)).replaceAll('\n', '');
    const sizes = Array.from(log.matchAll(/\(size ([\d.]+)pt([\d.]+)pt\)/g), (match) =>
      match.slice(1).map((length) => (length * 72) / 72.27),
    );
    near(
      t,
      sizes,
      cases.map(([, , size]) => size),
      0.1,
    );
  },
);
