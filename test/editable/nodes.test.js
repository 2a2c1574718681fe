import test from 'ava';
import {
  arrow,
  block,
  box,
  circle,
  diagram,
  editable,
  filled,
  group,
  label,
  line,
  oval,
  polygon,
  state,
  statements,
  text,
} from '../support/diagrams.js';

const r = String.raw;
const namesIn = (code) =>
  Array.from(code.join('\n').matchAll(/ \(([^()]+)\) at /g), ([, name]) => name);

test('a labelled box is one node, and like boxes share a style', async (t) => {
  const code = await editable(diagram(block(2, 1, 'A'), block(6, 1, 'B')));
  t.true(code.includes('block/.style={draw, minimum width=2cm, minimum height=1cm}'));
  t.true(code.includes(r`\node[block] (A) at (2,1) {A};`));
  t.true(code.includes(r`\node[block] (B) at (6,1) {B};`));
});

for (const [name, shape, options] of [
  ['a rounded box', box(2, 1, { cornerRadius: 4 }), /draw, rounded corners,/],
  [
    'a box drawn as a polygon',
    polygon([1, 0.5, 3, 0.5, 3, 1.5, 1, 1.5]),
    /minimum width=2cm, minimum height=1cm/,
  ],
  ['a circle', circle(2, 1, 0.5), /circle, draw, minimum size=1cm/],
  ['an ellipse', oval(2, 1, 1, 0.5), /ellipse, draw, minimum width=2cm, minimum height=1cm/],
  ['a turned ellipse', oval(2, 1, 0.5, 1, { angle: 90 }), /minimum width=2cm, minimum height=1cm/],
  ['a diamond', polygon([1, 1, 2, 0.5, 3, 1, 2, 1.5]), /diamond, draw, .*aspect=2/],
]) {
  test(`${name} with a label is one node`, async (t) => {
    const [node, ...rest] = await statements(shape, label(2, 1, 'A'));
    t.regex(node, /^\\node\[.*\] \(A\) at \(2,1\) \{A\};$/);
    t.regex(node, options);
    t.deepEqual(rest, []);
  });
}

for (const [name, shapes] of [
  ['a bow tie', [polygon([1, 0.5, 3, 1.5, 3, 0.5, 1, 1.5])]],
  ['a tilted ellipse', [oval(2, 1, 1, 0.5, { angle: 30 })]],
  ['a box that hides the label', [box(2, 1, { depth: 10, ...filled('#ffffff') })]],
  [
    'a box with a red line between it and the label',
    [box(2, 1), line([0, 1, 4, 1], { depth: 45, stroke: { color: '#ff0000', width: 2 } })],
  ],
]) {
  test(`${name} stays a plain shape`, async (t) => {
    t.deepEqual(namesIn(await statements(shapes, label(2, 1, 'A'))), []);
  });
}

test('several lines are one label', async (t) => {
  const code = await statements(box(2, 1), text(2, 1.1, 'read'), text(2, 0.68, 'input'));
  t.is(code.length, 1);
  t.regex(code[0], /align=center.*\{read\\\\input\};$/);
});

test('a line that starts with a bracket is not taken for the argument of a break', async (t) => {
  const [node] = await statements(box(2, 1), text(2, 1.1, 'list'), text(2, 0.68, '[i]'));
  t.true(node.endsWith(r`{list\\{[i]}};`));
});

test('a letter and its index are one label', async (t) => {
  const letter = text(2, 0.9, 'R', { align: 'right' });
  const [node] = await statements(
    box(2, 1),
    letter,
    text(2, 0.84, '1', { align: 'left', size: 7 }),
  );
  t.true(node.endsWith(r`(R1) at (2,1) {R\textsubscript{1}};`));
});

test('a double circle is one node', async (t) => {
  const code = await editable(diagram(circle(2, 1, 0.6), state(2, 1, 'q')));
  t.regex(code, /double, double distance=2\.5pt/);
  t.regex(code, /minimum size=1\.1cm.* \(q\) at \(2,1\) \{q\};/);
  t.notRegex(code, /circle\[/);
});

test('two circles on a coloured ground stay two, since a double line would be white inside', async (t) => {
  const ground = box(2, 1, { width: 3, height: 2, depth: 60, ...filled('#ff0000') });
  t.notRegex(await editable(diagram(ground, circle(2, 1, 0.6), state(2, 1, 'q'))), /double/);
});

test('a shape without a label is a node only if a line leads to it', async (t) => {
  t.deepEqual(await statements(circle(2, 1, 0.5)), [r`\draw (2,1) circle[radius=0.5];`]);
  t.is(
    (await statements(circle(2, 1, 0.5), arrow([0, 1, 1.5, 1])))[1],
    r`\draw[->] (0,1) -- (junction1);`,
  );
});

test('a name comes from the comment before the label', async (t) => {
  const commented = block(2, 1, 'A', { comments: ['plant'] });
  const grouped = group(block(5, 1, 'B'), { comments: ['The left pump'] });
  t.deepEqual(namesIn(await statements(commented, grouped)), ['plant', 'the-left-pump']);
});

test('a name says what the label does, as briefly as tells it from the others', async (t) => {
  const labels = [
    [r`$C(s)$`, 'C'],
    [r`$q_0$`, 'q0'],
    [r`$\alpha$`, 'alpha'],
    [r`\textbf{Read} the input`, 'read-the-input'],
    ['Flow ID: A', 'flow-id-a'],
    ['Flow ID: B', 'flow-id-b'],
    [r`$A'$`, 'Ap'],
    ['Caf\u00e9', 'cafe'],
    ['42', 'n42'],
    ['$+$', 'plus'],
    ['?!', 'block1'],
  ];
  const blocks = labels.map(([content], index) => [
    box(2 + 4 * index, 1, { width: 3.5 }),
    label(2 + 4 * index, 1, content, { tex: true }),
  ]);
  t.deepEqual(
    namesIn(await statements(...blocks)),
    labels.map(([, name]) => name),
  );
});

test('names are legal and unique, whatever the comments and labels hold', async (t) => {
  const awkward = [
    'a',
    'a',
    'a-2',
    'a.b',
    'a,b',
    '(a)',
    'x:1',
    '%',
    'a -| b',
    'intersection',
    '\u65e5',
    'a'.repeat(500),
  ];
  const blocks = awkward.flatMap((word, index) => [
    ...block(2 + 3 * index, 1, 'x', { comments: [word] }),
    ...block(2 + 3 * index, 3, word.slice(0, 8).replace('\u65e5', '?')),
  ]);
  const names = namesIn(
    await statements(blocks).then((code) =>
      code.filter((one) => one.startsWith(r`\node[block`)).map((one) => one.replace(/\{.*/, '')),
    ),
  );
  t.is(new Set(names).size, 2 * awkward.length);
  for (const name of names) t.regex(name, /^[a-z][a-z\d-]{0,40}(?<!intersection)$/i);
});
