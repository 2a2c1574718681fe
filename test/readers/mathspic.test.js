import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { BP_PER_MM, BP_PER_PT } from '../../src/model/units.ts';
import { hostWith, near } from '../support/drawings.js';
import { drawnBy, inMm, ofKind, pointsInMm, refusalOf } from '../support/scripts.js';
import { figconvert, run, scratchFolder, testWith } from '../support/tools.js';

const { raw } = String;
const TRIANGLE = readFileSync(new URL('../../fixtures/triangle.mpic', import.meta.url), 'utf8');

/** Four lines: a right-angled triangle with sides of 30, 40 and 50 mm. */
const START =
  'paper{units(1mm), xrange(0,40), yrange(0,30)}\npoint(A){0,0}\npoint(B){40,0}\npoint(C){0,30}';
const script = (...lines) => [START, ...lines].join('\n');
const objectsOf = async (...lines) => (await drawnBy(script(...lines))).objects;

const LOCATIONS = {
  '2*3, AB': '6, 40',
  'xcoord(B), ycoord(C)': '40, 30',
  'B, shift(1, -2)': '41, -2',
  'B, polar(2, 90deg)': '40, 2',
  'B, polar(50, direction(BC))': '0, 30',
  'B, rotate(A, 90)': '0, 40',
  'B, vector(AC)': '40, 30',
  'midpoint(BC)': '20, 15',
  'intersection(AB, CB)': '40, 0',
  'pointOnLine(BC, -5)': '44, -3',
  'perpendicular(A, BC)': '14.4, 19.2',
  'circumcircleCenter(ABC)': '20, 15',
  'incircleCenter(ABC)': '10, 10',
  'excircleCenter(ABC, BC)': '60, 60',
};

for (const [location, expected] of Object.entries(LOCATIONS)) {
  test(`point {${location}}`, async (t) => {
    const { messages } = await drawnBy(script(`Point(p1){${location}}`, 'showPoints'));
    t.true(messages[0].endsWith(`P1 = (${expected})`), messages[0]);
  });
}

test('expressions', async (t) => {
  const values = {
    '1 + 2*3 - 4/8': 6.5,
    '2**3**2': 512,
    '-2**2': 4,
    '-7 rem(3)': 2,
    'int(-2.5) + sgn(9)': -1,
    '2.5e1 * sin(30*_D2R_)': 12.5,
    'angleDeg(BAC) + directionDeg(CA)': 360,
    'area(ABC) / incircleRadius(ABC)': 60,
    _linethickness_: 0.14058,
  };
  for (const [expression, value] of Object.entries(values)) {
    t.deepEqual((await drawnBy(script(`var x = ${expression}`, 'showVariables'))).messages, [
      `variables: x = ${value}`,
    ]);
  }
});

testWith(['mathspic'])('the points of the fixture are those of mathsPIC itself', async (t) => {
  const folder = scratchFolder(t, { 'in.m': TRIANGLE });
  await run(folder, 'mathspic', 'in.m');
  const pointsIn = (text) =>
    Object.fromEntries(
      [...text.matchAll(/\b([A-Z]) = \((\S+), (\S+)\)/g)].map(([, name, x, y]) => [
        name,
        [Number(x), Number(y)],
      ]),
    );
  const expected = pointsIn(readFileSync(join(folder, 'in.mt'), 'utf8'));
  t.is(Object.keys(expected).length, 6);
  near(t, pointsIn((await drawnBy(`${TRIANGLE}showPoints`)).messages.join()), expected, 0.00005);
});

test('lines are joined, and stop short of line-free zones', async (t) => {
  t.like(await objectsOf('drawLine(ABCA)'), [{ kind: 'polyline', closed: true }]);
  const lines = await objectsOf('point*(B){B}[symbol=$(a,b]$, radius=5]', 'drawLine(ABC)');
  near(t, lines.map(pointsInMm), [
    [
      [0, 0],
      [35, 0],
    ],
    [
      [36, 3],
      [0, 30],
    ],
  ]);
});

test('an arrowhead has the length and the angles of its shape', async (t) => {
  const [, head] = await objectsOf('arrowShape(10, 60, 90)', 'drawArrow(AB)');
  const [first, , , tip] = pointsInMm(head);
  near(t, [first[0], Math.abs(first[1]), ...tip], [30, 10, 40, 0]);
});

test('an angle arc runs from its first arm, the way that is named', async (t) => {
  const [arc] = await objectsOf('drawAngleArc{angle(BAC), radius(5) external clockwise}');
  near(t, arc, { radius: 5 * BP_PER_MM, startAngle: 0, sweep: -270 });
});

test('thickness, dashes and colour hold until they are changed or their group ends', async (t) => {
  const lines = await objectsOf(
    '\\begin{center} {',
    'lineThickness(2pt)',
    'dashArray(1pt, 1mm)',
    raw`\color[rgb]{1,0,0}`,
    'drawLine(BC)',
    '\\ }',
    'drawLine(BC)',
  );
  near(t, lines[0].stroke, { width: 2 * BP_PER_PT, dash: [BP_PER_PT, BP_PER_MM] });
  t.deepEqual(
    lines.map(({ stroke }) => stroke.color),
    ['#ff0000', 'default'],
  );
  t.is(lines[1].stroke.dash, undefined);
});

