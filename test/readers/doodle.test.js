import { readFileSync } from 'node:fs';
import test from 'ava';
import { convert } from '../../src/index.ts';
import { BP_PER_MM } from '../../src/model/units.ts';
import { hostWith, near } from '../support/drawings.js';
import { drawnBy, inMm, ofKind, pointsInMm, refusalOf } from '../support/scripts.js';

const { raw } = String;
const CUP = readFileSync(new URL('../../fixtures/cup.doo', import.meta.url));
const HEADER = raw`\diagram_header { \color_back(100, 50, 0); }`;

/** The square is 40 mm wide: a is its top left corner, at (-20, 20), and b, c, d follow clockwise. */
const diagram = (statements) => raw`${HEADER} \step { \square(a, b, c, d); ${statements} }`;
const step = (statements, number = 1) => drawnBy(diagram(statements), { step: number });
/** What is drawn besides the square. */
const added = async (statements, number) => (await step(statements, number)).objects.slice(4);

const CONSTRUCTIONS = [
  [raw`p = \middle(a, b);`, [0, 20]],
  [raw`p = \fraction(a, b, 5, 4);`, [30, 20]],
  [raw`p = \intersection(a, c, b, d);`, [0, 0]],
  [raw`p = \symmetry(a, [b, c]);`, [60, 20]],
  [raw`p = \perpendicular([a, c], b);`, [0, 0]],
  [raw`m = \middle(a, b); p = \perpendicular([a, c], m, [a, d]);`, [-20, 0]],
  [raw`m = \middle(a, b); p = \parallel([a, c], m, [b, c]);`, [20, 0]],
  [raw`m = \middle(a, b); [p, q] = \point_to_point(c, m, [b, c], [a, d]);`, [20, 5]],
  [raw`p = \line_to_line(d, a, b, [a, b]);`, [-20 + 40 * Math.tan(Math.PI / 8), 20]],
  [raw`[q, p] = \line_to_line([a, d], [b, c], [a, b], [c, d]);`, [0, -20]],
  [raw`[p, q] = \line_to_line([a, b], [a, d], [b, c], [b, d]);`, [20, -20]],
  [
    raw`m = \middle(a, b); n = \middle(c, d); p = \point_to_line(c, d, [m, n], [b, c]);`,
    [20, -20 + 40 * Math.tan(Math.PI / 6)],
  ],
  [
    raw`m = \middle(a, d); n = \middle(b, c); p = \point_to_line(c, d, [m, n], [b, c]);`,
    [20, -20 + 40 * Math.tan(Math.PI / 12)],
  ],
  [raw`[q, p] = \rabbit_ear(b, a, c);`, [20 * Math.SQRT2 - 20, 20 * Math.SQRT2 - 20]],
  [raw`m = \middle(a, b); o = \middle(a, c); p = \rabbit_ear(c, m, d, o, [b, c]);`, [20, 0]],
  [raw`\shift(b, 4, 2); p = \middle(a, b);`, [2, 21]],
];

for (const [statements, expected] of CONSTRUCTIONS) {
  test(statements, async (t) => {
    const { objects, messages } = await step(
      raw`${statements} z = \fraction(c, a, 3, 1); \border(p, z);`,
    );
    t.deepEqual(messages, []);
    near(t, pointsInMm(objects.at(-1))[0], expected);
  });
}

test('a fold is dashed, and leaves a crease with gaps in the next step', async (t) => {
  const folding = raw`\valley_fold(a, c); } \step {`;
  t.deepEqual((await added(folding))[0].stroke.dash, [5, 5]);
  const [crease] = await added(folding, 2);
  t.deepEqual(crease.stroke, { color: 'default', width: 0 });
  near(t, pointsInMm(crease), [
    [-18, 18],
    [18, -18],
  ]);
});

test('an edge stops at a percentage or at another edge', async (t) => {
  const edges = await added(raw`\border(b, d); \xray_fold(a, c, -25, [b, d]);`);
  near(t, pointsInMm(edges[1]), [
    [-30, 30],
    [0, 0],
  ]);
});

