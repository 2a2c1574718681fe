// The expected values are those of the PostScript that mfpic and MetaPost make, and of TeX's boxes.

import test from 'ava';
import { cubicAt } from '../../src/geometry/bezier.ts';
import { cross } from '../../src/geometry/point.ts';
import { BP_PER_PT } from '../../src/model/units.ts';
import { convertToText, hostWith, near } from '../support/drawings.js';
import { drawnBy, ofKind, refusalOf } from '../support/scripts.js';

const { raw } = String;

/** A unit is 10 bp, and the body starts on line 2. */
const picture = (body) => raw`\mfpicunit=1bp \usetruebbox \mfpic[10]{0}{10}{0}{5}
${body}
\endmfpic`;

async function objectsOf(t, body, options) {
  const { objects, messages } = await drawnBy(picture(body), options);
  t.deepEqual(messages, []);
  return objects;
}

const number = (value) => String(Number(value.toFixed(2)) + 0);
const place = ({ x, y }) => `${number(x)} ${number(-y)}`;

const SUMMARIES = {
  polyline: ({ points, closed }) =>
    `${closed ? 'polygon' : 'line'} ${points.map(place).join(', ')}`,
  curve: ({ points }) => `curve ${points.map(place).join(', ')}`,
  rectangle: ({ from, to, cornerRadius }) =>
    `rectangle ${place(from)}, ${place(to)}${cornerRadius ? ` round ${number(cornerRadius)}` : ''}`,
  ellipse: ({ center, radiusX, radiusY, angle }) =>
    `ellipse ${place(center)}: ${number(radiusX)} ${number(radiusY)}${angle ? ` at ${number(angle)}` : ''}`,
  arc: ({ center, radius, startAngle, sweep, wedge }) =>
    `${wedge ? 'wedge' : 'arc'} ${place(center)}: ${number(radius)} from ${number(startAngle)} by ${number(sweep)}`,
  text: ({ content, position, align }) => `${align} ${place(position)}: ${content}`,
};
const summary = (object) => SUMMARIES[object.kind](object);

const RULE = raw`\rule[-2bp]{20bp}{10bp}`;

