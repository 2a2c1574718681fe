// What a browser has to do in another way than Node.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, inflateSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { drawingOf, PLAIN_OBJECTS } from '../../bench/drawings.ts';
import * as library from '../../src/index.ts';
import { open, png } from '../images/pictures.js';
import { box, drawing, fixture, hostWith, line, picture, text, utf8 } from '../support/drawings.js';
import { ROOT } from '../support/tools.js';
import { convertInBrowser, openPage, testInBrowser } from '../support/web.js';

const FRAME = [0, 0, 1200, 1200];
const FIRST_STEP = String.raw`\step { \square(a, b, c, d); }`;

/** Gives the browser's result. */
async function assertAsInNode(t, page, input, options, files = {}) {
  const found = await convertInBrowser(page, input, options, files);
  const expected = await library
    .convert(Buffer.from(input), { ...options, host: hostWith(files) })
    .catch(({ diagnostic }) => ({
      output: undefined,
      companions: undefined,
      diagnostics: [diagnostic],
    }));
  t.deepEqual(found, expected, JSON.stringify(options));
  return found;
}

testInBrowser('it has the exports and the languages that Node has', async (t) => {
  const page = await openPage(t);
  const found = await page.evaluate(async () => {
    const exported = await import('/code/library.js');
    return { names: Object.keys(exported), languages: exported.languages() };
  });
  t.deepEqual(found, { names: Object.keys(library).sort(), languages: library.languages() });
});

testInBrowser('fonts, maths and drivers load when a drawing needs them', async (t) => {
  const page = await openPage(t);
  const filesFor = async (input, language) => {
    const before = page.requestedFiles.length;
    await convertInBrowser(page, input, { language });
    return page.requestedFiles.slice(before).map((url) => new URL(url).pathname);
  };
  const fontsFor = async (...conversion) =>
    (await filesFor(...conversion)).filter((path) => /^\/fonts\/(?!index)/.test(path));
  const isMaths = (path) => path.startsWith('/code/engine-');

  t.deepEqual(await fontsFor(drawing(box(0, 0, 90, 90)), 'tikz'), []);
  const plain = drawing(text(0, 0, 'plain'));
  t.deepEqual(await fontsFor(plain, 'tikz'), ['/fonts/Times-Roman.metrics.ascii.js']);
  t.deepEqual(await fontsFor(plain, 'pdf'), ['/fonts/Times-Roman.outlines.ascii.js']);
  t.deepEqual(await fontsFor(drawing(text(0, 0, 'é')), 'tikz'), [
    '/fonts/Times-Roman.metrics.latin.js',
  ]);
  t.notDeepEqual(await filesFor(plain, 'emf'), []);
  t.false(page.requestedFiles.some((url) => isMaths(new URL(url).pathname)));
  t.true((await filesFor(drawing(text(0, 0, '$x^2$', { flags: 2 })), 'svg')).some(isMaths));
});

testInBrowser('pictures of each format are embedded, linked and copied as in Node', async (t) => {
  const page = await openPage(t);
  for (const format of ['png', 'jpeg', 'gif', 'tiff', 'ppm', 'pcx', 'xpm', 'xbm']) {
    const { output } = await library.convert(fixture('fills'), { language: format, width: 60 });
    const files = { [`a.${format}`]: output, 'packed.gz': gzipSync(output) };
    const input = drawing(picture(`a.${format}`, FRAME), picture('packed.gz', FRAME));
    for (const language of ['pdf', 'eps', 'svg', 'tikz', 'emf']) {
      const where = { language, fileName: 'figures/in.fig', outputName: 'out/in.x' };
      const { diagnostics } = await assertAsInNode(t, page, input, where, files);
      t.deepEqual(
        diagnostics.filter(({ severity }) => severity !== 'note'),
        [],
      );
    }
  }
});