test('hiding an edge hides both layers that were cut at one vertex', async (t) => {
  const cuts = raw`m = \middle(a, b); \move(d, b); \cut([a, b], m); \cut([a, d], m); \hide([a, m]);`;
  t.is((await step(cuts)).objects.length, 4);
});

test('a face is shaded, lies under the edges, and is filled where it winds twice', async (t) => {
  const [face] = (await step(raw`\fill(\darker(back), a, b, c, d, a, b, c, d);`)).objects;
  t.like(face, { fill: { color: '#e67300' }, depth: 60 });
  t.is(face.points.length, 4);
});

test('a simple arrow is an arc that bulges to its side', async (t) => {
  const [arc] = await added(
    raw`t = \middle(a, b); l = \middle(a, d); r = \middle(b, c); \simple_arrow(t, [l, r], none, valley);`,
  );
  near(
    t,
    [...inMm(arc.center), arc.radius / BP_PER_MM, arc.startAngle, arc.sweep],
    [34.641, 0, 40, 153, 54],
  );
});

test('a push arrow aims at the centre, or keeps its angle on the page after any rotations', async (t) => {
  const turned = raw`} \rotate(45); \step {} \rotate(45); \step {`;
  const tipAndNotch = async (arrow) => {
    const points = pointsInMm((await added(turned + arrow, 3))[0]);
    return [points[0], points[2]];
  };
  const notch = 20 + 3.6 * Math.SQRT1_2;
  near(t, await tipAndNotch(raw`\push_arrow(c);`), [
    [20, 20],
    [notch, notch],
  ]);
  near(t, await tipAndNotch(raw`\push_arrow(c, b, d);`), [
    [20, 20],
    [notch, notch],
  ]);
  near(t, await tipAndNotch(raw`\push_arrow(c, 0, -5);`), [
    [15, 20],
    [18.6, 20],
  ]);
});

test('a repeat arrow keeps its distance, has a stroke for each time, and boxes the steps', async (t) => {
  const objects = await added(
    raw`\label(one); \repeat_arrow(c, one, two, 3, -90, 4); } \step { \label(two);`,
  );
  near(t, pointsInMm(objects[1]), [
    [20, -24],
    [20, -35],
  ]);
  t.is(ofKind(objects, 'polyline').length, 2 + 3 + 1);
  const [numbers] = ofKind(objects, 'text');
  t.is(numbers.content, '1 - 2');
  t.true(inMm(numbers.position)[1] < -35);
});

for (const operator of ['push_arrow', 'repeat_arrow']) {
  test(`${operator} outside a step is an error`, async (t) => {
    const refusal = await refusalOf(t, `${diagram('')}\n  \\${operator}(a);`);
    t.like(refusal, { message: `\\${operator} cannot stand here`, line: 2, column: 3 });
  });
}

test('a turn-over or a rotation inside a step means after it', async (t) => {
  const [old, present] = [
    raw`\turn_over_vertical; \rotate 30; \shift(a, 1, 0); }`,
    raw`\shift(a, 1, 0); } \turn_over_vertical; \rotate(30);`,
  ];
  const figureOf = async (middle) => (await drawnBy(diagram(raw`${middle} \step {`))).figure;
  t.deepEqual(await figureOf(old), await figureOf(present));
  near(
    t,
    pointsInMm((await step(raw`\shift(a, 1, 0); \turn_over_vertical; } \step {`, 2)).objects[0])[0],
    [19, 20],
  );
});

test('a scale and a clip in a step hold for that step', async (t) => {
  const statements = raw`\shift(a, 1, 0); \scale(200); \visible_area_center(a); \clip(30, 20); } \step {`;
  const { figure, objects } = await step(statements);
  near(t, pointsInMm(objects[0]), [
    [2, 0],
    [80, 0],
  ]);
  near(t, figure.pages[0].objects[0].clip, { maxX: 15 * BP_PER_MM, maxY: 10 * BP_PER_MM });
  near(t, pointsInMm((await step(statements, 2)).objects[0])[0], [-19, 20]);
});

