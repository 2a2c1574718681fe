import test from 'ava';
import { flatten } from '../../src/geometry/flatten.ts';
import { segmentsOf } from '../../src/geometry/segments.ts';
import { spanAt, xSplinePath } from '../../src/geometry/x-spline.ts';
import { FULL_SUPPORT, INK_ONLY } from '../../src/scene/capabilities.ts';
import { box, drawing, line, near, pageOf, text } from '../support/drawings.js';

const BARE = { thickness: 0 };
const TWO_DEPTHS = drawing(
  box(0, 0, 1200, 600, { ...BARE, fill: 10 }),
  box(1200, 0, 1200, 1200, { ...BARE, fill: 20, fillColor: 4, depth: 10 }),
);

test('-D keeps the box of the whole drawing, and -K shrinks it', async (t) => {
  const kept = await pageOf(TWO_DEPTHS, { depths: '-10:20' });
  t.deepEqual(
    kept.marks.map(({ source }) => source.depth),
    [50],
  );
  near(t, kept, { width: 144, height: 72 });
  near(t, await pageOf(TWO_DEPTHS, { depths: '+50', cropToDepths: true }), {
    width: 72,
    height: 36,
  });
});

test('-m and -Z scale, and -b is not scaled', async (t) => {
  near(t, await pageOf(TWO_DEPTHS, { magnification: 2, border: 5 }), { width: 298, height: 154 });
  near(t, await pageOf(TWO_DEPTHS, { maxSize: 1 }), { width: 72, height: 36 });
  await t.throwsAsync(pageOf(TWO_DEPTHS, { maxSize: 1, magnification: 2 }), {
    message: /both set the scale/,
  });
});

test('in a metric drawing, 450 units are a centimetre, and -Z is in centimetres', async (t) => {
  const metric = Buffer.from(
    String(drawing(box(0, 0, 450, 450, BARE))).replace('Inches', 'Metric'),
  );
  near(t, await pageOf(metric), { width: 72 / 2.54 });
  near(t, await pageOf(metric, { maxSize: 5 }), { width: 360 / 2.54 });
});

test('-N, -g and -G', async (t) => {
  const { marks } = await pageOf(TWO_DEPTHS, {
    grayscale: true,
    background: 'red',
    grid: '.5:1in',
  });
  t.deepEqual(
    marks.map(({ role, fill }) => role ?? fill),
    ['background', 'grid', 'grid', '#808080', '#4d4d4d'],
  );
  t.deepEqual(
    [marks[0].fill, marks[1].path.subpaths().length, marks[2].path.subpaths().length],
    ['#4d4d4d', 5 + 3, 3 + 2],
  );
});

test('text is 0.9 of its size, or all of it with -F; -s and -f replace size and font', async (t) => {
  const first = async (settings) =>
    (await pageOf(drawing(text(0, 0, 'x', { size: 20 })), settings)).marks[0];
  near(
    t,
    [
      await first({}),
      await first({ trueFontSize: true }),
      await first({ fontSize: 10, magnification: 2 }),
    ],
    [{ size: 18 }, { size: 20 }, { size: 18 }],
  );
  t.is((await first({ font: 'courier-bold' })).font, 'Courier-Bold');
});

test('the box comes from glyphs, mitres and invisible objects', async (t) => {
  // Helvetica's H has ink from 83 to 644 across, and 729 high, in thousandths of an em.
  near(t, await pageOf(drawing(text(0, 0, 'H', { font: 16, size: 100 })), { trueFontSize: true }), {
    width: 56.1,
    height: 72.9,
  });
  near(t, await pageOf(drawing(line([0, 0, 600, 600, 1200, 0], { thickness: 11 }))), {
    height: 36 + 4.5 * Math.SQRT2 + 4.5 / Math.SQRT2,
  });
  near(t, await pageOf(drawing(box(0, 0, 2400, 1200, BARE), line([600, 600, 900, 600]))), {
    width: 144,
    height: 72,
  });
});

