import test from 'ava';
import { convert } from '../../src/index.ts';
import { box, convertToText, drawing, line, text } from '../support/drawings.js';

const commands = async (source, language, options) =>
  (await convertToText(source, language, options)).match(
    /\\(qbezier|line|path|plot|putrule|thinlines|thicklines|rotatebox)\b[^%\n]*/g,
  );

test('latex uses \\line where it has the slope, and \\qbezier elsewhere', async (t) => {
  t.deepEqual(await commands(drawing(line([0, 600, 1200, 0])), 'latex'), [
    '\\thinlines',
    '\\line(2,1){72}}',
  ]);
  t.regex((await commands(drawing(line([0, 650, 1200, 0])), 'latex')).at(-1), /^\\qbezier\[\d+\]/);
});

test('-l and -w choose between the two line fonts', async (t) => {
  const pen = async (language, options) =>
    (await commands(drawing(line([0, 0, 1200, 0], { thickness: 3 })), language, options))[0];
  t.is(await pen('latex', { thinUpTo: 3 }), '\\thinlines');
  t.is(await pen('latex', { thinUpTo: 2 }), '\\thicklines');
  t.is(await pen('eepic', { twoLineWidths: true }), '\\thicklines');
  t.is(await pen('eepic', { thickFrom: 4 }), '\\thinlines');
});

test('-d and -t change the dashes', async (t) => {
  const dashed = drawing(line([0, 0, 1200, 0], { style: 1, dash: 4 }));
  const count = async (language, options) =>
    (await commands(dashed, language, options)).filter((command) => /line\(|path/.test(command))
      .length;
  t.deepEqual(
    [
      await count('latex', {}),
      await count('latex', { dashMagnification: 2 }),
      await count('eepic', { dashStretch: -35 }),
    ],
    [10, 5, 5],
  );
});

test("PiCTeX's -l, -p and -r", async (t) => {
  const source = drawing(line([0, 0, 1200, 700]), text(0, 0, 'x', { radians: 1 }));
  const output = await convertToText(source, 'pictex', {
    lineWidth: '2bp',
    plotSymbol: '*',
    noRotation: true,
  });
  t.regex(output, /\\linethickness=2bp .*\\setplotsymbol \(\{\*\}\)/);
  t.notRegex(output, /rotatebox/);
  await t.throwsAsync(convert(source, { language: 'pictex', lineWidth: '2' }), {
    message: /not a line width/,
  });
});

test("a drawing that would exceed TeX's memory is drawn more coarsely, with a warning", async (t) => {
  const rays = Array.from({ length: 400 }, (_, index) => line([0, 0, 6000, 50 + 13 * index]));
  const { diagnostics } = await convert(drawing(box(0, 0, 100, 100), ...rays), {
    language: 'epic',
  });
  t.regex(diagnostics[0].message, /more coarsely/);
});