testInBrowser('a picture is painted into a bitmap', async (t) => {
  const files = { 'a.png': png({ width: 1, height: 1, colorType: 2, rows: [[255, 128, 0]] }) };
  const input = drawing(picture('a.png', FRAME));
  const { output } = await convertInBrowser(await openPage(t), input, { language: 'png' }, files);
  const { width, data } = await (await open(output)).pixels();
  t.deepEqual([...data.subarray(4 * (40 * width + 40)).subarray(0, 4)], [255, 128, 0, 255]);
});

testInBrowser('an EPS picture gets the warning about Ghostscript', async (t) => {
  const files = { 'a.eps': Buffer.from('%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n') };
  const input = drawing(picture('a.eps', FRAME));
  const { diagnostics } = await assertAsInNode(
    t,
    await openPage(t),
    input,
    { language: 'svg' },
    files,
  );
  t.regex(diagnostics[0].message, /showing EPS here needs Ghostscript/);
});

testInBrowser('packed data that is whole, cut, damaged or too long', async (t) => {
  const page = await openPage(t);
  const packed = gzipSync(fixture('shapes'));
  const cut = packed.subarray(0, -60);
  const damaged = packed.with(-6, packed.at(-6) ^ 1);
  const outcome = async (input, options) => {
    const found = await assertAsInNode(t, page, input, { language: 'svg', ...options });
    return found.output ? 'converted' : found.diagnostics[0].message;
  };
  t.is(await outcome(packed), 'converted');
  t.is(await outcome(cut), 'the gzip data is damaged or truncated');
  t.is(await outcome(cut, { salvage: true }), 'converted');
  t.is(await outcome(damaged), 'the gzip data is damaged or truncated');
  const tooLong = png({ width: 1, height: 1, colorType: 0, rows: [[1], [2]] });
  for (const [file, fault] of [
    [cut, /gzip data is truncated/],
    [damaged, /gzip data is damaged/],
    [tooLong, /PNG data is damaged/],
  ]) {
    const input = drawing(picture('a', FRAME));
    const { diagnostics } = await assertAsInNode(t, page, input, { language: 'svg' }, { a: file });
    t.regex(diagnostics[0].message, fault);
  }
});

testInBrowser(
  'a long PDF page, which is packed piece by piece, has the same content',
  async (t) => {
    const input = drawingOf(PLAIN_OBJECTS, 12_000);
    const found = await convertInBrowser(await openPage(t), input, { language: 'pdf' });
    const expected = await library.convert(input, { language: 'pdf' });
    const streamsOf = ({ output }) =>
      Array.from(output.toString('latin1').matchAll(/>>\nstream\n(.*?)\nendstream/gs), ([, data]) =>
        inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
      );
    t.true(streamsOf(expected).join('').length > 100_000);
    t.deepEqual(streamsOf(found), streamsOf(expected));
  },
);

testInBrowser('encodings are read as in Node', async (t) => {
  const page = await openPage(t);
  for (const [encoding, word] of [
    ['Latin-2', 'Łódź'],
    ['KOI8-R', 'схема'],
    ['windows-1251', 'схема'],
    ['cp437', 'Maß'],
    ['MacRoman', 'café'],
    ['EUC-JP', '図形'],
    ['Shift_JIS', '図形'],
    ['cp936', '图形'],
    ['EUC-KR', '도형'],
    ['Big5', '圖形'],
  ]) {
    const input = drawing(text(0, 0, iconv.encode(word, encoding).toString('latin1')));
    const { output } = await assertAsInNode(t, page, input, { language: 'json', encoding });
    t.is(JSON.parse(output).pages[0].objects[0].content, word);
  }
  const source = drawing(text(0, 0, utf8('𝛼 é'))).toString();
  for (const encoding of ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    const input = iconv.encode(source, encoding, { addBOM: true });
    const { output } = await assertAsInNode(t, page, input, { language: 'json' });
    t.is(JSON.parse(output).pages[0].objects[0].content, '𝛼 é');
  }
  const { diagnostics } = await assertAsInNode(t, page, fixture('arcs'), {
    language: 'svg',
    encoding: 'Klingon',
  });
  t.is(diagnostics[0].message, 'unknown encoding "Klingon"');
});

