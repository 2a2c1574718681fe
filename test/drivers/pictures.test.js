import { gzipSync } from 'node:zlib';
import test from 'ava';
import { convert } from '../../src/index.ts';
import { jpeg, png } from '../images/pictures.js';
import { boxOfPixels, isInk, textOf } from '../support/documents.js';
import {
  box,
  convertToText,
  drawing,
  hostWith,
  near,
  pageOf,
  picture,
} from '../support/drawings.js';
import { colorAt, pageIn, toolsFor } from '../support/pictures.js';
import { figconvert, filesIn, run, scratchFolder, testWith } from '../support/tools.js';

const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const times = (count, items) => Array(count).fill(items);
const quarterRows = (left, right) => times(8, [...times(8, left), ...times(8, right)].flat());
/** Red and green above blue and black. */
const QUARTERS = png({
  width: 16,
  height: 16,
  colorType: 2,
  rows: [...quarterRows(RED, GREEN), ...quarterRows(BLUE, BLACK)],
});
const QUARTERS_EPS = `%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 100 200 120 220
/m { pop } def 1 2 3 5 dict begin
1 0 0 setrgbcolor 100 210 10 10 rectfill 0 1 0 setrgbcolor 110 210 10 10 rectfill
0 0 1 setrgbcolor 100 200 10 10 rectfill 0 setgray 110 200 50 10 rectfill showpage
`;

const LETTERS = { r: RED, g: GREEN, b: BLUE, k: BLACK };
const channels = (color) => [...Buffer.from(color.slice(1), 'hex')];
const letterOf = (color) =>
  Object.keys(LETTERS).find((letter) =>
    channels(color).every((level, at) => Math.abs(level - LETTERS[letter][at]) < 60),
  );

/** The colours of a picture's quarters, row by row. It is 72 by 36 bp, and `x` from the ink's left. */
function quartersAt(page, x) {
  const { left, top } = boxOfPixels(page, isInk);
  const places = [
    [18, 9],
    [54, 9],
    [18, 27],
    [54, 27],
  ];
  return places.map(([dx, dy]) => letterOf(colorAt(page, left + x + dx, top + dy))).join('');
}

/** By the box's first corner, plain and flipped: the image's top left corner lands there. */
const ORIENTATIONS = [
  [[0, 0, 1200, 600], 'rgbk', 'rbgk'],
  [[1200, 0, 0, 600], 'brkg', 'grkb'],
  [[1200, 600, 0, 0], 'kbgr', 'kgbr'],
  [[0, 600, 1200, 0], 'gkrb', 'bkrg'],
].flatMap(([corners, ...expected]) =>
  expected.map((quarters, flipped) => ({ corners, flipped, quarters })),
);

function allOrientations(file) {
  return drawing(
    ...ORIENTATIONS.map(({ corners, flipped }, index) =>
      picture(
        file,
        corners.map((value, at) => (at % 2 === 0 ? value + 1200 * index : value)),
        { flipped },
      ),
    ),
  );
}

const SHOWING = [
  'svg',
  'pdf',
  'eps',
  'png',
  'tikz',
  'pict2e',
  'pstricks',
  'pdftex_t',
  'asy',
  'texdraw',
  'mfpic',
];

for (const language of SHOWING) {
  testWith(toolsFor(language))(
    `${language} shows a picture in all eight orientations`,
    async (t) => {
      const page = await pageIn(t, language, allOrientations('p.png'), {
        files: { 'p.png': QUARTERS },
      });
      t.deepEqual(
        ORIENTATIONS.map((_, index) => quartersAt(page, 72 * index)),
        ORIENTATIONS.map(({ quarters }) => quarters),
      );
    },
  );
}

for (const language of ['svg', 'pdf', 'eps', 'png', 'pstricks']) {
  testWith(['gs', ...toolsFor(language)])(
    `${language} shows EPS and PDF pictures, cut to their box`,
    async (t) => {
      const folder = scratchFolder(t, { 'p.eps': QUARTERS_EPS });
      await run(folder, 'gs', '-q', '-dEPSCrop', '-sDEVICE=pdfwrite', '-o', 'p.pdf', 'p.eps');
      const files = {
        'p.eps': QUARTERS_EPS,
        'p.pdf': Buffer.from(textOf(folder, 'p.pdf'), 'latin1'),
      };
      const source = drawing(
        picture('p.pdf', [1200, 0, 0, 600]),
        picture('p.eps', [1200, 0, 2400, 600]),
      );
      const page = await pageIn(t, language, source, { files });
      t.deepEqual([quartersAt(page, 0), quartersAt(page, 72)], ['brkg', 'rgbk']);
      const { left, right } = boxOfPixels(page, isInk);
      near(t, right - left, 144, 1);
    },
  );
}

