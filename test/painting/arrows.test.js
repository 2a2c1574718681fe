import test from 'ava';
import { read } from '../../src/index.ts';
import { convertToText } from '../support/drawings.js';
import {
  arc,
  arrowhead,
  BLACK,
  box,
  filled,
  framed,
  line,
  RED,
  shows,
  spline,
  YELLOW,
} from '../support/painting.js';

// Unless a test says otherwise, a head is a filled triangle, 12 bp wide and 18 long, with an outline of 0.9 bp.
const [WIDTH, LENGTH, OUTLINE] = [12, 18, 0.9];
const HEAD = arrowhead();
const ACROSS = [6, 24, 66, 24];
const arrow = (points, style) => framed(line(points, { thickness: 2, ...style }));

/** How far before the line's end xfig puts the origin of a sharp head. Each type has its `k`. */
const setback = (k) => (OUTLINE * Math.hypot(WIDTH, k * LENGTH)) / (2 * WIDTH);
const BLUNT = OUTLINE / 2;

const around = (reach) => [[-reach, reach]];
const SHAFT = [-0.45, 0.45];
const ARMS = [
  [-3.47, -2.53],
  [2.53, 3.47],
];
const PRONGS = [
  [-6.45, -5.55],
  [5.55, 6.45],
];

/**
 * Name, type, style and setback; then for some distances behind the head's origin, the ink from
 * the left of the axis to the right. That is the type's outline, and half of its stroke.
 */
const HEADS = [
  ['stick', 0, 0, setback(2.15), { 9: [ARMS[0], SHAFT, ARMS[1]], 19: [SHAFT] }],
  ['filled triangle', 1, 1, setback(2.1), { 9: around(3.47), 18.2: around(6.54), 18.7: [SHAFT] }],
  ['hollow triangle', 1, 0, setback(2.1), { 9: ARMS, 18: around(6.47) }],
  ['indented', 2, 1, setback(2.6), { 9: around(2.87), 20: [[-5.8, -1.92], SHAFT, [1.92, 5.8]] }],
  ['pointed', 3, 1, setback(1.5), { 9: around(4.49), 16: around(3.42) }],
  ['diamond', 4, 1, setback(1.15), { 6: around(4.54), 15: around(2.54) }],
  ['filled circle', 5, 1, BLUNT, { 3: around(7.3), 9: around(9.45) }],
  [
    'hollow circle',
    5,
    0,
    BLUNT,
    {
      9: [
        [-9.45, -8.55],
        [8.55, 9.45],
      ],
    },
  ],
  ['half circle', 6, 1, 0, { 3: around(8.96), 10: [SHAFT] }],
  ['square', 7, 1, BLUNT, { '-0.7': [], 0: around(6.45), 18: around(6.45), 18.7: [SHAFT] }],
  ['reverse triangle', 8, 1, BLUNT, { 3: around(5.47), 15: around(1.47) }],
  [
    'left-filled',
    9,
    0,
    setback(2.6),
    {
      9: [
        [-2.87, 0],
        [1.93, 2.87],
      ],
    },
  ],
  [
    'right-filled',
    9,
    1,
    setback(2.6),
    {
      9: [
        [-2.87, -1.93],
        [0, 2.87],
      ],
    },
  ],
  ['half triangle', 10, 1, setback(2.5), { 9: [[-0.45, 3.47]] }],
  ['half indented', 11, 1, setback(3.5), { 9: [[-0.45, 2.87]] }],
  ['half pointed', 12, 1, setback(2.5), { 9: [[-0.45, 4.49]] }],
  ['wye', 13, 0, 0, { 9: ARMS }],
  ['bar', 13, 1, BLUNT, { '-0.7': [], 0: around(6), 0.7: [SHAFT] }],
  ['fork', 14, 0, 0, { 9: PRONGS, 18: around(6.45) }],
  ['reverse fork', 14, 1, BLUNT, { 0: around(6.45), 9: [PRONGS[0], SHAFT, PRONGS[1]] }],
];
/** TikZ draws heads with tips of its own, of which the tests can read those for these types. */
const READ_IN_TIKZ = [0, 1, 2, 3, 4, 5, 7];

