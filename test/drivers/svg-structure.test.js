import test from 'ava';
import { render } from '../../src/index.ts';
import { convertInto } from '../support/documents.js';
import { box, convertToText, drawing, group, line, text, utf8 } from '../support/drawings.js';
import { readSvg } from '../support/read-back/svg.js';
import { execute, run, testWith } from '../support/tools.js';

const svgOf = (...records) => convertToText(drawing(...records), 'svg');
const square = (options) => box(0, 0, 600, 600, options);
const stroke = (options) => line([0, 0, 600, 300], options);
const ARROW = stroke({ forward: '1 1 1 60 120' });
const named = (comment) => `# ${utf8(comment)}\n${square()}`;

/** The elements, with each group's members in brackets after its id. Layers are called `layer`. */
function outlineOf(svg) {
  const words = Array.from(svg.matchAll(/<(\/g|g|rect|path|text)\b([^>]*)>/g), ([, name, rest]) => {
    if (name === '/g') return ')';
    if (name !== 'g') return name;
    return `${rest.includes('"layer"') ? 'layer' : (/ id="(.*?)"/.exec(rest)?.[1] ?? '')}(`;
  });
  return words.join(' ').replaceAll('( ', '(').replaceAll(' )', ')');
}

const idsIn = (svg) => svg.match(/(?<=<g id=")[^"]*(?="(?! inkscape))/g) ?? [];
const commentsIn = (svg) => svg.match(/(?<=<!-- ).*(?= -->)/g) ?? [];
const rootOf = (svg) => /<svg[^>]*>/.exec(svg)[0];

test('groups nest, and take their ids from their comments', async (t) => {
  const svg = await svgOf('# cart', group(square(), '# front wheel', group(stroke(), stroke())));
  t.regex(outlineOf(svg), /^layer\(cart\((rect )?front-wheel\(path path\)( rect)?\)\)$/);
});

test('a group of one object needs a comment to be kept', async (t) => {
  t.is(outlineOf(await svgOf(group(group(ARROW)))), 'layer(path path)');
  t.is(outlineOf(await svgOf(group(group(square(), square())))), 'layer((rect rect))');
  t.is(outlineOf(await svgOf('# one', group(square()))), 'layer(one(rect))');
  t.is(outlineOf(await svgOf('# arrow', ARROW)), 'layer(arrow(path path))');
});

test('depths split a group, whose comment is written once', async (t) => {
  const parts = group(square({ depth: 60 }), text(0, 0, 'a', { depth: 40 }));
  const svg = await svgOf('# The pump!', parts, stroke());
  t.is(outlineOf(svg), 'layer(The-pump(rect)) layer(path) layer(The-pump-2(text))');
  t.deepEqual(commentsIn(svg), ['The pump!']);
});

test('a comment stays unless the id says it all', async (t) => {
  const svg = await svgOf(named('left wheel'), '# axle', named('of steel'), named('***'));
  t.deepEqual(idsIn(svg), ['left-wheel', 'axle']);
  t.deepEqual(commentsIn(svg), ['axle', 'of steel', '***']);
});

const IDS = [
  ['', undefined],
  ['-- "a" <b> & \'c\' --', 'a-b-c'],
  ['2nd floor', '_2nd-floor'],
  ['Größe: 5 µm', 'Größe-5-μm'],
  ['насос № 1', 'насос-No-1'],
  ['\u0301泵 😀', '泵'],
  ['x'.repeat(5000), 'x'.repeat(40)],
  [`a${'𠀀'.repeat(50)}`, `a${'𠀀'.repeat(39)}`],
  ['fig 1 depth50', '_fig-1-depth50'],
  ['v', 'v'],
  ['v 2', 'v-2'],
  ['v', 'v-3'],
  ['v 3', 'v-3-2'],
];
const AWKWARD = drawing(...IDS.map(([comment]) => named(comment)));

test('any comment makes a legal id of its own, or none', async (t) => {
  t.deepEqual(idsIn(await convertToText(AWKWARD, 'svg')), IDS.map(([, id]) => id).filter(Boolean));
});

testWith(['xmllint'])('libxml2 takes those ids', async (t) => {
  // It checks xml:id for uniqueness and syntax, but by an edition of XML that ends at U+FFFF.
  const svg = (await convertToText(AWKWARD, 'svg'))
    .replaceAll(' id=', ' xml:id=')
    .replaceAll('𠀀', '泵');
  t.like(await execute('xmllint', ['--noout', '-'], { input: svg }), { status: 0, stderr: '' });
});

test('many equal comments are numbered through', async (t) => {
  const count = 20_000;
  const ids = idsIn(await svgOf(Array(count).fill(named('v')).join('\n')));
  t.is(new Set(ids).size, count);
  t.is(ids.at(-1), `v-${count}`);
});

testWith(['rsvg-convert'])('librsvg reads the deepest nesting that Fig may have', async (t) => {
  let nested = square();
  for (let level = 0; level < 499; level++) nested = `# level\n${group(square(), nested)}`;
  const folder = await convertInto(t, 'out.svg', drawing(nested));
  await t.notThrowsAsync(run(folder, 'rsvg-convert', '-o', 'out.png', 'out.svg'));
});

test('what most elements share is stated once', async (t) => {
  const red = square({ color: 4, thickness: 2 });
  const blue = square({ color: 1, thickness: 2 });
  const words = text(0, 0, 'a', { font: 16, size: 20 });
  const svg = await svgOf(red, red, red, red, group(blue, blue), words, words);
  t.regex(rootOf(svg), /stroke="#ff0000" stroke-width="0.9" font-size="18" font-family=".*Arial/);
  t.regex(svg, /<g stroke="#0000ff">/);
  t.notRegex(svg, /<rect[^>]*stroke|<text[^>]*font/);
});

test('a named group states what it can, so that a rule for its id has an effect', async (t) => {
  const svg = await svgOf(square(), square(), '# odd', square({ color: 4 }));
  t.regex(svg, /<g id="odd" stroke="#ff0000">\n<rect(?![^>]*stroke)/);
});

test('a shared pen reaches no text, glyph, fill, pattern or solid line', async (t) => {
  const dashed = stroke({ style: 1, dash: 4, cap: 1, join: 1 });
  const others = [text(0, 0, 'a'), text(0, 0, 'a', { font: 32 }), square({ fill: 44 })];
  const svg = await svgOf(...Array(9).fill(dashed), ...others);
  t.regex(rootOf(svg), /stroke="#000000".*stroke-linecap="round".*stroke-dasharray="\d/);
  t.is(svg.match(/<text[^>]* stroke="none"/g).length, 2);

  // A pattern's content inherits as a group's does.
  const { marks } = readSvg(svg.replace(/(?<=<\/?)pattern/g, 'g'));
  const filled = marks.filter(({ fill }) => fill?.startsWith('#'));
  t.deepEqual(
    filled.map(({ pen }) => pen),
    [undefined, undefined],
  );
  // The pattern's lines, and the outline of the square.
  const solid = marks.filter(({ pen }) => pen?.dash.length === 0);
  t.deepEqual(
    solid.map(({ pen }) => `${pen.cap} ${pen.join}`),
    ['butt miter', 'butt miter'],
  );
});

async function titleOf(comments, fileName) {
  const { output } = await render(
    { comments, pages: [{ objects: [] }] },
    { language: 'svg', fileName },
  );
  return /<svg[^>]*>\s*<title>(.*)<\/title>/.exec(Buffer.from(output).toString())?.[1];
}

test('the title is the first comment', async (t) => {
  t.is(await titleOf(['', '=====', ' R&D <1>\u0001', 'more'], 'a.fig'), 'R&amp;D &lt;1&gt;');
});

test('without a comment of the author, the title is the bare name, if there is one', async (t) => {
  t.is(await titleOf([], '/home/me/pump.v2.fig'), 'pump.v2');
  t.is(await titleOf([], 'C:\\figures\\a&b\n.fig.gz'), 'a&amp;b');
  t.is(await titleOf([], 'caf\udce9.fig'), 'café');
  t.is(await titleOf(['Generated by graphviz', 'Pages: 1'], 'net.fig'), 'net');
  t.is(await titleOf([], undefined), undefined);
});