for (const language of ['svg', 'pdf', 'eps', 'png']) {
  testWith(toolsFor(language))(`${language} lets what lies below show through a PNG`, async (t) => {
    const halves = png({
      width: 16,
      height: 8,
      colorType: 6,
      rows: quarterRows([...RED, 255], [...GREEN, 0]),
    });
    const below = box(0, 0, 1200, 600, { thickness: 0, fill: 20, fillColor: 1, depth: 60 });
    const page = await pageIn(t, language, drawing(below, picture('p.png', [0, 0, 1200, 600])), {
      files: { 'p.png': halves },
    });
    t.is(quartersAt(page, 0), 'rbrb');
  });

  testWith(toolsFor(language))(`${language} shows a JPEG`, async (t) => {
    const files = { 'p.jpg': jpeg({ samples: [76, 85, 255] }) };
    t.is(
      quartersAt(
        await pageIn(t, language, drawing(picture('p.jpg', [0, 0, 1200, 600])), { files }),
        0,
      ),
      'rrrr',
    );
  });
}

const ONE_PICTURE = (name) => drawing(picture(name, [0, 0, 1200, 600]));

test('a JPEG passes into PDF and SVG untouched', async (t) => {
  const file = jpeg({ samples: [76, 85, 255] });
  const options = { host: hostWith({ 'p.jpg': file }) };
  t.true(
    Buffer.from(
      (await convert(ONE_PICTURE('p.jpg'), { language: 'pdf', ...options })).output,
    ).includes(file),
  );
  t.true(
    (await convertToText(ONE_PICTURE('p.jpg'), 'svg', options)).includes(file.toString('base64')),
  );
});

testWith(['gs', 'pdfimages'])('an EPS picture stays vector in PDF', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': ONE_PICTURE('p.eps'), 'p.eps': QUARTERS_EPS });
  t.like(await figconvert(['in.fig', 'out.pdf'], { cwd: folder }), { status: 0, stderr: '' });
  t.regex(textOf(folder, 'out.pdf'), /\/Subtype\/Form/);
  t.is((await run(folder, 'pdfimages', '-list', 'out.pdf')).trim().split('\n').length, 2);
});

test('without Ghostscript, an EPS picture is embedded in EPS and framed elsewhere', async (t) => {
  const host = hostWith({ 'p.eps': Buffer.from(QUARTERS_EPS) });
  t.true((await convertToText(ONE_PICTURE('p.eps'), 'eps', { host })).includes(QUARTERS_EPS));
  const { diagnostics } = await convert(ONE_PICTURE('p.eps'), { language: 'pdf', host });
  t.like(diagnostics, [{ severity: 'warning', line: 10 }]);
  t.regex(diagnostics[0].hint, /install Ghostscript/);
});

testWith(['gs'])('an EPS picture cannot write a file', async (t) => {
  const prying = `${QUARTERS_EPS.replace('showpage', '')}(written) (w) file closefile\n`;
  const folder = scratchFolder(t, { 'in.fig': ONE_PICTURE('p.eps'), 'p.eps': prying });
  t.regex(
    (await figconvert(['in.fig', 'out.svg'], { cwd: folder })).stderr,
    /invalidfileaccess.*drawn as a frame/,
  );
  t.deepEqual(filesIn(folder), ['in.fig', 'out.svg', 'p.eps']);
});

test('a picture is sought at its path, beside the drawing, and on the picture path', async (t) => {
  const found = async (files) => {
    const { marks } = await pageOf(
      ONE_PICTURE('/gone/p.png'),
      { picturePath: ['extra'] },
      {},
      hostWith(files),
    );
    return marks[0].file;
  };
  t.is(await found({ '/gone/p.png': QUARTERS, 'p.png': QUARTERS }), '/gone/p.png');
  t.is(await found({ 'p.png': QUARTERS, 'extra/p.png': QUARTERS }), 'p.png');
  t.is(await found({ 'extra/p.png.gz': gzipSync(QUARTERS) }), 'extra/p.png.gz');
});

test('a missing or damaged picture is a labelled frame, with a warning at its line', async (t) => {
  for (const files of [{}, { 'p.png': QUARTERS.subarray(0, 50) }]) {
    const { marks, diagnostics } = await pageOf(ONE_PICTURE('p.png'), {}, {}, hostWith(files));
    t.like(marks, [{ kind: 'path' }, { kind: 'text', content: 'p.png' }]);
    t.like(diagnostics, [{ severity: 'warning', line: 10 }]);
  }
});

test('LaTeX gets a converted copy of what it cannot read, and the user is told', async (t) => {
  const host = hostWith({
    'p.xbm': Buffer.from('#define p_width 8\n#define p_height 1\nchar p_bits[] = {0x0f};'),
  });
  const { output, companions, diagnostics } = await convert(ONE_PICTURE('p.xbm'), {
    language: 'tikz',
    host,
    outputName: 'out.tex',
  });
  t.like(companions, [{ name: 'out-p-xbm.png' }]);
  t.regex(String(output), /\\includegraphics\{out-p-xbm\.png\}/);
  t.regex(diagnostics[0].message, /a copy is written as out-p-xbm\.png/);
});

test('-i and -w change how a picture is named, and -p where its copy goes', async (t) => {
  const host = hostWith({ 'p.png': QUARTERS });
  const options = { host, picturePrefix: 'figs/', stripPictureSuffix: true };
  t.regex(
    await convertToText(ONE_PICTURE('p.png'), 'pict2e', options),
    /\\includegraphics\{figs\/p\}/,
  );
  const { companions } = await convert(ONE_PICTURE('p.png'), {
    language: 'pstricks',
    host,
    copyFolder: 'eps',
  });
  t.like(companions, [{ name: 'eps/figure-p-png.eps' }]);
});
