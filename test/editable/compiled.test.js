// What TeX makes of editable TikZ, and of the changes that an author would make to it.

import {
  arrow,
  block,
  box,
  circle,
  diagram,
  editable,
  HEAD,
  label,
  oval,
  pen,
  polygon,
  spline,
  state,
  text,
} from '../support/diagrams.js';
import {
  article,
  boxOfPixels,
  buildDocument,
  firstPage,
  glyphsIn,
  isInk,
  pageSizes,
} from '../support/documents.js';
import { convertToText, fixture, near } from '../support/drawings.js';
import { scratchFolder, testWith } from '../support/tools.js';

const r = String.raw;
const CM = 72 / 2.54;
const withLatex = testWith(['pdflatex', 'tikz.sty', 'standalone.cls', 'mutool', 'pdfinfo']);
const isRed = (red, green, blue) => red > 200 && green < 160 && blue < 160;
const isBlue = (red, green, blue) => isRed(blue, green, red);

async function compile(t, source, engine = 'pdflatex') {
  const folder = scratchFolder(t);
  await buildDocument(folder, engine, source);
  return folder;
}

const preambleOf = (code) => /^% Needs (.*)\.$/m.exec(code)[1].replace(' and ', '');

const CHAIN = diagram(
  block(1, 1, 'A'),
  block(5, 1, 'B'),
  block(9, 1, 'C'),
  arrow([2, 1, 4, 1], pen({ color: '#ff0000', width: 0.8 })),
  arrow([6, 1, 8, 1], pen({ color: '#0000ff', width: 0.8 })),
  text(3, 1.12, 'u'),
);

withLatex('a node that is moved takes its label, its arrows and their labels along', async (t) => {
  const look = async (source) => {
    const folder = await compile(t, source);
    const glyphs = Object.fromEntries(
      (await glyphsIn(folder)).map((glyph) => [glyph.character, glyph]),
    );
    const page = await firstPage(folder);
    const above = (y) => glyphs.A.y - y;
    const [red, blue] = [isRed, isBlue].map((color) => above(boxOfPixels(page, color).top));
    return { B: above(glyphs.B.y), C: above(glyphs.C.y), u: above(glyphs.u.y), red, blue };
  };
  const code = await editable(CHAIN, { standalone: true });
  const before = await look(code);
  const after = await look(code.replace('(B) at (5,1)', '(B) at (5,5)'));

  // Both arrows now run at 45 degrees, and so meet B's lower side, 3.5 cm above where they were.
  near(t, after, { B: before.B + 4 * CM, C: before.C, u: before.u + 2 * CM }, 0.5);
  near(t, after, { red: before.red + 3.5 * CM, blue: before.blue + 3.5 * CM }, 3);
});

withLatex('what the author adds is on the page, and scale= spreads the nodes', async (t) => {
  const code = await editable(CHAIN, { standalone: true });
  const sizeOf = async (source) => (await pageSizes(await compile(t, source)))[0];
  const [width, height] = await sizeOf(code);
  const added = code.replace(r`\end{tikzpicture}`, r`\draw (C) -- (12,1);\end{tikzpicture}`);
  near(t, await sizeOf(added), [width + 2 * CM, height], 1);
  const [scaled] = await sizeOf(code.replace(r`\begin{tikzpicture}[`, '$&scale=2,'));
  near(t, scaled, width + 9 * CM, 1);
});

withLatex('the background grows with what the author adds', async (t) => {
  const code = await editable(diagram(block(1, 1, 'A')), {
    standalone: true,
    background: '#ff0000',
  });
  const added = code.replace(r`\end{tikzpicture}`, r`\draw (A) -- (6,1);\end{tikzpicture}`);
  const { left, right } = boxOfPixels(await firstPage(await compile(t, added)), isRed);
  near(t, right - left, 6 * CM, 1.5);
});

withLatex('a node is as large as its shape, whatever its label', async (t) => {
  const shapes = [
    box(2, 1),
    oval(2, 1, 1, 0.5),
    polygon([1, 1, 2, 0.5, 3, 1, 2, 1.5]),
    circle(2, 1, 0.5),
  ];
  for (const shape of shapes) {
    const outline = { ...shape, ...pen({ color: '#ff0000', width: 0.8 }) };
    const code = await editable(
      { units: 'metric', pages: [{ objects: [outline, label(2, 1, 'a rather long label')] }] },
      { standalone: true },
    );
    t.regex(code, /\(a-rather\) at/);
    const { left, top, right, bottom } = boxOfPixels(
      await firstPage(await compile(t, code)),
      isRed,
    );
    near(t, [right - left, bottom - top], [shape.radiusX ? 2 * shape.radiusX : 2 * CM, CM], 2);
  }
});

