import test from 'ava';
import {
  arrow,
  block,
  circle,
  curve,
  filled,
  HEAD,
  label,
  line,
  pen,
  polygon,
  spline,
  state,
  statements,
  text,
} from '../support/diagrams.js';

const r = String.raw;
const pathsIn = (code) => code.filter((statement) => statement.startsWith(r`\draw`));
const [A, B, C] = [block(1, 1, 'a'), block(5, 1, 'b'), block(5, 4, 'c')];
const [P, Q] = [state(1, 1, 'p'), state(5, 1, 'q')];
const ARROWED = { endArrow: HEAD };

/** What TikZ makes of `to`: handles of 0.3915 times the distance of the ends, at their angles. */
function to([x1, y1], out, [x2, y2], into, looseness = 1) {
  const handle = 0.3915 * looseness * Math.hypot(x2 - x1, y2 - y1);
  const control = (x, y, degrees) => polar(x, y, handle, degrees);
  return curve([x1, y1, ...control(x1, y1, out), ...control(x2, y2, into), x2, y2], ARROWED);
}

function polar(x, y, radius, degrees) {
  const radians = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(radians), y + radius * Math.sin(radians)];
}

for (const [name, objects, expected] of [
  ['between two centres', [A, B, arrow([2, 1, 4, 1])], r`\draw[->] (a) -- (b);`],
  ['from side to side', [A, C, arrow([2, 1, 4, 4])], r`\draw[->] (a.east) -- (c.west);`],
  ['across and up', [A, C, arrow([2, 1, 5, 1, 5, 3.5])], r`\draw[->] (a) -| (c);`],
  ['up and across', [A, C, arrow([1, 1.5, 1, 4, 4, 4])], r`\draw[->] (a) |- (c);`],
  [
    'round two corners',
    [A, C, arrow([2, 1, 3, 1, 3, 4, 4, 4])],
    r`\draw[->] (a.east) -- ++(1,0) |- (c);`,
  ],
  ['to a free end', [A, arrow([2, 1, 3.5, 1])], r`\draw[->] (a.east) -- ++(1.5,0);`],
  [
    'beside the centre of one',
    [A, block(5, 1.3, 'b'), arrow([2, 1, 4, 1])],
    r`\draw[->] (a) -- (b.west |- a);`,
  ],
  ['that stops short', [A, B, arrow([2, 1, 3.85, 1])], r`\draw[->, shorten >=4pt] (a) -- (b);`],
  ['that is far from any', [A, B, arrow([2.5, 1, 3.5, 1])], r`\draw[->] (2.5,1) -- (3.5,1);`],
  [
    'from within a cell',
    [A, B, arrow([1.5, 1, 4, 1])],
    r`\draw[->] ([xshift=0.5cm]a.center) -- (b);`,
  ],
  [
    'under two filled nodes',
    [
      state(1, 1, 'p', filled('#ffffff')),
      state(5, 4, 'q', filled('#ffffff')),
      line([1, 1, 5, 4], { depth: 60 }),
    ],
    r`\draw (p) -- (q);`,
  ],
  [
    'that bends',
    [P, Q, to(polar(1, 1, 0.5, 30), 30, polar(5, 1, 0.5, 150), 150)],
    r`\draw[->] (p) to[bend left=30] (q);`,
  ],
  [
    'that winds',
    [P, Q, to(polar(1, 1, 0.5, 60), 60, polar(5, 1, 0.5, 240), 240)],
    r`\draw[->] (p) to[out=60, in=-120] (q);`,
  ],
  [
    'that loops',
    [P, to(polar(1, 1, 0.5, 120), 120, polar(1, 1, 0.5, 60), 60, 8)],
    r`\draw[->] (p) to[out=120, in=60, loop] (p);`,
  ],
]) {
  test(`a line ${name}`, async (t) => {
    t.deepEqual(pathsIn(await statements(...objects)), [expected]);
  });
}

test('a line on which another ends does not move to the centre of its nodes', async (t) => {
  const wire = line([2, 1.05, 4, 1.05]);
  t.deepEqual(pathsIn(await statements(A, B, wire)), [r`\draw (a) -- (b);`]);
  t.false((await statements(A, B, wire, line([3, 1.05, 3, 3]))).includes(r`\draw (a) -- (b);`));
});

