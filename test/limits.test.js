// The limits that are quick to reach, each at its stated value and one above.

import test from 'ava';
import { convert, FigconvertError } from '../src/index.ts';
import { box, drawing, text } from './support/drawings.js';

const { raw } = String;
const numbered = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const label = (source) => drawing(text(0, 0, source.replaceAll('\\', '\\\\'), { flags: 2 }));
const diagram = (before, statements) =>
  raw`\diagram_header { } ${before} \step { \square(a, b, c, d); ${statements} }`;
const script = (line) => `paper{units(1mm), xrange(0,9), yrange(0,9)}\npoint(A){0,0}\n${line}\n`;

const chainOfIncludes = (depth) => ({
  readFile(path) {
    const level = Number(/\d+/.exec(path)?.[0]);
    return Buffer.from(level < depth ? raw`\include(part${level + 1});` : '');
  },
});

/** Each limit, and the arguments of a conversion that has so many of it. */
const REFUSING = [
  [
    500,
    'levels of nested groups',
    (count) => [
      drawing(...Array(count).fill('6 0 0 0 0'), box(0, 0, 9, 9), ...Array(count).fill('-6')),
    ],
  ],
  [
    10_000,
    'pages',
    (count) => [JSON.stringify({ version: 1, pages: Array(count).fill({ objects: [] }) })],
  ],
  [
    32,
    'levels of included files',
    (count) => [diagram(raw`\include(part1);`, ''), { host: chainOfIncludes(count) }],
  ],
  [
    200,
    'levels of macros',
    (count) => {
      const macro = (index) =>
        raw`\define \m${index} { ${index + 1 < count ? `\\m${index + 1}` : ''} }`;
      return [diagram(numbered(count, macro).join('\n'), raw`\m0`)];
    },
  ],
  [100_000, 'characters in one line', (count) => [script(`var x = 1${' '.repeat(count - 11)}+1`)]],
  [
    5000,
    'vertices, edges, faces and labels',
    // The square has four vertices and four edges.
    (count) => [diagram('', numbered(count - 8, (n) => raw`p${n} = \middle(a, b);`).join('\n'))],
  ],
];

for (const [limit, what, conversion] of REFUSING) {
  const run = (count) => {
    const [source, options] = conversion(count);
    return convert(source, { language: 'pdf', ...options });
  };
  test(`${limit} ${what} convert, and one more is refused`, async (t) => {
    await t.notThrowsAsync(run(limit));
    await t.throwsAsync(run(limit + 1), {
      instanceOf: FigconvertError,
      message: new RegExp(`limit of ${limit.toLocaleString('en')} ${what}`),
    });
  });
}

/** A label a little below each limit, and one a little above. */
const LABELS = {
  '20,000 tokens': [19_900, 20_100].map((count) => `x${raw`\relax`.repeat(count)}`),
  '60 levels': [59, 61].map((count) => `${'{'.repeat(count)}x${'}'.repeat(count)}`),
  '10,000 parts': [4000, 5000].map((count) => `$${'.'.repeat(count)}$`),
  // An m of Computer Modern at 12 pt is about 10 pt wide.
  '16,384 points': [1500, 1800].map((count) => 'm'.repeat(count)),
};

for (const [limit, [below, above]] of Object.entries(LABELS)) {
  test(`a label is typeset below ${limit}, and drawn as its source above`, async (t) => {
    const svg = (source) => convert(label(source), { language: 'svg' });
    t.deepEqual((await svg(below)).diagnostics, []);
    t.regex((await svg(above)).diagnostics[0].message, new RegExp(`its source: .* ${limit}`));
  });
}