test("text is a TeX label, placed by its box, with the script's macros written out", async (t) => {
  const rule = raw`\rule[-1mm]{1mm}{4mm}`;
  const texts = await objectsOf(
    raw`\newcommand{\bar}{%`,
    raw`\ ${rule}}`,
    ...['', '[t]', '[br]', '[Bl]'].map((sides) => raw`text(\bar){B}${sides}`),
  );
  t.true(texts.every(({ tex, content }) => tex && content.replaceAll(' ', '') === rule));
  t.deepEqual(
    texts.map(({ align }) => align),
    ['center', 'center', 'right', 'left'],
  );
  near(
    t,
    texts.map(({ position }) => inMm(position)),
    [
      [40, -1],
      [40, -3],
      [40, 1],
      [40, 0],
    ],
  );
});

test('axes have numbered ticks, but none at the origin or after a star', async (t) => {
  const { objects } = await drawnBy(
    'paper{units(1cm), xrange(-1,1), yrange(0,2), axes(XR*), ticks(0.5,1)}',
  );
  t.deepEqual(
    ofKind(objects, 'text').map(({ content }) => content),
    ['$-1.0$', '$-0.5$', '$0.5$', '$1.0$'],
  );
  t.is(ofKind(objects, 'polyline').length, 2 + 4);
});

test('PiCTeX commands may run over lines, and on into a verbatim file', async (t) => {
  const host = hostWith({ 'curve.dat': Buffer.from('0 0 % start\n10 10\n20 0') });
  const lines = [
    raw`\axis left ticks`,
    raw`\ withvalues {a b} $c$ / at 5 10 / /`,
    raw`\setquadratic \plot`,
    'inputFile*(curve.dat)',
    raw`\ /`,
  ];
  const { objects, messages } = await drawnBy(script(...lines), { host });
  t.deepEqual(messages, []);
  t.deepEqual(
    ofKind(objects, 'text').map(({ content }) => content),
    ['{a b}', '$c$'],
  );
  near(t, pointsInMm(objects.at(-1)), [
    [0, 0],
    [20 / 3, 40 / 3],
    [40 / 3, 40 / 3],
    [20, 0],
  ]);
});

test('other TeX gets a warning at its line', async (t) => {
  const { diagnostics } = await drawnBy(script(raw`\setsolid`, raw`\vshade 0 0 1 2 0 1 /`));
  t.like(diagnostics, [{ message: raw`the TeX command "\vshade" is ignored`, line: 6 }]);
  t.is(diagnostics.length, 1);
});

test('macros, loops, skips and repeated files', async (t) => {
  const host = hostWith({ 'more.m': Buffer.from('&add(100)') });
  const lines = [
    '%def add(k) var n = n + k%',
    'var n = 0',
    'beginLoop 2',
    'beginLoop 1+2',
    '&add(1)',
    'endLoop',
    'endLoop',
    'beginSkip',
    'nonsense',
    'endSkip',
    'inputFile(more.m)[2.9]',
    'showVariables',
  ];
  t.deepEqual((await drawnBy(script(...lines), { host })).messages, ['variables: n = 206']);
});

test('each picture is a page', async (t) => {
  const picture = [raw`\beginpicture`, 'drawLine(AB)', raw`\endpicture`];
  t.is((await drawnBy(script(...picture, ...picture))).figure.pages.length, 2);
});

test('system() is not run', async (t) => {
  const folder = scratchFolder(t, {
    'in.m': script('system("echo > ran.txt")', 'inputFile(ran.txt)', 'drawLine(AB)'),
  });
  const { status, stderr } = await figconvert(['in.m', 'out.svg'], { cwd: folder });
  t.is(status, 0);
  t.regex(stderr, /^in\.m:5:1: warning: system\(\) is never run/);
  t.false(existsSync(join(folder, 'ran.txt')));
});

test('an error has its place and a hint', async (t) => {
  const faults = [
    ['drawLine(ABZ)', { column: 12, message: 'there is no point Z' }],
    ['drawCircel(A, 2)', { column: 1, hint: 'did you mean drawCircle?' }],
    ['drawCircle(A 2)', { column: 14, hint: 'write drawCircle(C, radius)' }],
    ['var x = 1/0', { column: 9, message: 'this expression has no value' }],
    ['const c = 1, c = 2', { column: 14, message: 'the constant c cannot be changed' }],
    ['point(P){intersection(AB, BA)}', { message: 'the lines are parallel, and do not cross' }],
    [
      'inputFile(../secret)',
      { message: `the included file "../secret" lies outside the drawing's folder` },
    ],
    ['beginLoop 2', { message: 'this loop is not closed' }],
  ];
  for (const [line, expected] of faults) {
    t.like(await refusalOf(t, script(line)), { line: 5, ...expected });
  }
});

test('what never ends is refused', async (t) => {
  const refusal = async (...lines) => (await refusalOf(t, script(...lines))).message;
  t.regex(await refusal('beginLoop 1e99', 'endLoop'), /limit of .* running the script/);
  t.regex(await refusal('%def a() &a', '&a'), /200 levels of macros/);
  t.regex(await refusal(raw`\def\a{\a}\a`), /limit of .* running the script/);
  t.regex(
    await refusal('paper{xrange(0,1), axes(B), ticks(1e-9,1)}'),
    /limit of .* running the script/,
  );
});