test('widths and dashes are those of the reference', async (t) => {
  const penOf = async (options) =>
    (await pageOf(drawing(line([0, 0, 1200, 0], options)))).marks[0].pen;
  near(
    t,
    await Promise.all([1, 2, 3, 5].map((thickness) => penOf({ thickness }))),
    [0.45, 0.9, 1.8, 3.6].map((width) => ({ width })),
  );
  near(t, (await penOf({ style: 3, dash: 4 })).dash.lengths, [3.6, 1.8, 0.9, 1.8]);
});

test('within a depth, compounds are painted first, then arcs, ellipses, lines and texts', async (t) => {
  const ellipse = '1 3 0 1 0 7 50 -1 -1 0.0 1 0.0 60 60 30 30 60 60 90 60';
  const source = drawing(
    text(0, 0, 'x'),
    box(0, 0, 60, 60),
    ellipse,
    '6 0 0 0 0',
    line([0, 0, 60, 0]),
    '-6',
    line([0, 0, 0, 60], { depth: 51 }),
  );
  const { marks } = await pageOf(source);
  t.deepEqual(
    marks.map((mark) => `${mark.source.kind} ${mark.source.depth}`),
    ['polyline 51', 'polyline 50', 'ellipse 50', 'rectangle 50', 'text 50'],
  );
});

test('a mark knows its groups, also where a fallback has made it', async (t) => {
  const dashed = line([0, 0, 1200, 0], { style: 1, dash: 4 });
  const source = drawing(
    '# outer',
    '6 0 0 0 0',
    '# inner',
    '6 0 0 0 0',
    dashed,
    '-6',
    text(0, 0, 'x'),
    '-6',
    box(0, 0, 9, 9),
  );
  const namesOf = (groups) =>
    groups ? [...groups.innermost.comments, ...namesOf(groups.outer)] : [];
  for (const capabilities of [FULL_SUPPORT, INK_ONLY]) {
    const { marks } = await pageOf(source, {}, capabilities);
    const found = new Map(marks.map(({ source: { kind }, groups }) => [kind, namesOf(groups)]));
    t.deepEqual(Object.fromEntries(found), {
      polyline: ['inner', 'outer'],
      text: ['outer'],
      rectangle: [],
    });
  }
});

test('equal pens are one object, also where a fallback has made them', async (t) => {
  const source = drawing(
    line([0, 0, 1200, 0], { style: 1, dash: 4 }),
    line([0, 90, 1200, 90], { style: 1, dash: 4 }),
    line([0, 180, 1200, 180]),
  );
  const pensFor = async (capabilities) =>
    new Set((await pageOf(source, {}, capabilities)).marks.map(({ pen }) => pen));
  t.is((await pensFor(FULL_SUPPORT)).size, 2);
  t.is((await pensFor(INK_ONLY)).size, 1);
});

const CORNER = [
  { x: 0, y: 0 },
  { x: 1200, y: 0 },
  { x: 1200, y: 1200 },
];

test("X-splines pass through the reference's points", (t) => {
  near(
    t,
    spanAt({ points: CORNER, shapes: [0, 1, 0], closed: false }, 0).at(0.5),
    { x: 488.5, y: 34.5 },
    0.05,
  );
  near(
    t,
    spanAt({ points: CORNER, shapes: [0, -1, 0], closed: false }, 0).at(0.5),
    { x: 412.5, y: -112.5 },
    0.05,
  );
});

function distanceToPolyline({ x, y }, points) {
  const distances = points.slice(1).map((to, index) => {
    const from = points[index];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = Math.min(
      Math.max(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0, 0),
      1,
    );
    return Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
  });
  return Math.min(...distances);
}

test('an X-spline becomes a few Béziers within 0.1 bp of it', (t) => {
  const points = [
    [0, 0],
    [100, 10],
    [120, 150],
    [30, 90],
    [200, 60],
  ].map(([x, y]) => ({ x, y }));
  for (const factor of [1, 0.4, -0.5, -1]) {
    const spline = { points, shapes: points.map(() => factor), closed: true };
    const path = xSplinePath(spline, 0.07);
    const outline = flatten(path, 0.005);
    const samples = points.flatMap((_, span) =>
      Array.from({ length: 50 }, (__, step) => spanAt(spline, span).at(step / 50)),
    );
    t.true(Math.max(...samples.map((point) => distanceToPolyline(point, outline))) < 0.1);
    t.true(segmentsOf(path).length <= 6 * points.length);
  }
});
