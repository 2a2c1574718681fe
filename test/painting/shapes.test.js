import { drawing } from '../support/drawings.js';
import {
  arc,
  BLACK,
  BLUE,
  box,
  ellipse,
  filled,
  framed,
  GREEN,
  line,
  RED,
  shows,
  spline,
  WHITE,
} from '../support/painting.js';

/** Side by side, each 6 bp wide. */
const swatches = (styles) =>
  styles.map((style, index) => box(6 * index, 0, 6 * index + 6, 12, { thickness: 0, ...style }));
const swatchesOf = (...colors) => ({
  rows: { 6: colors.map((color, index) => [color, 6 * index, 6 * index + 6]) },
});
const shades = (fillColor, ...fills) =>
  drawing(...swatches(fills.map((fill) => ({ fillColor, fill }))));

shows(
  'fills up to 20 run from black to the colour, and those above towards white',
  shades(RED, 0, 4, 16, 20, 24, 36),
  swatchesOf(BLACK, '#330000', '#cc0000', RED, '#ff3333', '#ffcccc'),
);

for (const [name, color] of [
  ['black', 0],
  ['the default colour', -1],
]) {
  shows(
    `fills of ${name} run from white to black`,
    shades(color, 4, 16, 20),
    swatchesOf('#cccccc', '#333333', BLACK),
  );
}

const COLORED = drawing(
  '0 32 #123456',
  ...swatches([RED, GREEN, BLUE, 11, 31, 32].map((color) => filled(color))),
);
shows(
  'standard colours and those of the file',
  COLORED,
  swatchesOf(RED, GREEN, BLUE, '#87ceff', '#ffd700', '#123456'),
);

shows(
  '-N weighs red, green and blue as 30, 59 and 11',
  COLORED,
  swatchesOf('#4d4d4d', '#969696', '#1c1c1c', '#bebebe', '#cbcbcb', '#2e2e2e'),
  { grayscale: true },
);

shows(
  'an outline lies over its fill',
  framed(box(12, 12, 60, 36, { color: BLUE, fillColor: RED, fill: 20 })),
  {
    rows: {
      24: [
        [BLUE, 10.2, 13.8],
        [RED, 13.8, 58.2],
        [BLUE, 58.2, 61.8],
      ],
    },
  },
);

shows(
  'a white fill hides what is under it, and no fill does not',
  framed(
    box(0, 0, 72, 48, filled(RED)),
    box(12, 12, 24, 36, filled(WHITE)),
    box(36, 12, 48, 36, { thickness: 0 }),
  ),
  {
    rows: {
      24: [
        [RED, 0, 12],
        [RED, 24, 72],
      ],
    },
  },
);

shows(
  'what an outline goes round twice is not filled',
  framed(
    line(
      [6, 6, 48, 6, 48, 36, 24, 36, 24, 18, 66, 18, 66, 42, 6, 42, 6, 6],
      filled(RED, { kind: 3 }),
    ),
  ),
  {
    rows: {
      24: [
        [RED, 6, 24],
        [RED, 48, 66],
      ],
    },
  },
);

shows(
  'an open line is filled as if closed, but that edge is not stroked',
  framed(line([12, 12, 12, 36, 60, 36, 60, 12], { fillColor: RED, fill: 20 })),
  {
    columns: {
      36: [
        [RED, 12, 34.2],
        [BLACK, 34.2, 37.8],
      ],
    },
  },
);

shows('a circle', framed(ellipse([36, 24], [15, 15], { fillColor: RED, fill: 20 })), {
  columns: {
    36: [
      [BLACK, 7.2, 10.8],
      [RED, 10.8, 37.2],
      [BLACK, 37.2, 40.8],
    ],
  },
  rows: {
    24: [
      [BLACK, 19.2, 22.8],
      [RED, 22.8, 49.2],
      [BLACK, 49.2, 52.8],
    ],
  },
});

// At 0.6 of one radius, an ellipse reaches 0.8 of the other.
shows(
  'an ellipse follows -m',
  framed(ellipse([36, 24], [30, 15], filled(RED))),
  { rows: { 12: [[RED, 3, 33]] }, columns: { 27: [[RED, 6, 18]] } },
  { magnification: 0.5 },
);

// With u and v along its axes, u²/576 + v²/144 = 1. Here x = 12 gives y = -7.2 ± 11.76.
shows(
  'a positive angle turns an ellipse counter-clockwise',
  framed(ellipse([36, 24], [24, 12], filled(RED, { radians: Math.PI / 4 }))),
  { columns: { 48: [[RED, 16.8 - 11.76, 16.8 + 11.76]] } },
);

const [CENTER, RIGHT, TOP, LEFT, BOTTOM] = [
  [36, 24],
  [54, 24],
  [36, 6],
  [18, 24],
  [36, 42],
];
const UPPER_HALF = { columns: { 36: [[BLACK, 4.2, 7.8]] } };
const LOWER_HALF = { columns: { 36: [[BLACK, 40.2, 43.8]] } };
for (const [name, points, clockwise, expected] of [
  ['counter-clockwise over the top', [RIGHT, TOP, LEFT], false, UPPER_HALF],
  ['counter-clockwise under the bottom', [LEFT, BOTTOM, RIGHT], false, LOWER_HALF],
  ['clockwise over the top', [LEFT, TOP, RIGHT], true, UPPER_HALF],
  ['clockwise under the bottom', [RIGHT, BOTTOM, LEFT], true, LOWER_HALF],
]) {
  shows(`an arc runs ${name}`, framed(arc(CENTER, points.flat(), { clockwise })), expected);
}