for (const [name, type, style, gap, sections] of HEADS) {
  const columns = Object.entries(sections).map(([behind, runs]) => [
    66 - gap - behind,
    runs.map(([left, right]) => [BLACK, 24 + left, 24 + right]),
  ]);
  shows(
    `the ${name} head`,
    arrow(ACROSS, { forward: arrowhead({ type, style }) }),
    { columns: Object.fromEntries(columns) },
    { except: READ_IN_TIKZ.includes(type) ? [] : ['tikz'] },
  );
}

// The triangle's ink ends 0.06 bp short of the line's end, and widens from there by 1 in 3 to each side.
const section = (axis, behind, color = BLACK) => {
  const reach = (behind - 0.06) / 3;
  return [[color, axis - reach, axis + reach]];
};
const shaft = (axis, width = 0.9) => [[BLACK, axis - width / 2, axis + width / 2]];

shows('a forward head is at the last point', arrow(ACROSS, { forward: HEAD }), {
  columns: { 18: shaft(24), 54: section(24, 12) },
});
shows('a backward head is at the first point', arrow(ACROSS, { backward: HEAD }), {
  columns: { 18: section(24, 12), 54: shaft(24) },
});

shows(
  'each end has its own head',
  arrow(ACROSS, { forward: HEAD, backward: arrowhead({ type: 7, width: 6 }) }),
  { columns: { 18: shaft(24, 6.9), 36: shaft(24), 54: section(24, 12) } },
);

shows(
  'heads lie along the first and the last stretch',
  arrow([12, 6, 12, 42, 60, 42, 60, 6], { forward: HEAD, backward: HEAD }),
  { rows: { 18: [...section(12, 12), ...section(60, 12)] } },
);

shows(
  'a wide shaft stops under each head, and does not blunt it',
  arrow(ACROSS, { thickness: 7, forward: HEAD, backward: HEAD }),
  { columns: { 9: section(24, 3), 36: shaft(24, 5.4), 63: section(24, 3) } },
);

shows(
  'no gap is left between a shaft and its heads',
  arrow(ACROSS, {
    thickness: 7,
    forward: arrowhead({ type: 7 }),
    backward: arrowhead({ type: 7 }),
  }),
  { rows: { 26: [[BLACK, 6, 66]] } },
);

shows(
  'a hollow head is white inside, and has the colour of its line',
  framed(
    box(0, 0, 72, 48, filled(YELLOW)),
    line(ACROSS, { color: RED, forward: arrowhead({ type: 7, style: 0 }) }),
  ),
  {
    columns: {
      57: [
        [YELLOW, 0, 17.55],
        [RED, 17.55, 18.45],
        [RED, 29.55, 30.45],
        [YELLOW, 30.45, 48],
      ],
    },
  },
);

shows(
  'a wide shaft runs into the V of a stick head',
  arrow(ACROSS, { thickness: 5, forward: arrowhead({ type: 0 }) }),
  { columns: { [66 - setback(2.15) - 4.5]: shaft(24, 2 * 1.97) } },
  { except: ['tikz'] },
);

shows(
  "a shaft's square cap does not pass through its head",
  arrow(ACROSS, { thickness: 7, cap: 2, forward: arrowhead({ type: 13 }) }),
  { rows: { 24: [[BLACK, 6 - 2.7, 66]] } },
  { except: ['tikz'] },
);

// The shaft is 0.9 bp wider than the outline, so the head moves 0.45 bp to the left.
shows(
  "half a head is flush with a wider shaft's edge",
  arrow(ACROSS, { thickness: 3, forward: arrowhead({ type: 10 }) }),
  { columns: { [66 - setback(2.5) - 9]: [[BLACK, 24 - 0.9, 24 + 3.02]] } },
);

shows(
  'a line with a head keeps its fill',
  arrow([12, 12, 12, 36, 60, 36, 60, 12], { fillColor: RED, fill: 20, forward: HEAD }),
  { columns: { 36: [[RED, 12, 35.55], ...shaft(36)] } },
);

const HOLLOW_SQUARE = arrowhead({ type: 7, style: 0, thickness: 3 });
const sides = (axis, width, outline) => [
  ...shaft(axis - width / 2, outline),
  ...shaft(axis + width / 2, outline),
];