const DRAWINGS = {
  [raw`\lines{(0,0),\plr{(2,90),(1,180)},}`]: ['line 0 0, 0 20, -10 0'],
  [raw`\turtle{(1,1),(1,0),(0,2)}`]: ['line 10 10, 20 10, 20 30'],
  [raw`\rect{(3,2),(1,1)}`]: ['rectangle 30 20, 10 10'],
  [raw`\circle[t]{(0,0),(1,1),(2,0)}`]: ['ellipse 10 0: 10 10'],
  [raw`\rotatepath{(0,0),30}\scalepath{(0,0),2}\ellipse{(0,0),2,1}`]: ['ellipse 0 0: 40 20 at 30'],
  [raw`\arc{(0,0),(2,0),180}`]: ['arc 10 0: 10 from 180 by 180'],
  [raw`\arc*[p]{(0,0),0,90,1}`]: ['arc 0 0: 10 from 90 by 270'],
  [raw`\sector{(1,1),2,0,60}`]: ['wedge 10 10: 20 from 0 by 60'],
  [raw`\parafcn{0,90,5}{3*dir(t)}`]: ['arc 0 0: 30 from 0 by 90'],
  [raw`\partpath{.25,.5}\circle{(0,0),1}`]: ['arc 0 0: 10 from 90 by 90'],
  [raw`\curve{(0,0),(1,1),(3,0)}`]: [
    'curve 0 0, 0 5.52, 4.48 10, 10 10, 17.87 10, 25.28 6.3, 30 0',
  ],
  [raw`\fcncurve{(0,0),(1,1),(2,4)}`]: [
    'curve 0 0, 0 0, 6.67 3.33, 10 10, 13.33 16.67, 20 40, 20 40',
  ],
  [raw`\function[p]{0,1,.3}{-x**2}`]: ['line 0 0, 3.33 1.11, 6.67 4.44, 10 10'],
  [raw`\belowfcn{1,2,1}{x}`]: ['polygon 10 0, 10 10, 20 20, 20 0'],
  [raw`\lclosed\connect\lines{(0,0),(1,0)}\reverse\lines{(0,2),(1,1)}\endconnect`]: [
    'polygon 0 0, 10 0, 10 10, 0 20',
  ],
  [raw`\shiftpath{(1,0)}\draw\lines{(0,0),(0,1)}`]: ['line 0 0, 0 10', 'line 10 0, 10 10'],
  [raw`\yslantpath{2,.5}\lines{(0,0),(1,0)}`]: ['line -20 10, -10 15'],
  [raw`\trimpath{2bp,5bp}\lines{(0,0),(3,0)}`]: ['line 2 0, 25 0'],
  [raw`\store{c}\circle{(0,0),1}\cutoffbefore{c}\lines{(0,0),(3,0)}`]: ['line 10 0, 30 0'],
  [raw`\coords\rotate{90}\xscale{2}\lines{(0,0),(1,0)}\endcoords\lines{(0,0),(1,0)}`]: [
    'line 0 0, 0 20',
    'line 0 0, 10 0',
  ],
  [raw`\hashlen=4bp \xmarks{1}\setymarks{onleft}\ymarks{1}\tmarks{2}`]: [
    'line 10 -2, 10 2',
    'line 0 10, -4 10',
    'line 20 46, 20 50',
  ],
  [raw`\axismargin{l}{1}\axis{l}\hgridlines{4}`]: [
    'line 10 0, 10 50',
    'line 10 0, 100 0',
    'line 10 40, 100 40',
  ],
  [raw`\plotsymbol[10bp]{SolidTriangle}{(0,0)}`]: ['polygon 0 7.8, -6.75 -3.9, 6.75 -3.9'],
  [raw`\thatch[3bp,0]\rect{(.1,.1),(1,.8)}`]: ['line 1 3, 10 3', 'line 1 6, 10 6'],
  [raw`\lines{(-2,0),(2,0)}\gclip\circle{(0,0),1}`]: ['line -10.1 0, 10.1 0'],
  [raw`\barchart[1,2,.5]{h}{3,(1,4)}\chartbar{2}`]: ['rectangle 10 30, 40 40'],
  [raw`\piechart{(0,0),1}{1,3}\piewedge{1}`]: ['wedge 0 0: 10 from 90 by -90'],
  [raw`\mfpfor{r=1 upto 3}\circle{(0,0),r}\mfpuntil{r>1}\endmfpfor`]: [
    'ellipse 0 0: 10 10',
    'ellipse 0 0: 20 20',
  ],
  [raw`\pointdef{A}(1,2)\fdef{f}{u}{2u}\lines{\A,(\xmax,f(\Ay))}`]: ['line 10 20, 100 40'],
  [raw`\tlabel[c](0,0){${RULE}}`]: [`left 0 -3: ${RULE}`],
  [raw`\tlpointsep{5bp}\axislabels{x}{{${RULE}} 2}`]: [`center 20 -13: ${RULE}`],
  [raw`\tlpathsep{2bp}\tlabelrect[][tr](0,0){${RULE}}`]: [
    'rectangle -22 -12, 2 2',
    `right 0 -8: ${RULE}`,
  ],
  [raw`\tlabelrect*[3bp](0,0){${RULE}}`]: ['rectangle -10.88 -5.88, 10.88 5.88 round 3'],
  [raw`\tlabeloval*[2](0,0){${RULE}}`]: ['ellipse 0 0: 22.36 5.59'],
  [raw`\tlabel(0,0){a\\ b}`]: ['left 0 11.96: a', 'left 0 0: b'],
  // The ink, from 19.75 to 60.25 and from 9.75 up, is rounded outwards to whole bp.
  [raw`\lines{(2,1),(6,3)}\tcaption{${RULE}}`]: ['line 20 10, 60 30', `center 40 -4.98: ${RULE}`],
};

for (const [body, expected] of Object.entries(DRAWINGS)) {
  test(body, async (t) => t.deepEqual((await objectsOf(t, body)).map(summary), expected));
}

test('a plotted function is a few Béziers that follow it', async (t) => {
  const [{ points }] = await objectsOf(t, raw`\function{0,2pi,.05}{2*sin x}`);
  t.true(points.length <= 1 + 3 * 5);
  for (let start = 0; start + 3 < points.length; start += 3) {
    const { x, y } = cubicAt(points.slice(start, start + 4), 0.4);
    near(t, -y, 20 * Math.sin(x / 10), 0.25);
  }
});

test('an arrow is a line with heads, in either order of its prefixes', async (t) => {
  const [both, filled] = await objectsOf(
    t,
    raw`\arrow\reverse\arrow\lines{(0,0),(3,0)} \headshape{1}{1}{true} \draw\arrow[l5bp]\arc{(0,0),(2,0),90}`,
  );
  t.like(both, { kind: 'polyline', startArrow: { shape: 'stick' }, endArrow: { shape: 'stick' } });
  t.like(filled, {
    kind: 'arc',
    endArrow: { shape: 'triangle', filled: true, length: 5, width: 5 },
  });
});