// Three quarters of a circle, which lack the lower right. 10.8 bp from the centre, it reaches 14.4 bp.
const THREE_QUARTERS = [RIGHT, LEFT, BOTTOM].flat();
shows('an arc is filled up to its chord', framed(arc(CENTER, THREE_QUARTERS, filled(RED))), {
  columns: { 46.8: [[RED, 9.6, 31.2]] },
});

shows(
  'a wedge is filled up to its radii, and follows -m',
  framed(arc(CENTER, THREE_QUARTERS, filled(RED, { wedge: true }))),
  { columns: { 23.4: [[RED, 4.8, 12]] }, rows: { 17.4: [[RED, 10.8, 18]] } },
  { magnification: 0.5 },
);

// A radius of 10 is 9 bp. 1.8 bp from an edge, such a corner takes 3.6 bp off.
const rounded = (radius) => framed(box(12, 12, 60, 36, filled(RED, { kind: 4, radius })));
shows('a rounded box has quarter circles for corners', rounded(10), {
  rows: { 13.8: [[RED, 15.6, 56.4]], 24: [[RED, 12, 60]] },
  columns: { 58.2: [[RED, 15.6, 32.4]] },
});
shows(
  '-m scales rounded corners',
  rounded(10),
  { rows: { 6.9: [[RED, 7.8, 28.2]] } },
  { magnification: 0.5 },
);
shows('a corner takes at most half the shorter side', rounded(100), {
  rows: { 16.8: [[RED, 14.4, 57.6]] },
});

// The points come from the X-spline's blending functions. Where the curve runs at 45 degrees, a
// column crosses 0.64 bp of its 0.9 to each side. Béziers may stray from it by 0.1 bp.
const CORNER = [6, 6, 42, 6, 42, 42];
const FITTED = { tolerance: 0.23 };
const crossing = (y, reach = 0.45) => [BLACK, y - reach, y + reach];
for (const [name, shape, columns] of [
  ['cuts the corner', 1, { 20.65: [crossing(7.04)], 36: [crossing(12, 0.64)] }],
  ['keeps the corner', 0, { 20.65: [crossing(6)], 42: [[BLACK, 5.55, 42]] }],
  ['swings out to pass through the corner', -1, { 18.38: [crossing(2.63)] }],
]) {
  const input = framed(spline(CORNER, [0, shape, 0], { thickness: 2 }));
  shows(`a spline of shape ${shape} ${name}`, input, { columns }, FITTED);
}

const TWO_CORNERS = [crossing(12, 0.64), crossing(36, 0.64)];
shows(
  'a closed spline cuts all of its corners',
  framed(spline([18, 6, 54, 6, 54, 42, 18, 42], [1, 1, 1, 1], { closed: true, thickness: 2 })),
  { columns: { 24: TWO_CORNERS, 48: TWO_CORNERS } },
  FITTED,
);

/** Only a Figure can clip. */
const boxOf = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY });
const clipped = (clip, ...objects) => ({ kind: 'group', clip, objects });
const figureOf = (...objects) => ({ pages: [{ objects }] });
const area = (color, left, top, right, bottom) => ({
  kind: 'rectangle',
  depth: 50,
  from: { x: left, y: top },
  to: { x: right, y: bottom },
  fill: { color },
});
const rule = (y) => ({
  kind: 'polyline',
  depth: 50,
  points: [
    { x: 0, y },
    { x: 72, y },
  ],
  stroke: { color: BLUE, width: 4 },
});

shows(
  'a clip cuts the areas and lines of its group, and nothing after it',
  figureOf(
    area(WHITE, 0, 0, 72, 48),
    clipped(boxOf(12, 6, 48, 30), area(RED, 0, 0, 72, 18), rule(24)),
    rule(42),
  ),
  {
    rows: { 12: [[RED, 12, 48]], 24: [[BLUE, 12, 48]], 42: [[BLUE, 0, 72]] },
    columns: {
      36: [
        [RED, 6, 18],
        [BLUE, 22, 26],
        [BLUE, 40, 44],
      ],
    },
  },
);

shows(
  'clips within clips leave what is in both, the page fits that, and -m scales it',
  figureOf(clipped(boxOf(12, 6, 48, 30), clipped(boxOf(24, 0, 72, 24), area(RED, 0, 0, 72, 48)))),
  { size: [18, 15], rows: { 6: [[RED, 3, 15]] }, columns: { 6: [[RED, 3, 12]] } },
  { magnification: 0.5, border: 3 },
);

// The stem of Helvetica's L lies from 0.08 to 0.173 of the size. The second L is outside.
const LETTERS = {
  kind: 'text',
  depth: 50,
  content: 'LL',
  position: { x: 36, y: 36 },
  font: 'Helvetica',
  size: 20,
  color: BLACK,
};
shows(
  'a clip cuts text, unless TeX sets it in a language that cannot clip',
  figureOf(area(WHITE, 0, 0, 72, 48), clipped(boxOf(0, 24, 45, 33), LETTERS)),
  { rows: { 30: [[BLACK, 37.6, 39.46]] }, columns: { 38.5: [[BLACK, 24, 33]] } },
  { except: ['pict2e', 'pstricks', 'mp'] },
);
