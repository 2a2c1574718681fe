import { join } from 'node:path';
import test from 'ava';
import { inChromium } from '../support/chromium.js';
import { convertInto } from '../support/documents.js';
import { box, convertToText, drawing, fixture, FIXTURES, near, text } from '../support/drawings.js';
import { run, scratchFolder, testWith } from '../support/tools.js';

testWith(['xmllint'])('every fixture is well-formed, and so is awkward text', async (t) => {
  const awkward = drawing(
    '# a -- b -',
    text(0, 0, '</text>&\\002\\377'),
    text(0, 300, '"<$x$', { flags: 2 }),
  );
  for (const source of [...FIXTURES.map(fixture), awkward]) {
    t.is(await run(await convertInto(t, 'out.svg', source), 'xmllint', '--noout', 'out.svg'), '');
  }
});

test('it has its true size, and a layer for each depth', async (t) => {
  const svg = await convertToText(
    drawing(box(0, 0, 1200, 600, { depth: 10 }), box(0, 0, 600, 600)),
    'svg',
  );
  t.regex(svg, /width="72.45pt" height="36.45pt" viewBox="0 0 72.45 36.45"/);
  t.deepEqual(svg.match(/(?<=inkscape:groupmode="layer" inkscape:label=")[^"]*/g), [
    'depth 50',
    'depth 10',
  ]);
});

test('text is text, unless outlines are asked for', async (t) => {
  const source = drawing(text(0, 0, 'a < b', { font: 19, align: 1 }));
  t.regex(
    await convertToText(source, 'svg'),
    /<text .*text-anchor="middle".*Arial.*bold.*italic">a &lt; b<\/text>/,
  );
  const outlines = await convertToText(source, 'svg', { text: 'outlines' });
  t.regex(outlines, /aria-label="a &lt; b"><path/);
  t.notRegex(outlines, /<text/);
});

test('two figures share no id', async (t) => {
  const ids = async (width) =>
    (await convertToText(drawing(box(0, 0, width, 600, { fill: 44 })), 'svg')).match(/ id="[^"]*/g);
  const [first, second] = [await ids(600), await ids(900)];
  t.is(new Set([...first, ...second]).size, 4);
});

/** In thousandths of an em, from Adobe's metrics: the width of "AVA  To " in each font. */
const WIDTHS = [
  { font: 0, width: 3 * 722 + 611 + 500 + 3 * 250, align: 0 },
  { font: 20, width: 3 * 547 + 501 + 456 + 3 * 228, align: 1 },
  { font: 16, width: 3 * 667 + 611 + 556 + 3 * 278, align: 2, radians: 1 },
];

testWith(['chromium'])(
  'in Chromium, text holds its width and its anchor in any font',
  async (t) => {
    const source = drawing(
      ...WIDTHS.map((style) => text(0, 0, 'AVA  To ', { ...style, size: 20 })),
    );
    const svg = (await convertToText(source, 'svg')).replace(/<\?xml.*/, '');
    const folder = scratchFolder(t, {
      'page.html': `<style>text{font-family:monospace}</style>${svg}`,
    });
    const spans = await inChromium(t, join(folder, 'page.html'), () =>
      Array.from(globalThis.document.querySelectorAll('text'), (element) => {
        const anchor = Number(element.getAttribute('x'));
        const last = element.getNumberOfChars() - 1;
        return [
          element.getStartPositionOfChar(0).x - anchor,
          element.getEndPositionOfChar(last).x - anchor,
        ];
      }),
    );
    const expected = WIDTHS.map(({ width, align }) => {
      const length = (width * 20 * 0.9) / 1000;
      return [(-align / 2) * length, (1 - align / 2) * length];
    });
    near(t, spans, expected, 0.3);
  },
);

test('text is not stretched to a width that is only a guess', async (t) => {
  const hebrew = Buffer.from('שלום').toString('latin1');
  t.regex(await convertToText(drawing(text(0, 0, 'i')), 'svg'), /textLength="3"/);
  t.notRegex(await convertToText(drawing(text(0, 0, hebrew)), 'svg'), /textLength/);
});
