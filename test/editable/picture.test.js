import test from 'ava';
import { render } from '../../src/index.ts';
import {
  arrow,
  block,
  box,
  circle,
  diagram,
  editable,
  filled,
  group,
  HEAD,
  line,
  pen,
  polygon,
  statements,
  text,
} from '../support/diagrams.js';

const r = String.raw;
const commandsIn = (code) => code.map((statement) => /^\\\w+(\{scope\})?|^%.*/.exec(statement)[0]);
const RED = pen({ color: '#ff0000' });

for (const [paint, options] of [
  [pen({ width: 0.9 }), 'thick'],
  [pen({ width: 2.7 }), 'line width=2.7pt'],
  [pen({ dash: { style: 'dashed', length: 3.6 } }), 'dashed'],
  [pen({ dash: { style: 'dotted', length: 2.7 } }), 'dotted'],
  [pen({ dash: [9, 9] }), 'dash pattern=on 9pt off 9pt'],
  [{ fill: { color: '#0000ff', lightness: 0.75 } }, 'fill=blue!25'],
  [filled('#008f00'), 'fill=green!55!black'],
  [{ fill: { color: '#4682b4', lightness: 0.5 } }, 'fill=steelblue!50'],
  [{ fill: { color: '#ff8080', lightness: 0.37 } }, 'fill=red!30'],
]) {
  test(`a shape is painted with ${options}`, async (t) => {
    const code = await statements(line([1, 3, 2, 3]), box(2, 1, paint));
    t.is(code.at(-1), r`\draw[${options}] (1,0.5) rectangle (3,1.5);`);
  });
}

test('the commonest tip is > and another has a name', async (t) => {
  const hollow = { endArrow: { ...HEAD, filled: false } };
  const code = await editable(
    diagram(
      arrow([1, 1, 2, 1]),
      arrow([1, 2, 2, 2], { startArrow: HEAD }),
      arrow([1, 3, 2, 3], hollow),
    ),
  );
  t.is(code.match(/>=/g).length, 1);
  t.regex(code, /hollow triangle\/\.tip=\{Triangle\[.*fill=white/);
  t.deepEqual(code.match(/(?<=\\draw\[).*?(?=\])/g), ['->', '<->', '-hollow triangle']);
});

const TEXTS = diagram(
  text(1, 1, 'one', { font: 'Helvetica', size: 12 }),
  text(1, 2, 'two', { font: 'Helvetica', size: 12 }),
  text(1, 3, 'three', { font: 'Helvetica-Bold', size: 9 }),
);

test('the font is stated once, and a node says only how it differs', async (t) => {
  const code = await editable(TEXTS);
  t.deepEqual(code.match(/(node )?font=[^,\]]*/g), [
    r`node font=\large\usefont{T1}{phv}{m}{n}`,
    r`font=\small\bfseries`,
  ]);
});

test('-F leaves the face to the document, and -o the size', async (t) => {
  t.deepEqual((await editable(TEXTS, { documentFont: true })).match(/font=[^,\]]*/g), [
    r`font=\large`,
    r`font=\small`,
  ]);
  t.notRegex(await editable(TEXTS, { documentFont: true, documentFontSize: true }), /font/);
});

test('a long text keeps a size for which LaTeX has no name', async (t) => {
  t.regex(
    await editable(diagram(text(1, 1, 'short', { size: 14, align: 'left' }))),
    /font=\\Large/,
  );
  t.regex(
    await editable(diagram(text(1, 1, 'long '.repeat(12), { size: 14, align: 'left' }))),
    /\\fontsize\{14\}/,
  );
});

test('nodes come before the lines that name them, also from a greater depth', async (t) => {
  const code = await statements(
    arrow([2, 1, 4, 1], { depth: 70, ...RED }),
    block(1, 1, 'a', filled('#0000ff')),
    block(5, 1, 'b'),
  );
  t.deepEqual(commandsIn(code), [r`\node`, r`\node`, r`\draw`]);
  t.is(code[2], r`\draw[->, red] (a) -- (b);`);
});

test('a line that must be painted before its node does not name it', async (t) => {
  const between = box(3.7, 1, { depth: 60, height: 2, ...filled('#00ff00') });
  const code = await statements(
    line([1, 1, 4, 1], { depth: 70, ...RED }),
    between,
    block(5, 1, 'b', filled('#0000ff')),
  );
  t.deepEqual(commandsIn(code), [r`\draw`, r`\draw`, r`\node`]);
  t.is(code[0], r`\draw[red] (1,1) -- (4,1);`);
});

test('a group is a scope, across depths, where nothing comes between', async (t) => {
  const pair = group([line([1, 1, 3, 1], { depth: 60 }), line([1, 2, 3, 2], { depth: 40 })], {
    comments: ['rails'],
  });
  const apart = line([5, 1, 5, 2], RED);
  t.deepEqual(commandsIn(await statements(pair, apart)), [
    '% rails',
    r`\begin{scope}`,
    r`\draw`,
    r`\draw`,
    r`\end{scope}`,
    r`\draw`,
  ]);
});

test('a group is no scope where another object lies between its own', async (t) => {
  const pair = group([line([1, 1, 3, 1], { depth: 60 }), line([1, 2, 3, 2], { depth: 40 })], {
    comments: ['rails'],
  });
  t.deepEqual(await statements(pair, line([2, 0.5, 2, 2.5], RED)), [
    '% rails',
    r`\draw (1,1) -- (3,1);`,
    r`\draw[red] (2,0.5) -- (2,2.5);`,
    r`\draw (1,2) -- (3,2);`,
  ]);
});

test('there is no resizing code and no frozen box', async (t) => {
  t.notRegex(
    await editable(diagram(block(2, 1, 'a'))),
    /XFig|bounding ?box|every node|catcode|\\path/,
  );
});

test('a border makes the picture larger, and only a negative one fixes its box', async (t) => {
  const figure = diagram(box(2, 1));
  t.regex(await editable(figure, { border: 14.17 }), /\\path \(\S+\) rectangle/);
  t.regex(await editable(figure, { border: -5 }), /\\useasboundingbox/);
});

test('the even-odd rule is stated only for an outline that crosses itself', async (t) => {
  const star = polygon([1, 1, 2, 4, 3, 1, 0.5, 3, 3.5, 3], filled('#ff0000'));
  t.regex(await editable(diagram(star)), /even odd rule/);
  t.notRegex(await editable(diagram(polygon([1, 1, 2, 4, 3, 1], filled('#ff0000')))), /even odd/);
});

test('a clipped group keeps its clip', async (t) => {
  const clip = { minX: 0, minY: -72 / 2.54, maxX: 144 / 2.54, maxY: 0 };
  const code = await statements(group(block(2, 1, 'a'), { clip }));
  t.is(code.filter((statement) => statement === r`\clip (0,0) rectangle (2,1);`).length, 2);
  t.true(code.some((statement) => statement === r`\node[anchor=base] at (2,0.9) {a};`));
});

test('where all overlaps all, the shapes are written one by one, with a note', async (t) => {
  const heap = Array.from({ length: 400 }, (_, index) =>
    circle(3, 3, 1 + index / 1e4, filled(index % 2 ? '#ff0000' : '#0000ff')),
  );
  const { output, diagnostics } = await render(diagram(heap), { language: 'tikz', editable: true });
  t.is(String(output).match(/circle\[/g).length, heap.length);
  t.like(diagnostics, [{ severity: 'note' }]);
});