test('labels at one vertex do not overlap, and those before \\eps are not on the page', async (t) => {
  const [first, second] = ofKind(await added(raw`\text(b, "one"); \text(b, "two");`), 'text');
  t.true(
    Math.abs(first.position.y - second.position.y) > 8 ||
      Math.abs(first.position.x - second.position.x) > 18,
  );
  t.is(ofKind(await added(raw`\debug;`), 'text').length, 8);
  t.deepEqual(await added(raw`\debug; \eps("step.eps", 0, 0, 9, 9);`), []);
});

test('cells are laid out on A4 pages', async (t) => {
  const { objects } = await drawnBy(diagram(raw`} \step {`));
  const cornersOfA = ofKind(objects, 'polyline')
    .filter((_, index) => index % 4 === 0)
    .slice(0, 2);
  near(
    t,
    cornersOfA.map((edge) => pointsInMm(edge)[0]),
    [
      [52 - 20, 220 - 297],
      [157 - 20, 220 - 297],
    ],
  );
});

test('the cup has two pages, of which SVG takes one and says so', async (t) => {
  const { figure, objects, messages } = await drawnBy(CUP);
  t.deepEqual([figure.pages.length, messages], [2, []]);
  t.true(objects.some(({ content }) => content?.endsWith('finished in step 6.')));
  t.regex((await convert(CUP, { language: 'svg' })).diagnostics[0].message, /has 2 pages/);
  t.regex(String((await convert(CUP, { language: 'svg', page: 2 })).output), /Press the sides/);
  t.is((await refusalOf(t, CUP, { step: 7 })).message, 'there is no step 7: the diagram has 6');
});

test('macros take any arguments, and may come from included files', async (t) => {
  const host = hostWith({
    'lib/all.doo': Buffer.from(raw`\define \def { \define } \include(say.doo);`),
    'lib/say.doo': Buffer.from(raw`\def \say(words, p) { \caption(words); \caption("at p"); }`),
  });
  const script = raw`\include("lib/all.doo"); ${diagram(raw`\say("Fold, then (gently) pull", a)`)}`;
  const texts = ofKind((await drawnBy(script, { host })).objects, 'text').map(
    ({ content }) => content,
  );
  t.true(texts.includes('Fold, then (gently) pull') && texts.includes('at a'));
});

test("includes stay in the drawing's folder unless an option allows more", async (t) => {
  const options = {
    fileName: 'models/cup.doo',
    host: { readFile: () => Buffer.from(HEADER) },
    from: 'doodle',
  };
  const script = raw`\include("../header.doo");`;
  t.regex((await refusalOf(t, script, options)).message, /outside the drawing's folder/);
  t.deepEqual((await drawnBy(script, { ...options, includePath: ['..'] })).messages, []);
});

test('a mistake costs its statement, and a warning with its place', async (t) => {
  const { objects, diagnostics } = await step('\n  \\border(a, cc);\n\\border(b, d);');
  t.like(diagnostics, [
    { message: 'there is no vertex "cc"; skipped', line: 2, column: 3, hint: 'did you mean c?' },
  ]);
  t.is(objects.length, 5);
});

test('a syntax error has its place and a hint', async (t) => {
  const faults = [
    ['\n\\valey_fold(a, c);', { line: 2, column: 1, hint: raw`did you mean \valley_fold?` }],
    ['\n\\cut(a, b);', { line: 2, column: 6, hint: raw`write \cut([a, b], vertex)` }],
    ['\n\\caption("open', { line: 2, column: 10, message: 'this string is not closed' }],
    ['\\reset\n\\reset;', { line: 2, column: 1, hint: 'every statement ends in a semicolon' }],
  ];
  for (const [statements, expected] of faults) {
    t.like(await refusalOf(t, diagram(statements)), expected);
  }
});

test('macros and includes that never end are refused', async (t) => {
  const host = { readFile: () => Buffer.from(raw`\include(again);`) };
  const refusal = async (script) => (await refusalOf(t, script, { from: 'doodle', host })).message;
  t.regex(await refusal(raw`\define \a { \a } \a`), /200 levels of macros/);
  t.regex(await refusal(raw`\define \a(x) { \a(x x) } \a(1)`), /limit of .* running the script/);
  t.regex(await refusal(raw`\include(again);`), /32 levels of included files/);
});
