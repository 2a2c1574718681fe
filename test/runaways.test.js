// Small inputs that ask for very much. What they may cost is counted, so no test here needs a clock.

import { gzipSync } from 'node:zlib';
import test from 'ava';
import { Budget } from '../src/budget.ts';
import { simplePolygons } from '../src/geometry/areas.ts';
import { convert, FigconvertError } from '../src/index.ts';
import { png } from './images/pictures.js';
import { box, convertToText, drawing, hostWith, line, picture, text } from './support/drawings.js';

const { raw } = String;
const numbered = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const label = (source, y = 0) => text(0, y, source.replaceAll('\\', '\\\\'), { flags: 2 });

/** Park and Miller's generator. */
function noise(count, limit) {
  let state = 1;
  return numbered(count, () => (state = (state * 48_271) % 2_147_483_647) % limit);
}

const refuses = (t, source, options, work) =>
  t.throwsAsync(convert(source, options), {
    instanceOf: FigconvertError,
    message: new RegExp(`^more than the limit of [\\d,]+ (steps|bytes) .* mostly for ${work}`),
  });

test('a budget grows with its input, and a copy spends on its own', (t) => {
  // 50,000,000 steps, and 200 for each byte.
  const budget = new Budget(1000);
  budget.spend('folding', 200_000);
  budget.copy().spend('painting', 50_000_000);
  t.throws(() => budget.copy().spend('painting', 50_000_001), {
    message: /limit of 50,200,000 steps .* painting pixels/,
  });
});

const RUNAWAY_LABELS = [
  raw`$\begin{alignedat}{100000000}a\end{alignedat}$`,
  raw`$\begin{alignat*}{100000000}a\end{alignat*}$`,
  raw`$\begin{array}{*{100000000}{c}}a\end{array}$`,
  raw`\def\a{x+x+x+x+x+}\def\b{\a\a\a\a\a\a\a\a\a\a}\def\c{\b\b\b\b\b\b\b\b\b\b}$\c\c\c\c\c\c\c\c\c\c x$`,
];

for (const source of RUNAWAY_LABELS) {
  test(`a runaway label costs only itself: ${source.slice(0, 20)}`, async (t) => {
    const { output, diagnostics } = await convert(drawing(label(source), label('$y^2$', 600)), {
      language: 'svg',
    });
    t.is(diagnostics.length, 1);
    t.like(diagnostics[0], { severity: 'warning', line: 10 });
    t.regex(diagnostics[0].message, /drawn as its source: more than the limit of/);
    t.regex(String(output), /<path/);
  });
}

test('a long text as outlines is refused', (t) => {
  const source = drawing(text(0, 0, 'Wide text '.repeat(2000), { size: 2000 }));
  return refuses(t, source, { language: 'gbx' }, 'the points');
});

test('a long line in a loop is refused', (t) => {
  const sum = `var x = 1${'+1'.repeat(20_000)}`;
  const script = ['point(A){0,0}', 'beginLoop 100000', sum, 'endLoop'].join('\n');
  return refuses(t, script, { language: 'svg' }, 'running the script');
});

test('a drawing that unpacks a thousandfold is refused', (t) => {
  const packed = gzipSync(drawing('#\n'.repeat(10_000_000), box(0, 0, 9, 9)));
  return refuses(t, packed, { language: 'svg' }, 'unpacking');
});

test('a bitmap that would take minutes to paint is refused', (t) => {
  const layers = numbered(500, (n) => box(n, n, 60_000, 60_000, { fill: 41 + (n % 22) }));
  return refuses(t, drawing(...layers), { language: 'png' }, 'painting pixels');
});

const SIDE = 300;
const samples = noise(SIDE * SIDE, 256);
const PHOTO = png({
  width: SIDE,
  height: SIDE,
  colorType: 0,
  rows: numbered(SIDE, (row) => samples.slice(row * SIDE, (row + 1) * SIDE)),
});
const host = hostWith({ 'photo.png': PHOTO, './photo.png': PHOTO });
const album = (copies) =>
  drawing(
    ...numbered(copies, (n) =>
      picture(n % 2 === 0 ? 'photo.png' : './photo.png', [n * 75, 0, n * 75 + 4500, 4500]),
    ),
  );

for (const language of ['eps', 'ps', 'pstex', 'pdf', 'svg', 'tk', 'ptk']) {
  test(`${language} stores a picture once, however often it shows`, async (t) => {
    const sizeOf = async (copies) =>
      (await convert(album(copies), { language, host })).output.length;
    // Placing a picture takes a few hundred bytes, and this one has 90,000.
    t.true((await sizeOf(600)) - (await sizeOf(1)) < 600 * 500);
  });
}

for (const language of ['emf', 'cgm']) {
  test(`${language}, which cannot, names the limit`, async (t) => {
    await t.notThrowsAsync(convertToText(album(2), language, { host }));
    await refuses(t, album(600), { language, host }, 'pictures written pixel by pixel');
  });
}

test('the work on a tangled fill goes with its crossings', (t) => {
  const workFor = (corners) => {
    const values = noise(2 * corners, 1000);
    const polygon = numbered(corners, (n) => ({ x: values[2 * n], y: values[2 * n + 1] }));
    let work = 0;
    simplePolygons({ polygons: [polygon] }, [], (amount) => (work += amount));
    return work;
  };
  // Four times the corners make 16 times the crossings. A look at each edge for each would make 64.
  t.true(workFor(400) / workFor(100) < 24);
});

test('a fill with millions of crossings is refused', (t) => {
  const corners = noise(8000, 9000);
  const tangle = line([...corners, ...corners.slice(0, 2)], { kind: 3, fill: 20, fillColor: 0 });
  return refuses(t, drawing(tangle), { language: 'gbx' }, 'cutting shapes apart');
});

const RUNAWAY_PICTURES = [
  raw`\def\a{\a}\a`,
  raw`\def\a{\a\a}\a`,
  raw`\def\a#1{\a{#1#1}}\tlabel(0,0){\a x}`,
  raw`\loop\iftrue\point{(0,0)}\repeat`,
  raw`\mfploop\endmfploop`,
  raw`\setrender{\lines{(0,0)}}\everyendmfpic{\endmfpic}`,
  raw`\function{0,30000,.0001}{x}`,
  raw`\grid{.0001,.0001}`,
  raw`\fdef{f}{n}{if n<1: 1 else: f(n-1)+f(n-1) fi}\point{(0,f(50))}`,
  raw`\store{p}\lines{(0,0),(1,1)}\mfploop\store{p}\mfobj{p--p}\endmfploop`,
];

for (const body of RUNAWAY_PICTURES) {
  test.serial(`a runaway mfpic picture is refused: ${body}`, (t) =>
    refuses(
      t,
      raw`\mfpic{0}{1}{0}{1}${body}\endmfpic`,
      { language: 'svg' },
      '(running|reading|the points)',
    ),
  );
}
