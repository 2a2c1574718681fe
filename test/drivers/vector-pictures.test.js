import test from 'ava';
import { convert } from '../../src/index.ts';
import { boxOfPixels, isInk } from '../support/documents.js';
import { box, drawing, hostWith, near, picture } from '../support/drawings.js';
import { colorAt, pageIn, toolsFor } from '../support/pictures.js';
import { figconvert, scratchFolder, testWith } from '../support/tools.js';

/** Within the box [100 200 180 240], red and blue take two of 4 x 4 cells, and touch no side. */
const CELLS = '1 0 0 rg 120 220 20 10 re f 0 0 1 rg 140 220 20 10 re f';
const EPS = `%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 100 200 180 240
1 0 0 setrgbcolor 120 220 20 10 rectfill
140 220 translate 20 10 scale 1 1 8 [1 0 0 1 0 0] <0000ff> false 3 colorimage
`;

function pdf(pageEntries) {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    `<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<<>>${pageEntries}>>`,
    `<</Length ${CELLS.length}>>stream\n${CELLS}\nendstream`,
  ];
  let body = '%PDF-1.4\n';
  let table = 'xref\n0 5\n0000000000 65535 f \n';
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${body}${table}trailer<</Size 5/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`;
}

const MEDIA = '/MediaBox[100 200 180 240]';
const CROPPED = '/MediaBox[50 50 400 400]/CropBox[100 200 180 240]';
const LINK = '/Annots[<</Subtype/Link/F 4/Rect[110 205 170 235]/Border[0 0 8]/C[1 0 0]>>]';

/** The cells row by row. Green, from below the picture, is a dot. */
const PAGES = [
  [MEDIA, '.... .rb. .... ....'],
  [CROPPED, '.... .rb. .... ....'],
  [`${CROPPED}/Rotate 90`, '.... ..r. ..b. ....'],
  [`${MEDIA}/Rotate 180`, '.... .... .br. ....'],
  [`${MEDIA}${LINK}`, '.... .rb. .... ....'],
];
const LETTERS = { '#ff0000': 'r', '#0000ff': 'b', '#00ff00': '.' };

/** Each picture is 36 bp square, and lies on green. */
function inRow(names) {
  const below = box(0, 0, 600 * names.length, 600, {
    thickness: 0,
    fill: 20,
    fillColor: 2,
    depth: 60,
  });
  return drawing(
    below,
    ...names.map((name, at) => picture(name, [600 * at, 0, 600 * at + 600, 600])),
  );
}

function cellsOf(page, index) {
  const { left, top } = boxOfPixels(page, isInk);
  const middles = [4.5, 13.5, 22.5, 31.5];
  return middles.map((y) => middles.map((x) => colorAt(page, left + 36 * index + x, top + y)));
}

for (const language of ['svg', 'pdf', 'eps', 'png', 'tikz', 'pstricks']) {
  testWith(['gs', ...toolsFor(language)])(
    `${language} shows a PDF's whole page, cropped and turned`,
    async (t) => {
      const files = Object.fromEntries(PAGES.map(([entries], at) => [`p${at}.pdf`, pdf(entries)]));
      const page = await pageIn(t, language, inRow(Object.keys(files)), { files });
      const spelled = (row) => row.map((color) => LETTERS[color] ?? color).join('');
      t.deepEqual(
        PAGES.map((_, index) => cellsOf(page, index).map(spelled).join(' ')),
        PAGES.map(([, cells]) => cells),
      );
    },
  );
}

for (const language of ['svg', 'pdf', 'eps', 'png']) {
  testWith(['gs', ...toolsFor(language)])(
    `-N turns EPS and PDF pictures grey in ${language}`,
    async (t) => {
      const files = { 'p.eps': EPS, 'p.pdf': pdf(MEDIA) };
      const page = await pageIn(t, language, inRow(Object.keys(files)), { files, args: ['-N'] });
      // Green, red and blue count for 59, 30 and 11 percent.
      const expected = [150, 76.5, 28, 150].map((level) => [level, level, level]);
      for (const index of [0, 1]) {
        const row = cellsOf(page, index)[1].map((color) => Buffer.from(color.slice(1), 'hex'));
        near(t, row, expected, 2);
      }
    },
  );
}

for (const [language, reason] of [
  ['eps', /without Ghostscript/],
  ['ps', /without Ghostscript/],
  ['tikz', /only linked/],
]) {
  test(`-N warns where a picture in ${language} keeps its colours`, async (t) => {
    const host = hostWith({ 'p.eps': Buffer.from(EPS) });
    const { diagnostics } = await convert(inRow(['p.eps']), { language, host, grayscale: true });
    t.deepEqual(
      diagnostics.map(({ severity }) => severity),
      ['warning'],
    );
    t.regex(diagnostics[0].message, reason);
    t.regex(diagnostics[0].message, /keeps its colours/);
  });
}

testWith(['gs'])('a PDF that Ghostscript cannot open is a frame, with a warning', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': inRow(['p.pdf']), 'p.pdf': '%PDF-1.4\nnothing' });
  for (const output of ['out.pdf', 'out.eps', 'out.svg']) {
    const { stderr } = await figconvert(['in.fig', output], { cwd: folder });
    t.regex(stderr, /warning: picture "p.pdf": .*damaged.*drawn as a frame/);
  }
});