shows(
  "a head's outline is solid and mitred, and has its own thickness",
  arrow(ACROSS, { style: 1, dash: 2, join: 1, cap: 1, forward: HOLLOW_SQUARE }),
  { rows: { 17.3: [[BLACK, 46.2, 66]] }, columns: { 57: sides(24, 12, 1.8) } },
);

shows(
  "-m scales a head's width, length and outline",
  arrow(ACROSS, { forward: HOLLOW_SQUARE }),
  { rows: { 9: [[BLACK, 23.1, 33]] }, columns: { 28: sides(12, 6, 0.9) } },
  { magnification: 0.5 },
);

shows(
  "--line-scale scales a head's outline only",
  arrow(ACROSS, { forward: HOLLOW_SQUARE }),
  { rows: { 18: [[BLACK, 44.4, 66]] }, columns: { 57: sides(24, 12, 3.6) } },
  { lineScale: 2 },
);

shows(
  'the forward head covers the backward one',
  arrow([24, 24, 54, 24], { forward: HOLLOW_SQUARE, backward: HOLLOW_SQUARE }),
  {
    rows: {
      27: [
        [BLACK, 24, 25.8],
        [BLACK, 34.2, 36],
        [BLACK, 52.2, 54],
      ],
    },
  },
);

shows('a line of thickness 0 has no heads', arrow(ACROSS, { thickness: 0, forward: HEAD }), {
  columns: { 54: [] },
});

// PSTricks cannot shift its dashes, and TikZ counts from wherever its own tip stops the line.
shows(
  'a backward head does not move the dashes',
  arrow(ACROSS, { style: 1, dash: 10, backward: arrowhead({ type: 7, length: 12 }) }),
  {
    rows: {
      24: [
        [BLACK, 6, 18.9],
        [BLACK, 24, 33],
        [BLACK, 42, 51],
        [BLACK, 60, 66],
      ],
    },
  },
  { except: ['tikz', 'pstricks'] },
);

const DOME = framed(
  arc([36, 42], [6, 42, 36, 12, 66, 42], {
    thickness: 2,
    clockwise: true,
    forward: HEAD,
    backward: HEAD,
  }),
);

// The Fig reader drops a wedge's heads, so this one is made from the Figure.
const { figure: wedge } = await read(DOME);
wedge.pages[0].objects.find(({ kind }) => kind === 'arc').wedge = true;
shows('a wedge has no heads', wedge, {
  rows: { 33: [...shaft(36 - 28.63, 0.94), ...shaft(36 + 28.63, 0.94)] },
});

// The chord is 18 × (1 + 0.9 / 12) bp long in a circle of radius 30, so it leans by 18.8 degrees.
// The head's sides are 18.4 degrees off that.
shows('heads on an arc lie along chords', DOME, {
  rows: {
    33: [
      [BLACK, 6.08, 12.78],
      [BLACK, 59.22, 65.92],
    ],
  },
});

// xfig takes 22 steps along the last span. Seen from four steps back, the end lies 2.3 degrees off the vertical.
shows(
  'a head on a spline looks along its last few steps',
  framed(spline([6, 6, 42, 6, 42, 42], [0, 1, 0], { thickness: 2, forward: HEAD })),
  { rows: { 30: [[BLACK, 37.5, 45.43]] } },
);

test("pict2e's own vectors point along their line", async (t) => {
  const input = arrow([6, 42, 54, 6], { forward: HEAD });
  const output = await convertToText(input, 'pict2e', { vectors: true });
  const [, run, rise] = /\\vector\((-?\d+),(-?\d+)\)/.exec(output);
  t.is(Math.atan2(rise, run), Math.atan2(36, 48), 'in pict2e');
});

// The head's ink ends at 66, so the middle of its 3.6 bp outline runs from 64.2 back to 46.2.
shows(
  'a shaft that is wider than its head stops at the base of the head',
  framed(
    line([6, 24, 66, 24], {
      thickness: 17,
      forward: arrowhead({ type: 7, thickness: 5, width: 6 }),
    }),
  ),
  { rows: { 18: [[BLACK, 6, 46.2]] } },
);
