import test from 'ava';
import { convertInto } from '../support/documents.js';
import { box, convertToText, drawing, fixture, FIXTURES, text } from '../support/drawings.js';
import { run, testWith } from '../support/tools.js';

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
