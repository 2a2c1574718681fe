// A label that TeX sets is where the drawing says, in every language that hands labels to TeX.

import { renderPage } from '../../scripts/fidelity/consumers.ts';
import { boxOfPixels, glyphsIn } from '../support/documents.js';
import { box, drawing, near, text } from '../support/drawings.js';
import { DPI, pageIn, toolsFor } from '../support/pictures.js';
import { CLI, scratchFolder, testWith } from '../support/tools.js';

const TEX = { flags: 2 };
const solid = (fillColor, depth) => ({ thickness: 0, fill: 20, fillColor, depth });
const isGreen = (r, g, b) => g > 200 && r < 128 && b < 128;
const isRed = (r, g, b) => r > 200 && g < 128 && b < 128;

/** The green box has its top left corner on the origin. 1,200 units are 72 bp. */
const LABELS = drawing(
  box(0, 0, 300, 300, solid(2, 50)),
  box(3600, 2400, 300, 300, solid(6, 50)),
  text(1200, 600, '$A$', TEX),
  text(1200, 1200, '\\\\textbf{B}', { ...TEX, align: 1 }),
  text(1200, 1800, 'C', { ...TEX, align: 2 }),
  text(2400, 1200, 'D', { ...TEX, align: 2, radians: Math.PI / 2 }),
  text(2400, 1800, 'E', { ...TEX, color: 4 }),
);

const ONE_FILE = ['tikz', 'pict2e', 'pstricks', 'mp', 'asy', 'texdraw', 'mfpic'];

async function assertInPlace(t, language, scale, extraArguments) {
  const folder = scratchFolder(t, { 'in.fig': LABELS });
  const page = await renderPage(language, {
    folder,
    command: [process.execPath, CLI],
    dpi: DPI,
    extraArguments,
  });
  const { left, top } = boxOfPixels(page, isGreen);
  const glyphs = await glyphsIn(folder);
  const [a, b, c, d, e] = [...'ABCDE'].map((letter) =>
    glyphs.find(({ character }) => character === letter),
  );
  const anchors = [
    [a.x, a.y],
    [b.x + b.advance / 2, b.y],
    [c.x + c.advance, c.y],
    [d.x, d.y - d.advance],
    [e.x, e.y],
  ];
  const expected = [
    [72, 36],
    [72, 72],
    [72, 108],
    [144, 72],
    [144, 108],
  ];
  near(
    t,
    anchors,
    expected.map(([x, y]) => [left + x * scale, top + y * scale]),
    0.5,
  );
  t.is(e.color, '#ff0000');
}

for (const language of [...ONE_FILE, 'pdftex_t', 'pstex_t']) {
  testWith(toolsFor(language))(`${language} sets labels within 0.5 bp of their place`, (t) =>
    assertInPlace(t, language, 1, []),
  );
}

for (const language of ['pdftex_t', 'pstex_t']) {
  testWith(toolsFor(language))(`${language} stays in place under -m, -b, -D and -K`, (t) =>
    assertInPlace(t, language, 1.5, ['-m', '1.5', '-b', '7', '-D', '+50', '-K']),
  );
}

for (const language of ONE_FILE) {
  testWith(toolsFor(language))(`in ${language}, a shape above a label covers it`, async (t) => {
    const source = drawing(
      box(0, 0, 1200, 600, solid(2, 40)),
      text(200, 400, 'MMMM', { ...TEX, color: 4 }),
      box(1200, 0, 1200, 600, solid(2, 60)),
      text(1400, 400, 'MMMM', { ...TEX, color: 4 }),
    );
    const page = await pageIn(t, language, source);
    near(t, boxOfPixels(page, isRed).left - boxOfPixels(page, isGreen).left, 84.5, 1);
  });
}