test('options stand in no coordinate with -| or |-, where TikZ cannot read them', async (t) => {
  const wide = [1, 3].map((y, index) => block(10 + index, y, 'w', { width: 19, height: 0.4 }));
  const [path] = pathsIn(await statements(...wide, arrow([3.13, 1.2, 3.13, 2.8])));
  t.regex(
    path,
    /^\\draw\[->\] \(\[xshift=-6\.87cm\]w[-\d]*\.north\) -- \(\[xshift=-7\.87cm\]w[-\d]*\.south\);$/,
  );
});

test('a spline takes fewer Béziers than it has spans', async (t) => {
  const points = Array.from({ length: 13 }, (_, step) => [step / 2, 2 + Math.sin(step / 2)]).flat();
  const [path] = pathsIn(await statements(spline(points, [0, ...Array(11).fill(-1), 0])));
  t.true(path.split('controls').length - 1 <= 3, path);
});

test('a label beside a line rides on it', async (t) => {
  const code = await statements(A, B, arrow([2, 1, 4, 1]), text(3, 1.12, 'u'));
  t.is(code.at(-1), r`\draw[->] (a) -- node[above] {u} (b);`);
});

test('a label along a slanted line is sloped, and keeps its own colour', async (t) => {
  const code = await statements(
    line([1, 1, 4, 4], pen({ color: '#ff0000' })),
    text(2.41, 2.59, 'one', { angle: 45 }),
  );
  t.deepEqual(code, [r`\draw[red] (1,1) -- node[sloped, above, black] {one} (4,4);`]);
});

test('a label of unknown size keeps its own anchor', async (t) => {
  const unknown = text(2.8, 1.12, r`\mymacro`, { tex: true, align: 'left' });
  const code = await statements(A, B, arrow([2, 1, 4, 1]), unknown);
  t.is(code.at(-1), r`\node[anchor=base west, inner sep=0pt] at (2.8,1.12) {\mymacro};`);
});

test('a symbol that marks a point does not move', async (t) => {
  const code = await statements(
    A,
    B,
    arrow([2, 1, 4, 1]),
    text(3.03, 1.12, r`$\bullet$`, { tex: true }),
  );
  t.is(code.at(-1), r`\node[anchor=base] at (3.03,1.12) {$\bullet$};`);
});

test("a tick's number names no coordinate", async (t) => {
  const code = await statements(line([1, 1, 4, 1]), line([4, 1, 4, 0.8]), text(4, 0.45, '3'));
  t.false(code.some((statement) => statement.startsWith(r`\coordinate`)));
});

test("a table's cell rides on neither of its rules", async (t) => {
  const code = await statements(
    line([1, 1, 4, 1]),
    line([1, 1.5, 4, 1.5]),
    label(2.5, 1.25, 'cell'),
  );
  t.regex(code.at(-1), /^\\node at \(2\.5,1\.\d+\) \{cell\};$/);
});

test('a shared vertex is a coordinate, named after its label', async (t) => {
  const triangle = polygon([1, 1, 5, 1, 4, 4]);
  t.deepEqual(await statements(triangle, line([4, 4, 4, 1]), text(4, 4.12, '$C$', { tex: true })), [
    r`\coordinate (C) at (4,4);`,
    r`\draw (1,1) -- (5,1) -- (C) -- cycle;`,
    r`\draw (C) -- (4,1);`,
    r`\node[above] at (C) {$C$};`,
  ]);
});

test('the corners at which rules meet are no coordinates', async (t) => {
  t.deepEqual(await statements(line([1, 1, 3, 1]), line([3, 1, 3, 2])), [
    r`\draw (1,1) -- (3,1);`,
    r`\draw (3,1) -- (3,2);`,
  ]);
});

test('a line of one point is a dot', async (t) => {
  const dot = line([1, 1], pen({ width: 4, cap: 'round', color: '#ff0000' }));
  t.deepEqual(await statements(dot), [r`\fill[red] (1,1) circle[radius=2pt];`]);
});

test('dots that are alike are one loop', async (t) => {
  const dots = [1, 2, 3].map((x) => circle(x, 1, 0.07, filled('#000000')));
  t.deepEqual(await statements(dots), [
    r`\foreach \point in {(1,1), (2,1), (3,1)} \filldraw \point circle[radius=2pt];`,
  ]);
});
