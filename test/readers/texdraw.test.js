// The expected values follow from TeXdraw's manual, or from the PostScript that TeXdraw writes.

import { readFileSync } from 'node:fs';
import test from 'ava';
import { drawnBy, ofKind, refusalOf } from '../support/scripts.js';

const { raw } = String;
const FILTER = readFileSync(new URL('../../fixtures/filter.texdraw', import.meta.url), 'utf8');

/** In bp. The body starts on line 2. */
const picture = (body) => `\\btexdraw \\drawdim bp\n${body}\n\\etexdraw\n`;
const rounded = (value) => Math.round(value * 100) / 100 + 0;
/** With y up, as TeXdraw has it. */
const spelled = ({ x, y }) => `${rounded(x)} ${rounded(-y)}`;

function summary(object) {
  const { kind, points, closed, endArrow, center } = object;
  if (kind === 'text') return `text ${object.content}`;
  if (kind === 'rectangle') return `rectangle ${spelled(object.from)}, ${spelled(object.to)}`;
  if (kind === 'ellipse') return `ellipse ${spelled(center)}: ${object.radiusX} ${object.radiusY}`;
  if (kind === 'arc') {
    return `arc ${spelled(center)}: ${object.radius} from ${object.startAngle} by ${object.sweep}`;
  }
  const name = kind === 'curve' ? 'curve ' : '';
  return name + points.map(spelled).join(', ') + (closed ? ' closed' : '') + (endArrow ? ' >' : '');
}

async function objectsOf(t, body) {
  const { objects, messages } = await drawnBy(picture(body));
  t.deepEqual(messages, []);
  return objects;
}

const DRAWINGS = {
  'vectors join, and start at the origin': [
    raw`\lvec(1 2) \rlvec ( +3 -1,5 ) \rmove(1 0) \lvec(--9 9)`,
    ['0 0, 1 2, 4 0.5', '5 0.5, 9 9'],
  ],
  'a change of pen ends a line': [raw`\lvec(1 0) \linewd 2 \lvec(1 1)`, ['0 0, 1 0', '1 0, 1 1']],
  'a label with a place ends a line': [
    raw`\lvec(1 0) \htext{a} \lvec(1 1) \htext(5 5){b} \lvec(6 6)`,
    ['text a', 'text b', '0 0, 1 0, 1 1', '5 5, 6 6'],
  ],
  'a box that starts within a side': [
    raw`\lvec(0 1)\lvec(4 1)\lvec(4 -1)\lvec(0 -1)\lvec(0 0)`,
    ['rectangle 0 -1, 4 1'],
  ],
  'a curve takes in a line': [
    raw`\lvec(3 0) \clvec(4 0)(5 1)(5 2)`,
    ['curve 0 0, 0 0, 3 0, 3 0, 4 0, 5 1, 5 2'],
  ],
  'circles leave the path open': [
    raw`\lvec(1 1) \lcir r:2 \lellip rx:3 ry:4 \larc r:5 sd:300 ed:30 \lvec(2 0)`,
    ['ellipse 1 1: 2 2', 'ellipse 1 1: 3 4', 'arc 1 1: 5 from 300 by 90', '0 0, 1 1, 2 0'],
  ],
  'an arrow keeps the lines before it': [
    raw`\lvec(0 50) \ravec(50 0) \lvec(50 0)`,
    ['0 0, 0 50, 50 50 >', '50 50, 50 0'],
  ],
  'an H head stops the shaft': [
    raw`\arrowheadtype t:H \arrowheadsize l:4 w:2 \avec(10 0)`,
    ['0 0, 6 0', '6 -1, 10 0, 6 1'],
  ],
  'a T head shows what lies under it': [
    raw`\fcir f:0.5 r:20 \arrowheadsize l:4 w:2 \avec(10 0)`,
    ['ellipse 0 0: 20 20', '0 0, 6 0', '6 -1, 10 0, 6 1 closed'],
  ],
  'a T head may touch a shape': [
    raw`\move(50 0) \fcir f:0.5 r:20 \lcir r:20 \move(0 0) \avec(30 0)`,
    ['ellipse 50 0: 20 20', '0 0, 30 0 >'],
  ],
  'units and scales multiply': [
    raw`\drawdim{in} \setunitscale 2 \relunitscale 0.25 \setsegscale 4 \relsegscale 0.5 \lvec(1 2)`,
    ['0 0, 72 144'],
  ],
  'a segment inherits only the unit scale': [
    raw`\setunitscale 2 \setsegscale 5 \move(1 1) \bsegment \lvec(1 0) \esegment \rlvec(0 1)`,
    ['10 10, 12 10', '10 10, 10 20'],
  ],
  'a path goes on after a segment, and over it': [
    raw`\lvec(9 9) \bsegment \move(1 1) \fcir f:0.8 r:5 \esegment \lvec(9 0)`,
    ['ellipse 10 10: 5 5', '0 0, 9 9, 9 0'],
  ],
  'a segment of text strokes nothing': [
    raw`\lvec(9 9) \bsegment \htext(1 1){a} \esegment \lvec(9 0) \ifill f:0.5`,
    ['text a', '0 0, 9 9, 9 0 closed'],
  ],
  'braces restore the unit and the position': [
    raw`{\drawdim in \lvec(1 0)} \rlvec(0 5)`,
    ['0 0, 72 0, 0 5'],
  ],
  'saved coordinates are absolute': [
    raw`\move(10 20) \bsegment \setsegscale 2 \savepos(1 2)(*a *b) \savecurrpos(*c *d) \esegment \move(*a *b) \lvec(*d 0)`,
    ['12 24, 20 0'],
  ],
  'the size counts moves and circles, but no arcs': [
    raw`\move(5 5) \lcir r:2 \larc r:50 sd:0 ed:90 \move(20 4) \drawbb`,
    ['ellipse 5 5: 2 2', 'arc 5 5: 50 from 0 by 90', 'rectangle 3 3, 20 7'],
  ],
  'macros with delimiters, and loops': [
    raw`\def\tick at #1;{\move({#1} 0)\rlvec(0 1)} \newcount\n \loop \tick at \n; \advance\n 2 \ifnum\n<3 \repeat`,
    ['0 0, 0 1', '2 0, 2 1'],
  ],
  'a macro that looks ahead': [
    raw`\def\more{\ifx(\next\let\go\on\else\let\go\relax\fi\go} \def\on(#1){\lvec(#1)\futurelet\next\more} \on(1 1)(2 0)`,
    ['0 0, 1 1, 2 0'],
  ],
  'txdps makes arcs': [
    raw`\PSnewpath \PSarcn r:5 sd:90 ed:0 (1 1) \PSstroke \PSmoveto(0 0) \PSlineto(1 0) \PSlineto(0 1) \PSclosepath \PSfill`,
    ['arc 1 1: 5 from 90 by -90', '0 0, 1 0, 0 1 closed'],
  ],
  'raw PostScript counts 300 to the inch': [
    raw`\writeps{300 0 moveto 0 150 rlineto st}`,
    ['72 0, 72 36'],
  ],
};

