import test from 'ava';
import { endOf, segmentsOf } from '../../src/geometry/segments.ts';
import { read } from '../../src/index.ts';
import { near, pageOf } from '../support/drawings.js';

async function objectsOf(...lines) {
  const { figure, diagnostics } = await read(Buffer.from(`${lines.join('\n')}\n`, 'latin1'));
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return figure.pages[0].objects;
}

const INCH = [
  { x: 0, y: 0 },
  { x: 72, y: 0 },
];

test('1.3: lines, arrows with the length first, and text to the end of its line', async (t) => {
  const [line, text] = await objectsOf(
    '80 2 400 400',
    '2 6 0 1 0.0 1 0 8 4 0 0 80 0 9999 9999',
    '4 2 0 0 10 40 80 160   two words',
  );
  t.like(line, { kind: 'polyline', depth: 0, endArrow: { shape: 'stick' } });
  near(t, line, { points: INCH, endArrow: { length: 7.2, width: 3.6 }, stroke: { width: 0.45 } });
  t.like(text, { content: 'two words', font: 'latex-bold', size: 18, position: { x: 72, y: 144 } });
});

test('1.4: fill 0 is none, 1 is black, and -1 is the default in any field', async (t) => {
  const square = (fill) => `2 2 0 1 -1 -1 0 ${fill} 0.0 0 0\n0 0 80 0 80 80 0 80 0 0 9999 9999`;
  const { marks } = await pageOf(
    Buffer.from(['#FIG 1.4', '80 2', square(0), square(1), square(5), ''].join('\n')),
  );
  t.deepEqual(
    marks.map(({ fill }) => fill),
    [undefined, 'default', '#ffffff'],
  );
});

test('1.4-TFX: text in the default font is TeX', async (t) => {
  const record = '4 1 0 12 0 -1 0 0.0 0 10 40 80 80 $\\alpha$\x01';
  t.like(await objectsOf('#FIG 1.4-TFX', '80 2', record), [
    { content: '$\\alpha$', tex: true, align: 'center' },
  ]);
  t.falsy((await objectsOf('#FIG 1.4', '80 2', record))[0].tex);
});

test('2.x: text has font and size before colour and depth, and no escapes', async (t) => {
  const [text] = await objectsOf(
    '#FIG 2.1',
    '80 2',
    '4 0 18 14 0 4 7 0.0 4 10 40 80 160  a\\101\x01',
  );
  t.like(text, {
    content: ' a\\101',
    font: 'Helvetica-Bold',
    size: 14,
    color: '#ff0000',
    depth: 7,
  });
});

test('2.0 has a radius only on rounded boxes, and 2.1 on every line', async (t) => {
  const points = '0 0 80 0 9999 9999';
  near(t, await objectsOf('#FIG 2.0', '80 2', '2 1 0 1 -1 0 0 0 0.0 0 0', points), [
    { points: INCH },
  ]);
  near(t, await objectsOf('#FIG 2.1', '80 2', '2 1 0 1 -1 0 0 0 0.0 -1 0 0', points), [
    { points: INCH },
  ]);
  const rounded = await objectsOf(
    '#FIG 2.0',
    '80 2',
    '2 4 0 1 -1 0 0 21 0.0 10 0 0',
    '0 0 80 0 80 80 0 80 0 0 9999 9999',
  );
  near(t, rounded, [{ cornerRadius: 9 }]);
});

test('before 3.2, splines are the curves of their time', async (t) => {
  const header = ['#FIG 3.1', 'Portrait', 'Center', 'Inches', '1200 2'];
  const pathOf = async (...lines) =>
    (await pageOf(Buffer.from([...header, ...lines, ''].join('\n')))).marks[0].path;
  const approximated = await pathOf('3 0 0 1 0 7 0 0 -1 0.0 0 0 0 3', '0 0 1200 0 1200 1200');
  const fromStart = ({ x, y }) => [x - approximated.start.x, approximated.start.y - y];
  near(t, segmentsOf(approximated).map(endOf).map(fromStart), [
    [36, 0],
    [72, 36],
    [72, 72],
  ]);

  const interpolated = await pathOf(
    '3 2 0 1 0 7 0 0 -1 0.0 0 0 0 2',
    '0 0 1200 0',
    '0 0 300 600 900 600 0 0',
  );
  const [start, control1, control2] = interpolated.points();
  near(t, [control1.x - start.x, start.y - control2.y], [18, 36]);
});

test('3.0 may lack its justification line', async (t) => {
  const objects = await objectsOf(
    '#FIG 3.0',
    'Portrait',
    'Inches',
    '1200 2',
    '2 1 0 1 0 7 0 0 -1 0.0 0 0 0 0 0 2',
    '0 0 1200 0',
  );
  near(t, objects, [{ points: INCH }]);
});
