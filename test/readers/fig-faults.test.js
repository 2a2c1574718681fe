import { gzipSync } from 'node:zlib';
import test from 'ava';
import { convert, FigconvertError, read } from '../../src/index.ts';
import { box, drawing, HEADER, line, pageOf, text } from '../support/drawings.js';

const GOOD = box(0, 0, 1200, 1200);

/** Each odd record, what is said of it, and how many marks it still makes. */
const ODD_OBJECTS = [
  ['1 3 0 1 0 7 50 -1 -1 0.0 1 0.0 60 60 0 0 60 60 60 60', /drawn as a dot/, 1],
  [line([0, 0, 600, 600], { depth: 9999 }), /painted in that order all the same/, 1],
  [line([0, 0, 600, 600], { style: 9 }), /unknown line style 9/, 1],
  [line([0, 0, 600, 600], { forward: '77 0 1 60 120' }), /unknown arrow type 77/, 2],
  [line([0, 0, 600, 600], { forward: '1 1 1 0 0' }), /no usable size/, 1],
  [line([0, 0, 600, 600], { color: 99 }), /colour 99 is not defined/, 1],
  [line([0, 0, 'nan', 600]), /not a number; skipped/, 0],
  ['5 1 0 1 0 7 50 -1 -1 0.0 0 0 0 0 0.0 0.0 60 60 600 60 60 60', /coinciding points/, 1],
  ['0 32 #123456', /defined after the first object/, 0],
  ['-6', /closes no compound/, 0],
  [text(0, 0, 'x', { font: 99 }), /unknown PostScript font 99/, 1],
];

for (const [record, message, marks] of ODD_OBJECTS) {
  test(`one odd object costs a warning at its line: ${message.source}`, async (t) => {
    const source = drawing(GOOD, record, GOOD);
    const { diagnostics } = await read(source);
    t.is(diagnostics.length, 1);
    t.regex(diagnostics[0].message, message);
    t.true([12, 13].includes(diagnostics[0].line));
    t.is((await pageOf(source)).marks.length, 2 + marks);
  });
}

test('line style -1 is solid', async (t) => {
  const { figure } = await read(drawing(line([0, 0, 600, 0], { style: -1, dash: 4 })));
  t.deepEqual(figure.pages[0].objects[0].stroke.dash, undefined);
});

test('repeated warnings are counted', async (t) => {
  t.like((await read(drawing('-6', '-6', '-6'))).diagnostics, [{ line: 10, count: 3 }]);
});

test('a drawing with no objects gives an empty figure and a warning', async (t) => {
  const { output, diagnostics } = await convert(HEADER, { language: 'svg' });
  t.regex(String(output), /<\/svg>/);
  t.regex(diagnostics[0].message, /has no objects/);
});

const refusal = async (t, input, options) =>
  (await t.throwsAsync(read(input, options), { instanceOf: FigconvertError })).diagnostic;

test('a truncated file is an error with its line and a hint, unless it is salvaged', async (t) => {
  const cut = drawing(GOOD, GOOD).subarray(0, -12);
  const { message, line: at, hint, file } = await refusal(t, cut, { fileName: 'cut.fig' });
  t.deepEqual([file, at], ['cut.fig', 13]);
  t.regex(message, /^expected .*, found the end of the file/);
  t.regex(hint, /--salvage/);
  t.like((await read(cut, { salvage: true })).figure.pages[0].objects, [{ kind: 'rectangle' }]);
});

test('other files of the same suffix are named', async (t) => {
  t.regex((await refusal(t, 'MATLAB 5.0 MAT-file, Platform')).message, /a MATLAB figure/);
  t.regex((await refusal(t, 'fig-kiwi\x0f\0\0\0')).message, /a Figma design/);
  t.regex((await refusal(t, '')).message, /an empty file/);
});

test('a count that lies allocates nothing', async (t) => {
  const lying = '2 1 0 1 0 7 50 -1 -1 0.0 0 0 -1 0 0 2000000000\n0 0 60 60';
  t.regex((await refusal(t, drawing(lying))).message, /limit of 10,000,000 points|end of the file/);
});

test('past a limit, the refusal names it', async (t) => {
  t.regex(
    (await refusal(t, drawing(...Array(501).fill('6 0 0 0 0')))).message,
    /limit of 500 levels/,
  );
  const bomb = Buffer.concat(Array(17).fill(gzipSync(Buffer.alloc(2 ** 24, ' '))));
  t.regex((await refusal(t, bomb)).message, /limit of .* unpacking/);

  const endless = drawing(
    line([0, 0, 99_000_000, 0], { style: 1, dash: 1 }),
    box(0, 0, 99_000_000, 99_000_000, { fill: 58 }),
  );
  await t.throwsAsync(convert(endless, { language: 'gbx' }), {
    message: /limit of .* drawn one by one/,
  });
});

test('a polyline of a million points converts, and so do 100,000 objects', async (t) => {
  const zigzag = Array.from({ length: 2_000_000 }, (_, index) =>
    index % 2 === 0 ? index : (index * 37) % 1000,
  );
  const count = async (source, part) =>
    String((await convert(source, { language: 'svg' })).output).split(part).length - 1;
  t.true((await count(drawing(line(zigzag)), 'L')) >= 999_999);
  t.is(await count(drawing(Array(100_000).fill(GOOD).join('\n')), '<rect'), 100_000);
});