test('a head has its own colour, and a large one its curved barbs', async (t) => {
  const [shaft, stub] = await objectsOf(t, raw`\drawcolor{red}\arrow\lines{(0,0),(3,0)}`);
  t.like(shaft, { stroke: { color: '#ff0000' }, endArrow: undefined });
  t.like(stub, { stroke: { color: 'default' }, endArrow: { shape: 'stick' } });
  const [, barbs] = await objectsOf(t, raw`\arrow[l10bp]\lines{(-1,0),(0,0)}`);
  t.is(summary(barbs), 'curve -10 5, -7.64 1.85, -3.93 0, 0 0, -3.93 0, -7.64 -1.85, -10 -5');
});

test('dashes are stretched to fit, from the middle of one to the middle of another', async (t) => {
  const [long, short, dotted] = await objectsOf(
    t,
    raw`\dashed\lines{(0,0),(3,0)} \dashed\lines{(0,0),(.7,0)} \dotted[2bp,4bp]\lines{(0,0),(1.1,0)}`,
  );
  near(t, long.stroke.dash, [1.875, 3.75, 1.875, 0]);
  t.is(short.stroke.dash, undefined);
  near(t, dotted.stroke, { width: 2, dash: [0, 11 / 3] }, 0.03);
});

test('a fill and the line around it are one object, in their colours', async (t) => {
  const [box, shaded, hollow] = await objectsOf(
    t,
    raw`\mfpdefinecolor{mine}{RGB}{0,51,255} \draw[mine]\gfill[.5red+.5white]\rect{(0,0),(1,1)}
      \shade\circle{(0,0),1} \backgroundcolor[cmyk]{0,0,1,0} \pointfillfalse \point{(0,0)}`,
  );
  t.like(box, { fill: { color: '#ff8080' }, stroke: { color: '#0033ff', cap: 'round' } });
  t.like(shaded, { fill: { color: '#cecece' }, stroke: undefined });
  t.like(hollow, { fill: { color: '#ffff00' }, stroke: { color: 'default' } });
});

test('what an outline goes round twice is filled', async (t) => {
  const objects = await objectsOf(t, raw`\gfill\lclosed\parafcn[p]{0,720,90}{dir t}`);
  const [{ points, fill }] = objects;
  t.deepEqual([objects.length, fill], [1, { color: 'default' }]);
  // By the shoelace rule: a square whose diagonals are 20 bp.
  const doubled = points
    .map((to, at) => cross(points.at(at - 1), to))
    .reduce((sum, part) => sum + part);
  near(t, Math.abs(doubled) / 2, 200);
});

test('the option clip makes a group of what sticks out', async (t) => {
  const { figure } = await drawnBy(
    picture(raw`\clipmfpic \point{(1,1),(20,1)} \lines{(1,1),(20,1)}`),
  );
  t.like(figure.pages[0].objects, [{ kind: 'ellipse' }, { kind: 'group', clip: { maxX: 100 } }]);
});

test('without truebbox a picture keeps its room, with an object that draws nothing', async (t) => {
  const [frame] = await objectsOf(t, raw`\notruebbox \point{(1,1)}`);
  t.deepEqual(
    [summary(frame), frame.stroke, frame.fill],
    ['rectangle 0 0, 100 50', undefined, undefined],
  );
});

test('a size switch between commands reaches formulae, and not words', async (t) => {
  const labels = await objectsOf(
    t,
    raw`\scriptsize \tlabels{(0,0){$b$} (0,1){a $b$} (0,2){\rotatebox{30}{$b$}} (0,3){\small a}}`,
  );
  t.deepEqual(
    labels.map(({ size, content }) => [size, content]),
    [
      [7, '$b$'],
      [10, raw`a {\fontsize{7}{8}\selectfont$b$}`],
      [7, raw`\rotatebox{30}{$b$}`],
      [9, 'a'],
    ],
  );
});

test("only MetaPost's labels turn, and have a colour", async (t) => {
  const label = raw`\tlabelcolor{red}\tlabel[Bl45](0,0){a}`;
  t.like(await objectsOf(t, raw`\usemplabels ${label}`), [{ angle: 45, color: '#ff0000' }]);
  const { objects, messages } = await drawnBy(picture(label));
  t.like(objects, [{ angle: undefined, color: 'default' }]);
  t.deepEqual(messages, ['the angle of a label is ignored']);
});

