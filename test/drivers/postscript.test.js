import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { convert } from '../../src/index.ts';
import {
  article,
  buildDocument,
  convertInto,
  distill,
  firstPage,
  inkBoxes,
  textOf,
} from '../support/documents.js';
import { box, convertToText, drawing, fixture, FIXTURES, line, text } from '../support/drawings.js';
import { assertSamePicture } from '../support/pictures.js';
import { execute, run, scratchFolder, testWith } from '../support/tools.js';

const utf8 = (string) => Buffer.from(string).toString('latin1');
const RED_BOX = drawing(box(0, 0, 1200, 600, { thickness: 0, fill: 20, fillColor: 4 }));

test('the header follows the conventions', async (t) => {
  const source = drawing(box(0, 0, 1200, 600), text(100, 300, 'a', { font: 16 }));
  const eps = await convertToText(source, 'eps', { fileName: 'some/folder/in.fig' });
  t.deepEqual(eps.slice(0, eps.indexOf('%%BeginProlog')).trim().split('\n'), [
    '%!PS-Adobe-3.0 EPSF-3.0',
    '%%Title: in.fig',
    '%%Creator: figconvert',
    '%%BoundingBox: 0 0 73 37',
    '%%HiResBoundingBox: 0 0 72.975 36.975',
    '%%LanguageLevel: 2',
    '%%DocumentNeededResources: font Helvetica',
    '%%Pages: 1',
    '%%EndComments',
  ]);
  t.true(eps.endsWith('%%EOF\n'));
});

test("no text, comment or title of the author's becomes a DSC comment or a long line", async (t) => {
  const source = drawing(`#%EOF ${'x'.repeat(600)}`, text(0, 0, `${'%'.repeat(600)}\\351(`));
  const lines = (await convertToText(source, 'eps', { title: 'a\n%%EOF' })).split('\n');
  t.is(lines.filter((row) => row.startsWith('%%EOF') || row.startsWith('%%%')).length, 1);
  t.true(lines.every((row) => row.length <= 255));
});

testWith(['gs'])('nothing is cut off, and the box is within 1 bp of the ink', async (t) => {
  for (const name of FIXTURES) {
    const folder = await convertInto(t, 'out.eps', fixture(name), { showHiddenText: true });
    const [width, height] = /%%HiResBoundingBox: 0 0 (\S+) (\S+)/
      .exec(textOf(folder, 'out.eps'))
      .slice(1)
      .map(Number);
    const shift = ['-dNOEPS', '-c', '50 50 translate'];
    const [[left, bottom, right, top]] = await inkBoxes(folder, 'out.eps', ...shift);
    const margins = [left - 50, bottom - 50, width + 50 - right, height + 50 - top];
    t.true(
      margins.every((margin) => margin > -0.15 && margin < 1),
      `${name}: ${margins}`,
    );
  }
});

testWith(['gs', 'mutool'])('characters beyond Latin-1 print as they do in PDF', async (t) => {
  const source = drawing(
    text(0, 0, utf8("Łódź — Привет, λόγος 'é' -"), { size: 24 }),
    line([0, 200, 3000, 200]),
  );
  const folder = await convertInto(t, 'out.eps', source);
  await distill(folder, 'out.eps');
  assertSamePicture(
    t,
    await firstPage(await convertInto(t, 'out.pdf', source)),
    await firstPage(folder),
  );
});

testWith(['latex', 'dvips', 'gs', 'pdftotext', 'psfrag.sty'])(
  'psfrag replaces a label',
  async (t) => {
    const source = drawing(
      box(0, 0, 2400, 600),
      text(200, 300, 'old (tag)'),
      text(1400, 300, '$x$', { flags: 2 }),
    );
    const folder = await convertInto(t, 'figure.eps', source);
    const body = String.raw`\psfrag{old (tag)}{first}\psfrag{$x$}{second}\includegraphics{figure.eps}`;
    await buildDocument(folder, 'latex', article(String.raw`\usepackage{graphicx,psfrag}`, body));
    const words = await run(folder, 'pdftotext', 'out.pdf', '-');
    t.regex(words, /first\s+second/);
    t.notRegex(words, /tag/);
  },
);

test('-A adds a preview of one bit for each point', async (t) => {
  const black = drawing(box(0, 0, 1200, 600, { thickness: 0, fill: 20, fillColor: 0 }));
  const eps = await convertToText(black, 'eps', { asciiPreview: true });
  t.true(
    eps.includes(
      `%%EndComments\n%%BeginPreview: 72 36 1 36\n${`% ${'ff'.repeat(9)}\n`.repeat(36)}%%EndPreview\n`,
    ),
  );
});

for (const [option, kind] of [
  ['tiffPreview', /PBM raw, 72 by 36/],
  ['colorPreview', /PPM raw, 72 by 36/],
]) {
  testWith(['tifftopnm', 'pnmfile', 'gs'])(
    `${option} makes a DOS EPS file with a TIFF`,
    async (t) => {
      const file = Buffer.from(
        (await convert(RED_BOX, { language: 'eps', [option]: true })).output,
      );
      const section = (at) =>
        file.subarray(file.readUInt32LE(at)).subarray(0, file.readUInt32LE(at + 4));
      t.is(String(section(4)), await convertToText(RED_BOX, 'eps'));

      const folder = scratchFolder(t, { 'out.eps': file, 'preview.tif': section(20) });
      const { bytes } = await execute('tifftopnm', ['preview.tif'], { cwd: folder });
      writeFileSync(join(folder, 'preview.pnm'), bytes);
      t.regex(await run(folder, 'pnmfile', 'preview.pnm'), kind);
      t.is((await inkBoxes(folder, 'out.eps')).length, 1);
    },
  );
}