for (const [title, [body, expected]] of Object.entries(DRAWINGS)) {
  test(title, async (t) => t.deepEqual((await objectsOf(t, body)).map(summary), expected));
}

test('the pen is round and 0.01 inch wide, and a segment restores it', async (t) => {
  const [inner, outer] = await objectsOf(
    t,
    raw`\bsegment \setunitscale 2 \linewd 1 \setgray 0.6 \lpatt(1 2) \lvec(1 1) \esegment \lvec(1 0)`,
  );
  const round = { cap: 'round', join: 'round' };
  t.deepEqual(inner.stroke, { ...round, color: '#999999', width: 2, dash: [2, 4] });
  t.deepEqual(outer.stroke, { ...round, color: 'default', width: 0.72 });
});

test('a fill and its outline are one object', async (t) => {
  const objects = await objectsOf(
    t,
    raw`\fcir f:1 r:2 \lcir r:2 \lvec(1 0) \lvec(0 1) \lfill f:0.8 \fellip f:0 rx:1 ry:2`,
  );
  t.deepEqual(
    objects.map(({ fill, stroke }) => [fill.color, Boolean(stroke)]),
    [
      ['#ffffff', true],
      ['#cccccc', true],
      ['default', false],
    ],
  );
  t.is(summary(objects[1]), '0 0, 1 0, 0 1');
});

test('a path that winds twice is filled once', async (t) => {
  const round = raw`\lvec(4 0) \lvec(4 4) \lvec(0 4) \lvec(0 0)`;
  const objects = await objectsOf(t, raw`${round} ${round} \ifill f:0`);
  t.deepEqual(objects.map(summary), ['rectangle 0 0, 4 4']);
});

test('arrowheads', async (t) => {
  const arrows = [...'TFWV'].map(
    (type, y) => raw`\arrowheadtype t:${type} \move(0 ${y}0) \ravec(50 0)`,
  );
  const heads = (await objectsOf(t, arrows.join(' '))).map(({ endArrow }) => endArrow);
  t.like(heads, [
    { shape: 'triangle', filled: false, width: 5.76, lineWidth: 0.72 },
    { shape: 'triangle', filled: true, width: 5.76, length: 11.52, lineWidth: 0 },
    { shape: 'triangle', filled: false },
    { shape: 'stick' },
  ]);
});

test('the reference points of labels', async (t) => {
  const box = raw`{\rule[-10bp]{1bp}{30bp}}`;
  const places = {
    [raw`\htext`]: '0 10',
    [raw`\textref h:C v:C \htext`]: '0 -5',
    [raw`\textref h:R v:T \htext(1 1)`]: '1 -19',
    [raw`\textref h:L v:T \vtext`]: '20 0',
    [raw`\vtext`]: '0 0',
    [raw`\rtext td:180 `]: '0 -10',
  };
  for (const [command, place] of Object.entries(places)) {
    const [label] = await objectsOf(t, command + box);
    t.is(spelled(label.position), place, command);
  }
  const [label] = await objectsOf(t, raw`\def\n{2} \textref h:R v:B \rtext td:30 (0 0){$x^\n$}`);
  t.like(label, { content: '$x^2$', tex: true, align: 'right', angle: 30 });
});