test('a parameter ends with its picture, and outside one outlasts any group', async (t) => {
  const dot = raw`\point{(0,0)}\endmfpic`;
  const { figure } = await drawnBy(
    raw`\usetruebbox {\pointsize=4pt} \mfpic{0}{1}{0}{1}{\setlength{\pointsize}{6pt}}${dot} \mfpic{0}{1}{0}{1}${dot}`,
  );
  near(
    t,
    figure.pages.map(({ objects }) => objects[0].radiusX / BP_PER_PT),
    [3, 2],
  );
});

test('data comes through the host, by the pattern of \\using', async (t) => {
  const host = hostWith({
    'a.dat': Buffer.from('% x y\n0 1 9\n2 3\n\n4 4\n5 5\n'),
    'b.dat': Buffer.from('7%,2 # c\n8%,4'),
  });
  const objects = await objectsOf(
    t,
    raw`\plotdata{a.dat} \mfpdatacomment\# \makepercentother \using{#1%,#2}{(\sequence,#2)} \makepercentcomment
      \polyline\datafile{b.dat}`,
    { host },
  );
  t.deepEqual(objects.map(summary), ['line 0 10, 20 30', 'line 40 40, 50 50', 'line 10 20, 20 40']);
  t.deepEqual(
    objects.map(({ stroke }) => 'dash' in stroke),
    [false, true, false],
  );
});

const WARNINGS = {
  [raw`\dashed\cirlce{(0,0),1}`]: /the command "\\cirlce" is unknown/,
  [raw`\mfsrc{draw fullcircle;}`]: /raw MetaPost is not run/,
  [raw`\dashed\circle{(0,0)}`]: /\\circle is ignored: expected a number, found nothing/,
  [raw`\tlabel(a,0){$\left(x\right)$}`]: /\\tlabel is ignored: "a" has no value/,
  [raw`\point{(1/0,0)}`]: /has no value/,
  [raw`\function{0,1,0}{x}`]: /a step or a spacing is 0/,
  [raw`\lines\datafile{none.dat}`]: /cannot find the file "none.dat"/,
  [raw`\mfpwhile{true}\mfcmd{R:=R/2}\endmfpwhile`]: /raw MetaPost is not run/,
  'stray words': /text outside a label is ignored/,
};

for (const [body, message] of Object.entries(WARNINGS)) {
  test(`${body} gets one warning with its line, and the rest is drawn`, async (t) => {
    const { objects, diagnostics } = await drawnBy(picture(`${body}\n\\lines{(0,0),(5,0)}`));
    t.like(diagnostics, [{ severity: 'warning', line: 2 }]);
    t.is(diagnostics.length, 1);
    t.regex(diagnostics[0].message, message);
    t.deepEqual(objects.map(summary), ['line 0 0, 50 0']);
    t.is(objects[0].stroke.dash, undefined);
  });
}

test('a function is drawn where it has a value, with a warning', async (t) => {
  const { objects, messages } = await drawnBy(picture(raw`\function[p]{-1,1,1}{sqrt x}`));
  t.deepEqual(objects.map(summary), ['line 0 0, 10 10']);
  t.regex(messages[0], /no value at x = -1/);
});

test('an open path is drawn and not filled, with a warning', async (t) => {
  const { objects, messages } = await drawnBy(picture(raw`\gfill\lines{(0,0),(1,1),(2,0)}`));
  t.like(objects, [{ fill: undefined, stroke: { color: 'default' } }]);
  t.regex(messages[0], /not closed/);
});

test('a picture without an end is an error, unless it is salvaged', async (t) => {
  const source = '\n\\mfpic{0}{1}{0}{1}\n\\point{(0,0)}\n\\lines{(0,0),';
  t.like(await refusalOf(t, source), { message: 'this picture has no end', line: 2 });
  t.is(ofKind((await drawnBy(source, { salvage: true })).objects, 'ellipse').length, 1);
});

test('its TikZ has circles, arrows and the labels as they were typed', async (t) => {
  const source = picture(
    raw`\circle{(2,2),1}\arrow\lines{(4,0),(9,0)}\tlabel(4,4){$\frac{\pi}{2} \leq x$}`,
  );
  const tikz = await convertToText(source, 'tikz', { editable: true });
  for (const part of ['circle[radius=', '\\draw[->]', raw`{$\frac{\pi}{2} \leq x$}`]) {
    t.true(tikz.includes(part), part);
  }
});
