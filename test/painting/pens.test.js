import { BLACK, BLUE, box, framed, line, RED, shows } from '../support/painting.js';

const ACROSS = [6, 24, 66, 24];
const across = (style) => framed(line(ACROSS, style));
const widthAt = (x, y, width) => ({ columns: { [x]: [[BLACK, y - width / 2, y + width / 2]] } });

// In 1/80 inch, which is 0.9 bp, a line is one less than its thickness wide, and one half for thickness 1.
for (const [thickness, width] of [
  [1, 0.45],
  [2, 0.9],
  [3, 1.8],
  [11, 9],
]) {
  shows(`thickness ${thickness} is ${width} bp`, across({ thickness }), widthAt(36, 24, width));
}

shows('thickness 0 draws no line', across({ thickness: 0 }), { columns: { 36: [] } });
shows('-m scales widths', across(), widthAt(18, 12, 1.8), { magnification: 0.5 });
shows('--line-scale scales widths only', across(), widthAt(36, 24, 7.2), { lineScale: 2 });

shows(
  '-N makes a line grey',
  across({ color: RED }),
  { rows: { 24: [['#4d4d4d', 6, 66]] } },
  { grayscale: true },
);

/** For what Fig cannot say. */
function figureWith(stroke) {
  const points = [
    { x: 6, y: 24 },
    { x: 66, y: 24 },
  ];
  const objects = [{ kind: 'polyline', depth: 50, points, stroke: { color: BLACK, ...stroke } }];
  return { pages: [{ objects, frame: { minX: 0, minY: 0, maxX: 72, maxY: 48 } }] };
}

shows(
  'a hairline is 0.15 bp at any magnification',
  figureWith({ width: 0 }),
  widthAt(18, 12, 20 * 0.15),
  { lineScale: 20, magnification: 0.5 },
);

/** The dashes of a line along `y`, whose lengths are on and off in turn. */
function dashes(lengths, { from = 6, to = 66, y = 24 } = {}) {
  const runs = [];
  for (let [x, index] = [from, 0]; x < to; index++) {
    const end = x + lengths[index % lengths.length];
    if (index % 2 === 0) runs.push([BLACK, x, Math.min(end, to)]);
    x = end;
  }
  return { rows: { [y]: runs } };
}

// A style value of 10 is 9 bp, and a dot is 0.9 bp.
const DOT = 0.9;
const HALVED = { from: 3, to: 33, y: 12 };
for (const [name, style, lengths] of [
  ['dashed', 1, [9, 9]],
  ['dash-dotted', 3, [9, 4.5, DOT, 4.5]],
  ['dash-double-dotted', 4, [9, 4.05, DOT, 3, DOT, 4.05]],
  ['dash-triple-dotted', 5, [9, 3.6, DOT, 2.7, DOT, 2.7, DOT, 3.6]],
]) {
  const input = across({ style, dash: 10 });
  const halved = lengths.map((length) => length / 2);
  shows(`a ${name} line`, input, dashes(lengths));
  shows(`-m scales a ${name} line`, input, dashes(halved, HALVED), { magnification: 0.5 });
}

// PSTricks cannot start in the middle of a pattern.
const DOTTED = across({ style: 2, dash: 12 });
shows('a dotted line starts with a gap of one dot', DOTTED, ({ language }) =>
  dashes([DOT, 10.8], { from: language === 'pstricks' ? 6 : 6 + DOT }),
);

shows(
  '--line-scale leaves dashes alone',
  across({ style: 3, dash: 10 }),
  dashes([9, 4.5, DOT, 4.5]),
  {
    lineScale: 2,
  },
);
shows('a style value of 0 gives a solid line', across({ style: 1, dash: 0 }), dashes([60]));

shows(
  'a list of dash lengths repeats, even if it is odd, and follows -m',
  figureWith({ width: 2, dash: [12, 4, 6] }),
  dashes([6, 2, 3], HALVED),
  { magnification: 0.5 },
);

// The corner is 24 bp along the line, so the dash from 18 to 27 bp goes round it.
shows(
  'dashes run on through a corner',
  framed(line([6, 6, 30, 6, 30, 42], { style: 1, dash: 10 })),
  {
    columns: {
      30: [
        [BLACK, 4.2, 9],
        [BLACK, 18, 27],
        [BLACK, 36, 42],
      ],
    },
  },
);

// The line is 9 bp wide. 2.7 bp from its middle, a round cap reaches 3.6 bp.
for (const [name, cap, inMiddle, atSide] of [
  ['butt', 0, 0, 0],
  ['round', 1, 4.5, 3.6],
  ['square', 2, 4.5, 4.5],
]) {
  shows(`${name} caps`, across({ thickness: 11, cap }), {
    rows: {
      24: [[BLACK, 6 - inMiddle, 66 + inMiddle]],
      26.7: [[BLACK, 6 - atSide, 66 + atSide]],
    },
  });
}

shows(
  'each dash has the caps of its line, on a closed shape too',
  framed(line([6, 6, 66, 6, 66, 39, 6, 39, 6, 6], { kind: 3, style: 1, dash: 20, cap: 2 })),
  {
    rows: {
      4.5: [
        [BLACK, 4.2, 25.8],
        [BLACK, 40.2, 61.8],
      ],
    },
  },
);

// The row lies 2.7 bp outside the corner of a line that is 9 bp wide.
for (const [name, join, reach] of [
  ['mitred', 0, 4.5],
  ['round', 1, 3.6],
  ['bevelled', 2, 1.8],
]) {
  shows(`a ${name} join`, framed(line([6, 36, 48, 36, 48, 6], { thickness: 11, join })), {
    rows: { 38.7: [[BLACK, 6, 48 + reach]] },
  });
  shows(`a box has four ${name} joins`, framed(box(12, 12, 48, 36, { thickness: 11, join })), {
    rows: { 9.3: [[BLACK, 12 - reach, 48 + reach]], 38.7: [[BLACK, 12 - reach, 48 + reach]] },
  });
}

shows("a single point is a square of the line's width", framed(line([36, 24], { thickness: 11 })), {
  rows: { 27: [[BLACK, 31.5, 40.5]] },
  columns: { 39: [[BLACK, 19.5, 28.5]] },
});

shows(
  'nothing of one pen passes to the next line',
  framed(
    line([6, 12, 66, 12], { color: RED, thickness: 7, style: 1, dash: 20, cap: 2 }),
    line(ACROSS, { color: -1 }),
    line([6, 36, 66, 36], { color: BLUE, thickness: 3, cap: 1 }),
  ),
  {
    rows: { 24: [[BLACK, 6, 66]], 36: [[BLUE, 5.1, 66.9]] },
    columns: {
      12: [
        [RED, 9.3, 14.7],
        [BLACK, 22.2, 25.8],
        [BLUE, 35.1, 36.9],
      ],
    },
  },
);
