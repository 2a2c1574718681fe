/* global document -- in the functions that run in the browser */
// The languages that describe areas and draw nothing: box, shape and map.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { convert } from '../../src/index.ts';
import { inChromium } from '../support/chromium.js';
import {
  article,
  boxOfPixels,
  buildDocument,
  convertInto,
  glyphsIn,
  firstPage,
  isInk,
} from '../support/documents.js';
import { box, convertToText, drawing, line, near, text } from '../support/drawings.js';
import { testWith } from '../support/tools.js';

const BARE = { thickness: 0 };
const circle = (x, y, radius) =>
  `1 3 0 1 0 7 50 -1 -1 0.0 1 0.0 ${x} ${y} ${radius} ${radius} ${x} ${y} ${x + radius} ${y}`;

testWith(['latex', 'dvips', 'gs', 'mutool'])(
  "box is empty, and has the drawing's size",
  async (t) => {
    const folder = await convertInto(t, 'figure.box', drawing(box(0, 0, 2400, 600, BARE)));
    await buildDocument(
      folder,
      'latex',
      article('', String.raw`\frame{\input{figure.box}\unskip}`),
    );
    const { left, top, right, bottom } = boxOfPixels(await firstPage(folder), isInk);
    near(t, [right - left, bottom - top], [144, 36], 1.6);
  },
);

/** The glyphs of a shaped paragraph, in shares of its width and height. */
async function shapedGlyphs(t, source) {
  const folder = await convertInto(t, 'figure.shape', source, { name: 'my' });
  const body = String.raw`\input{figure.shape}\mypar{${'x x x x x x x x x x\n'.repeat(60)}}`;
  await buildDocument(folder, 'pdflatex', article(String.raw`\usepackage{shapepar}`, body));
  const glyphs = (await glyphsIn(folder)).filter(({ character }) => character === 'x');
  const share = (value, values) =>
    (value - Math.min(...values)) / (Math.max(...values) - Math.min(...values));
  const [xs, ys] = [glyphs.map(({ x }) => x), glyphs.map(({ y }) => y)];
  return glyphs.map(({ x, y }) => ({ x: share(x, xs), y: share(y, ys) }));
}

const withShapepar = testWith(['pdflatex', 'mutool', 'shapepar.sty']);

withShapepar('shape: with nothing marked, text fills the closed objects', async (t) => {
  const glyphs = await shapedGlyphs(
    t,
    drawing(
      '# any other comment',
      line([0, 2400, 1200, 0, 2400, 2400, 0, 2400], { kind: 3 }),
      line([0, 0, 9000, 0]),
    ),
  );
  t.is(glyphs.length, 600);
  t.true(glyphs.every(({ x, y }) => Math.abs(x - 0.5) < y / 2 + 0.08));
});

withShapepar('shape: - cuts a hole in what + adds', async (t) => {
  const glyphs = await shapedGlyphs(
    t,
    drawing('# +', box(0, 0, 2400, 2400), '# -', circle(1200, 1200, 600), box(5000, 0, 600, 600)),
  );
  const radii = glyphs.map(({ x, y }) => Math.hypot(x - 0.5, y - 0.5));
  near(t, [Math.min(...radii), Math.max(...radii)], [0.25, 0.7], 0.06);
});

test('shape: reference objects set the centre and the scale, and a group keeps its holes', async (t) => {
  const source = drawing(
    '# +a',
    box(0, 0, 2400, 1200),
    '# -b',
    box(600, 300, 600, 600),
    '# width',
    '# center',
    box(0, 0, 1200, 300),
  );
  const { output, diagnostics } = await convert(source, { language: 'shape' });
  t.regex(
    String(output),
    /\\def\\newshapeshape\{%\n\{5\}%\n\{0\}b\{0\}\\\\%\n\{0\}t\{0\}\{20\}\\\\%\n\{10\}t\{0\}\{20\}/,
  );
  t.like(diagnostics, [{ message: 'a hole is in a group that adds nothing' }]);
});

const LINKED = drawing(
  '# href="under.html" alt="the <box>"',
  box(0, 0, 2400, 1200, { depth: 60 }),
  "# HREF='over.html?a&b'",
  circle(600, 600, 300),
  '# href=line.html',
  line([1200, 1500, 2400, 1800]),
  '# href="words.html"',
  text(0, 1800, 'words', { size: 24 }),
);

testWith(['chromium'])('map: each link lies over its object in our PNG', async (t) => {
  const folder = await convertInto(t, 'figure.html', LINKED, { language: 'map' });
  writeFileSync(join(folder, 'figure.png'), (await convert(LINKED, { language: 'png' })).output);
  const found = await inChromium(t, join(folder, 'figure.html'), () => {
    const image = document.querySelector('img');
    const { left, top } = image.getBoundingClientRect();
    const places = [
      [40, 40],
      [120, 40],
      [120, 110],
      [25, 115],
      [150, 90],
    ];
    return [
      image.naturalWidth === image.width,
      ...places.map(([x, y]) => document.elementFromPoint(left + x, top + y).getAttribute('href')),
    ];
  });
  t.deepEqual(found, [true, 'over.html?a&b', 'under.html', 'line.html', 'words.html', null]);
});

test('map: a frame does not hide the link of a shape of its depth within it', async (t) => {
  const source = drawing(
    '# href=frame',
    box(0, 0, 1200, 1200),
    '# href=inner',
    circle(600, 600, 300),
  );
  const page = await convertToText(source, 'map');
  t.deepEqual(page.match(/(?<=href=")\w+/g), ['inner', 'frame']);
});

test('map: a comment can add no script', async (t) => {
  const source = drawing(
    '# href="java script:x"',
    box(0, 0, 600, 600),
    '# href="a" onclick="x" alt=\'"><script>\'',
    box(0, 0, 300, 300),
  );
  const page = await convertToText(source, 'map');
  t.is(page.match(/<area/g).length, 1);
  t.notRegex(page, /onclick|<script|script:/);
});