withLatex('labels that are off centre in their nodes stay within 5 bp', async (t) => {
  const LARGE = { width: 4, height: 2 };
  const figure = diagram(
    [box(2, 1, LARGE), text(1.4, 1.3, 'A l m n o p', { font: 'Times-Roman' })],
    [box(7, 1, LARGE), text(7.8, 0.5, 'B')],
    [
      box(12, 1, LARGE),
      text(12.4, 1.4, 'CDE', { align: 'left' }),
      text(12.4, 0.7, 'F', { align: 'left' }),
    ],
    [
      box(17, 1, LARGE),
      text(15.8, 0.9, 'GHIJ', { align: 'left' }),
      text(16.3, 0.4, 'K', { align: 'left', size: 7 }),
    ],
    text(0, 3, 'Z', { align: 'left' }),
  );
  const placesIn = async (options) => {
    const glyphs = await glyphsIn(
      await compile(t, await editable(figure, { standalone: true, ...options })),
    );
    const origin = glyphs.find(({ character }) => character === 'Z');
    return Object.fromEntries(
      glyphs
        .filter(({ character }) => character !== ' ')
        .map(({ character, x, y }) => [character, [x - origin.x, y - origin.y]]),
    );
  };
  t.is((await editable(figure)).match(/\\node\[block/g).length, 4);
  const [tidied, exact] = [await placesIn(), await placesIn({ editable: false })];
  for (const [character, [x, y]] of Object.entries(exact)) {
    t.true(Math.hypot(tidied[character][0] - x, tidied[character][1] - y) <= 5, character);
  }
});

const VARIED = diagram(
  state(1, 1, 'p'),
  [circle(5, 1, 0.6), ...state(5, 1, 'q')],
  spline([1.4, 1.3, 3, 2.2, 4.5, 1.35], [0, -1, 0], { endArrow: HEAD }),
  [oval(3, 4, 1.5, 0.6), label(3, 4, '50% & #1', { font: 'Helvetica' })],
  arrow([3, 3.4, 3, 3, 5, 3, 5, 1.6], { endArrow: { ...HEAD, filled: false } }),
  ['rising-45', 'bricks'].map((name, index) =>
    box(8, 1 + 2 * index, { fill: { color: '#ffffff', pattern: { name, color: '#0000ff' } } }),
  ),
  [7, 8, 9].map((x) => circle(x, 4, 0.05, { fill: { color: '#123456' } })),
);

for (const engine of ['pdflatex', 'xelatex', 'lualatex']) {
  testWith([engine, 'tikz.sty', 'mutool'])(`it compiles under ${engine}`, async (t) => {
    const code = await editable(VARIED);
    const folder = await compile(t, article(preambleOf(code), code), engine);
    const text = (await glyphsIn(folder)).map(({ character }) => character);
    t.is(text.join('').replaceAll(' ', ''), '50%&amp;#1pq');
    const { left, right } = boxOfPixels(await firstPage(folder), isInk);
    near(t, right - left, 9.05 * CM, 2);
  });
}

const withBeamer = testWith(['pdflatex', 'tikz.sty', 'beamer.cls', 'mutool', 'pdfinfo']);

withBeamer('it compiles in a beamer frame that is not fragile', async (t) => {
  const code = await editable(VARIED);
  const folder = await compile(
    t,
    r`\documentclass{beamer}${preambleOf(code)}\begin{document}\begin{frame}
${code}\end{frame}\end{document}`,
  );
  t.true((await glyphsIn(folder)).some(({ character }) => character === 'q'));
});

withBeamer('overlays show one more depth on each slide', async (t) => {
  const code = await convertToText(fixture('flowchart'), 'tikz', {
    editable: true,
    overlays: true,
    standalone: true,
  });
  const folder = await compile(t, code);
  t.is((await pageSizes(folder)).length, 2);
  t.deepEqual(await glyphsIn(folder), []);
});