test('the arithmetic of txdtools', async (t) => {
  const results = {
    [raw`\realadd 1 {-2.5}\a \realmult \a {--2}\b`]: '-1.5,-3.0',
    [raw`\realdiv{1}{4}\a \vectlen(1 1)(4 5)\b`]: '0.25,5.0',
    [raw`\cossin(1 1)(-2 5)\a\b`]: '-0.6,0.8',
    [raw`\move(1 1) \bsegment \move(4 6) \setsegscale 2 \currentpos\a\b`]: '2.0,3.0',
    [raw`\savepos(5 7)(*x *y) \move(1 1) \bsegment \setsegscale 2 \getpos(*x *y)\a\b`]: '2.0,3.0',
  };
  for (const [commands, expected] of Object.entries(results)) {
    const end = commands.includes('bsegment') ? raw`\esegment` : '';
    const [label] = await objectsOf(t, raw`${commands} \htext{\a,\b} ${end}`);
    t.is(label.content, expected);
  }
});

test('raw PostScript sets the pen of the open path, and fills it', async (t) => {
  const objects = await objectsOf(
    t,
    raw`\lvec(9 0) \lvec(0 9) \writeps{1 0 0 setrgbcolor 25 setlinewidth 0 setlinecap 2 setlinejoin
    [50 25] 0 setdash closepath gsave 0 0 1 setrgbcolor eofill grestore st}`,
  );
  t.deepEqual(objects.map(summary), ['0 0, 9 0, 0 9 closed']);
  t.like(objects[0], {
    fill: { color: '#0000ff' },
    stroke: { color: '#ff0000', width: 6, cap: 'butt', join: 'bevel', dash: [12, 6] },
  });
});

test('each picture is a page that starts afresh, with \\everytexdraw', async (t) => {
  const { figure, messages } = await drawnBy(raw`\input texdraw \input txdtools
    \centertexdraw{\setunitscale 2 \lvec(1 0) \savecurrpos(*x *y)}
    \everytexdraw={\drawdim bp } \let\finish\etexdraw \def\etexdraw{\lcir r:1 \finish}
    \begin{texdraw} \lvec(*x 1) \end{texdraw} \bye`);
  t.deepEqual(messages, []);
  t.deepEqual(
    figure.pages.map(({ objects }) => objects.map(summary)),
    [['0 0, 144 0'], ['ellipse 144 1: 1 1', '0 0, 144 1']],
  );
});

const FAULTS = {
  [raw`\lvex(1 1)`]: /"\\+lvex" is unknown/,
  [raw`\lvec(1 1`]: /a \) is missing/,
  [raw`\lvec(1,1)`]: /two coordinates/,
  [raw`\lvec(*a 1)`]: /no coordinate is saved as \*a/,
  [raw`\linewd thick`]: /expected a number/,
  [raw`\drawdim ft`]: /expected a unit/,
  [raw`\arrowheadtype t:Q`]: /one of T F W V H/,
  [raw`\lpatt(1 -1)`]: /negative/,
  [raw`\avec(0 0)`]: /no direction/,
  [raw`\realdiv 1 0 \a`]: /divides by zero/,
  [raw`\esegment`]: /no segment is open/,
  [raw`{\setunitscale 9999 \lcir r:9999 }`]: /too large/,
  [raw`\writeps{gsave 2 2 scale}`]: /raw PostScript with "scale"/,
  [raw`\writeps{setgray}`]: /lacks a number/,
  [raw`\writeps{[1 1] 1 setdash}`]: /offset/,
};

for (const [fault, message] of Object.entries(FAULTS)) {
  test(`${fault} is warned of, and the rest is drawn`, async (t) => {
    const { objects, diagnostics } = await drawnBy(picture(`${fault}\n\\lvec(5 5)`));
    t.deepEqual(objects.map(summary), ['0 0, 5 5']);
    t.is(diagnostics.length, 1);
    t.regex(diagnostics[0].message, message);
    t.is(diagnostics[0].line, 2);
  });
}

test('a picture without an end is refused, or salvaged', async (t) => {
  const truncated = raw`\btexdraw \lvec(1 0)`;
  t.regex((await refusalOf(t, truncated)).message, /has no end/);
  const { objects } = await drawnBy(truncated, { salvage: true });
  t.deepEqual(objects.map(summary), ['0 0, 72 0']);
});

test('an endless loop is refused', async (t) => {
  const { message } = await refusalOf(t, picture(raw`\def\again{\rlvec(0 0)\again} \again`));
  t.regex(message, /more than the limit/);
});

test('the example keeps its arrows, circles and labels', async (t) => {
  const { objects, messages } = await drawnBy(FILTER);
  t.deepEqual(messages, []);
  t.is(objects.filter(({ endArrow }) => endArrow).length, 6);
  t.deepEqual(
    ['ellipse', 'rectangle', 'text'].map((kind) => ofKind(objects, kind).length),
    [2, 1, 7],
  );
});
