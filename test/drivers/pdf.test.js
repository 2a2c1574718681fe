import { readFileSync } from 'node:fs';
import test from 'ava';
import { convert, languages } from '../../src/index.ts';
import {
  article,
  buildDocument,
  convertInto,
  firstPage,
  inkBoxes,
  pageSizes,
} from '../support/documents.js';
import {
  box,
  convertToText,
  drawing,
  fixture,
  FIXTURES,
  hostWith,
  near,
  text,
} from '../support/drawings.js';
import { colorAt } from '../support/pictures.js';
import { readPdf } from '../support/read-back/pdf-and-eps.js';
import { run, testWith } from '../support/tools.js';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
const utf8 = (string) => Buffer.from(string).toString('latin1');
const SOLID = { thickness: 0, fill: 20, fillColor: 4 };

testWith(['qpdf', 'pdffonts'])(
  'the file is sound, and every font is an embedded subset',
  async (t) => {
    const folder = await convertInto(t, 'out.pdf', fixture('fonts'));
    t.regex(await run(folder, 'qpdf', '--check', 'out.pdf'), /No syntax or stream encoding errors/);
    const fonts = (await run(folder, 'pdffonts', 'out.pdf')).trim().split('\n').slice(2);
    t.is(fonts.length, 35);
    for (const font of fonts) t.regex(font, /^[A-Z]{6}\+\S+ +Type 1C +Custom +yes yes yes/);
  },
);

testWith(['pdftotext'])('text can be copied in Latin, Greek, Cyrillic and Symbol', async (t) => {
  const lines = ['Grüße (Łódź) \\\\', 'Καλημέρα', 'Привет'];
  const records = lines.map((line, row) => text(0, 400 * row, utf8(line)));
  const folder = await convertInto(
    t,
    'out.pdf',
    drawing(...records, text(0, 1200, 'abc\\245', { font: 32 })),
  );
  const copied = await run(folder, 'pdftotext', 'out.pdf', '-');
  t.deepEqual(copied.trim().split(/\n+/), ['Grüße (Łódź) \\', 'Καλημέρα', 'Привет', 'αβχ∞']);
});

testWith(['pdftotext', 'pdffonts'])(
  'a face with more glyphs than one font holds gets a second',
  async (t) => {
    const range = (first, count) =>
      String.fromCodePoint(...Array.from({ length: count }, (_, at) => first + at));
    const letters = range(0xd8, 30) + range(0x100, 48) + range(0x410, 64);
    const folder = await convertInto(t, 'out.pdf', drawing(text(0, 0, utf8(letters))));
    t.is((await run(folder, 'pdftotext', 'out.pdf', '-')).trim(), letters);
    t.is((await run(folder, 'pdffonts', 'out.pdf')).match(/NimbusRoman/g).length, 2);
  },
);

testWith(['pdftotext', 'pdffonts', DEJAVU])('a fallback font is embedded too', async (t) => {
  const options = {
    fallbackFont: ['own.ttf'],
    host: hostWith({ 'own.ttf': readFileSync(DEJAVU) }),
  };
  const folder = await convertInto(t, 'out.pdf', drawing(text(0, 0, utf8('one ენა two'))), options);
  t.regex(await run(folder, 'pdffonts', 'out.pdf'), /\+DejaVuSans /);
  t.is((await run(folder, 'pdftotext', 'out.pdf', '-')).trim(), 'one ენა two');
});

testWith(['gs', 'pdfinfo'])('the page is within 1 bp of the ink of each fixture', async (t) => {
  for (const name of FIXTURES) {
    const folder = await convertInto(t, 'out.pdf', fixture(name), {
      border: 20,
      showHiddenText: true,
    });
    const [[width, height]] = await pageSizes(folder);
    const [ink] = await inkBoxes(folder, 'out.pdf');
    const margins = [ink[0], ink[1], width - ink[2], height - ink[3]];
    t.true(
      margins.every((margin) => margin > 19.9 && margin < 21),
      `${name}: ${margins}`,
    );
  }
});

test('a long page, which is packed in pieces, has every mark in its place', async (t) => {
  const steps = Array.from({ length: 1777 }, (_, index) => index);
  const input = drawing(...steps.map((step) => box(50 * step, 0, 25, 25)));
  const { output } = await convert(input, { language: 'pdf' });
  const { marks } = readPdf(output.toString('latin1'));
  const starts = marks.map(({ path }) => path[0].points[0][0]);
  // 50 units are 3 bp.
  near(
    t,
    starts.map((x) => x - starts[0]),
    steps.map((step) => 3 * step),
    0.011,
  );
});

test('a pattern is one tiling, however often it is used', async (t) => {
  const pdf = await convertToText(
    drawing(box(0, 0, 600, 600, { fill: 47 }), box(900, 0, 600, 600, { fill: 47 })),
    'pdf',
  );
  t.is(pdf.match(/\/PatternType 1/g).length, 1);
});

test('the version, the title and the date are as asked, and no date is written otherwise', async (t) => {
  const source = drawing(box(0, 0, 600, 600));
  const plain = await convertToText(source, 'pdf');
  t.regex(plain, /^%PDF-1\.4\n/);
  t.notRegex(plain, /Date|Title/);
  const marked = await convertToText(source, 'pdf', {
    pdfVersion: '2.0',
    title: 'é',
    date: new Date(86_400_000),
  });
  t.regex(marked, /^%PDF-2\.0\n/);
  t.regex(marked, /\/Title<feff00e9>\/CreationDate\(D:19700102000000Z\)/);
  t.regex(marked, /\/ID\[/);
});

testWith(['pdflatex'])('pdflatex includes it without a warning', async (t) => {
  const folder = await convertInto(t, 'figure.pdf', fixture('pipeline'));
  const body = String.raw`\noindent\includegraphics{figure.pdf}`;
  t.notRegex(
    await buildDocument(folder, 'pdflatex', article(String.raw`\usepackage{graphicx}`, body)),
    /warning/i,
  );
});

testWith(['mutool'])('-g paints the whole sheet', async (t) => {
  const options = { wholePage: true, paper: 'A7', background: 'gold' };
  const folder = await convertInto(t, 'out.pdf', drawing(box(0, 0, 600, 600)), options);
  t.is(colorAt(await firstPage(folder), 1, 1), '#ffd700');
});

testWith(['gs'])('--overlays adds a depth on each page, deepest first', async (t) => {
  const source = drawing(
    box(1200, 0, 1200, 1200, { ...SOLID, depth: 10 }),
    box(0, 0, 1200, 1200, SOLID),
  );
  const boxes = await inkBoxes(
    await convertInto(t, 'out.pdf', source, { overlays: true }),
    'out.pdf',
  );
  t.is(boxes.length, 2);
  near(
    t,
    boxes,
    [
      [0, 0, 72, 72],
      [0, 0, 144, 72],
    ],
    0.1,
  );
});

test('every language gives the same bytes twice', async (t) => {
  for (const { name } of languages()) {
    const once = () => convert(fixture('pipeline'), { language: name });
    t.deepEqual((await once()).output, (await once()).output, name);
  }
});