testInBrowser('a script includes what lies beside it, and nothing above', async (t) => {
  const page = await openPage(t);
  const files = { 'parts/step.doo': Buffer.from(FIRST_STEP) };
  const including = (path) => String.raw`\diagram_header { \title("T"); } \include("${path}");`;
  const options = { language: 'svg', fileName: 'in.doo' };
  t.truthy((await assertAsInNode(t, page, including('parts/step.doo'), options, files)).output);
  for (const path of ['../parts/step.doo', '/parts/step.doo']) {
    const { diagnostics } = await assertAsInNode(t, page, including(path), options, files);
    t.regex(diagnostics[0].message, /lies outside the drawing's folder/);
  }
});

testInBrowser('macro files and a fallback font are read through the host', async (t) => {
  const files = {
    'tex/paper.tex': Buffer.from(String.raw`\input{../defs}`),
    'defs.tex': Buffer.from(String.raw`\newcommand{\R}{\mathbb{R}}`),
    'extra.otf': readFileSync(join(ROOT, 'fonts', 'C059-Roman.otf')),
  };
  const input = drawing(text(0, 0, String.raw`$\\R$`, { flags: 2 }));
  const options = { language: 'pdf', macros: ['tex/paper.tex'], fallbackFont: ['extra.otf'] };
  t.deepEqual((await assertAsInNode(t, await openPage(t), input, options, files)).diagnostics, []);
});

testInBrowser('fills that touch leave no seam', async (t) => {
  const solid = { thickness: 0, fill: 20, fillColor: 0 };
  const input = drawing(box(0, 0, 607, 1200, solid), box(607, 0, 593, 1200, solid));
  const { output } = await convertInBrowser(await openPage(t), input, { language: 'png' });
  const { width, data } = await (await open(output)).pixels();
  const reds = Array.from({ length: 70 }, (_, x) => data[4 * (40 * width + 5 + x)]);
  t.deepEqual(new Set(reds), new Set([0]));
});

testInBrowser('with hard edges, a dot of one pixel shows wherever it lies', async (t) => {
  // A pixel is 15 units, so the dots take all positions within one.
  const places = Array.from({ length: 15 }, (_, step) => [
    151 * (step + 1),
    150 + ((4 * step) % 15),
  ]);
  const dots = places.map((place) => line(place, { cap: 1 }));
  const input = drawing(box(0, 0, 2550, 300, { thickness: 0 }), ...dots);
  const { output } = await convertInBrowser(await openPage(t), input, {
    language: 'png',
    smoothing: 1,
  });
  const { width, data } = await (await open(output)).pixels();
  const inked = [...data.keys()].filter((at) => at % 4 === 0 && data[at] === 0);
  const dotsShown = new Set(inked.map((at) => Math.round(((at / 4) % width) / 10)));
  t.is(dotsShown.size, places.length);
});

testInBrowser('a JPEG states its resolution, and a PNG may be transparent', async (t) => {
  const page = await openPage(t);
  const input = drawing(box(0, 0, 1200, 1200));
  const { output: jpeg } = await convertInBrowser(page, input, { language: 'jpeg', dpi: 300 });
  // JFIF: after its name and version come the unit, 1 for inches, and the two densities.
  const density = jpeg.indexOf('JFIF\0') + 7;
  t.deepEqual([...jpeg.subarray(density, density + 5)], [1, 1, 44, 1, 44]);

  const { output } = await convertInBrowser(page, input, { language: 'png', transparent: true });
  const { width, data } = await (await open(output)).pixels();
  t.is(data[4 * (40 * width + 40) + 3], 0);
});
