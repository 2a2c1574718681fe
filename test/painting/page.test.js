import { drawing } from '../support/drawings.js';
import {
  arc,
  arrowhead,
  BLACK,
  BLUE,
  box,
  ellipse,
  filled,
  framed,
  line,
  RED,
  shows,
  text,
  YELLOW,
} from '../support/painting.js';

const withHeader = (from, to, ...objects) => String(drawing(...objects)).replace(from, to);
const AREA = box(12, 6, 48, 24, filled(RED));

shows('the page fits an area, wherever that lies', drawing(box(-60, -30, -24, -12, filled(RED))), {
  size: [36, 18],
  rows: { 9: [[RED, 0, 36]] },
  columns: { 18: [[RED, 0, 18]] },
});

shows('the page holds the outer half of an outline', drawing(box(12, 6, 48, 24)), {
  size: [39.6, 21.6],
  rows: {
    9: [
      [BLACK, 0, 3.6],
      [BLACK, 36, 39.6],
    ],
  },
});

// The line is 3.6 bp wide, and runs at 45 degrees.
for (const [name, cap, reach] of [
  ['butt', 0, 1.8 / Math.SQRT2],
  ['round', 1, 1.8],
  ['square', 2, 1.8 * Math.SQRT2],
]) {
  shows(`the page holds ${name} caps`, drawing(line([0, 0, 24, 24], { cap })), {
    size: [24 + 2 * reach, 24 + 2 * reach],
  });
}

// The arms' slopes are 4 in 3, so each end reaches 1.44 bp to the side and 1.08 bp up.
for (const [name, join, reach] of [
  ['mitre', 0, 1.8 / 0.6],
  ['round join', 1, 1.8],
  ['bevel', 2, 1.8 * 0.6],
]) {
  shows(`the page holds a ${name}`, drawing(line([0, 0, 18, 24, 36, 0], { join })), {
    size: [36 + 2 * 1.44, 1.08 + 24 + reach],
  });
}

// The mitre is 6.08 widths long, so it reaches 10.95 bp. It tapers by 1 in 6 on each side.
shows('a mitre of less than ten widths is kept', drawing(line([0, 0, 6, 36, 12, 0])), {
  size: [15.55, 47.24],
  rows: { 40: [[BLACK, 7.78 - 1.2, 7.78 + 1.2]] },
});

shows('a mitre of more than ten widths takes no room', drawing(line([0, 0, 3, 48, 6, 0])), {
  size: [9.59, 48.22],
});

shows(
  'the page grows for a mitre whose corner lies well inside it',
  framed(line([30, 6, 36, 42, 42, 6])),
  { size: [72, 42 + 10.95] },
);

// Courier's underscore spans its whole advance, which is 0.6 em. The size 20 is 18 bp.
shows(
  'the page grows for a text that starts well inside it',
  framed(text(36, 24, '_____', { font: 12 })),
  { size: [36 + 5 * 0.6 * 18, 48] },
  { except: ['tikz', 'pict2e', 'pstricks', 'mp'], tolerance: 0.5 },
);

shows(
  'the page grows for a curve whose ends lie inside it',
  framed(arc([36, 27], [54, 3, 36, -3, 18, 3], filled(RED, { depth: 40 }))),
  { size: [72, 51] },
);

// The first dash is 30 bp long, and so ends in the bevelled corner.
shows(
  'the page holds the cap of a dash',
  drawing(line([0, 0, 18, 24, 36, 0], { join: 2, cap: 1, style: 1, dash: 30 / 0.9 })),
  { size: [39.6, 27.6] },
);

// Ghostscript rounds a page to whole pixels at its top and right, and would lose the line.
shows(
  'PDF and EPS end 0.75 bp beyond the middle of a thin line',
  drawing(box(0, 0, 36, 18, { thickness: 1 })),
  ({ language }) => {
    const margins = 0.225 + (['pdf', 'eps'].includes(language) ? 0.75 : 0.225);
    return { size: [36 + margins, 18 + margins] };
  },
);

// Half of each side is sqrt(a² cos² + b² sin²), or the reverse.
shows(
  'the page fits a turned ellipse, not its control points',
  drawing(ellipse([0, 0], [24, 12], filled(RED, { radians: Math.PI / 6 }))),
  { size: [43.27, 31.75] },
);

shows(
  'the page fits an arc, not its circle',
  drawing(arc([0, 0], [18, -24, 0, -30, -18, -24], filled(RED))),
  { size: [36, 6] },
);

// The square head is 12 bp wide, its outline 1.8 bp, and that ends where the line does.
shows(
  'the page holds an arrowhead',
  drawing(line([0, 0, 48, 0], { forward: arrowhead({ type: 7, thickness: 3 }) })),
  { size: [48, 13.8] },
);

// In thousandths of the size, H starts at 83 and advances by 722, L ends at 533, and both are 729 high.
const sizeOfLetters = ({ byTex }) => {
  const size = byTex ? 20 * (72 / 72.27) : 18;
  return { size: [(0.722 + 0.533 - 0.083) * size, 0.729 * size] };
};
shows('the page fits the glyphs of a text', drawing(text(0, 0, 'HL')), sizeOfLetters);
shows('hidden text takes its room', drawing(text(0, 0, 'HL', { flags: 12 })), sizeOfLetters);

shows('an invisible box takes its room', drawing(box(0, 0, 60, 30, { thickness: 0 }), AREA), {
  size: [60, 30],
  rows: { 9: [[RED, 12, 48]] },
  columns: { 18: [[RED, 6, 24]] },
});

shows(
  '-b adds a margin on each side, which -m does not magnify',
  drawing(AREA),
  { size: [28, 19], rows: { 9: [[RED, 5, 23]] }, columns: { 9: [[RED, 5, 14]] } },
  { border: 5, magnification: 0.5 },
);

shows('a negative -b cuts the page', drawing(AREA), { size: [30, 12] }, { border: -3 });

shows(
  '-m scales places and sizes',
  framed(AREA),
  { size: [36, 24], rows: { 9: [[RED, 6, 24]] }, columns: { 9: [[RED, 3, 12]] } },
  { magnification: 0.5 },
);

const HALVED = withHeader('100.00', '50.00', AREA);
shows("the file's magnification applies", HALVED, { size: [18, 9] });
shows("-m replaces the file's magnification", HALVED, { size: [54, 27] }, { magnification: 1.5 });

shows(
  '-Z sets the longer side in inches',
  drawing(box(0, 0, 12, 24, filled(RED))),
  { size: [27, 54] },
  { maxSize: 0.75 },
);

const METRIC = withHeader('Inches', 'Metric', AREA);
shows('a metric drawing is larger by 80 to 76.2', METRIC, { size: [37.8, 18.9] });
shows('-Z is in centimetres in a metric drawing', METRIC, { size: [56.69, 28.35] }, { maxSize: 2 });

shows(
  '-g paints the whole page, with its margin, behind the drawing',
  drawing(AREA),
  {
    rows: {
      1: [[YELLOW, 0, 42]],
      9: [
        [YELLOW, 0, 3],
        [RED, 3, 39],
        [YELLOW, 39, 42],
      ],
    },
  },
  { background: YELLOW, border: 3 },
);

const GRAY = '#808080';
const gridLine = (at, width) => [GRAY, at - width / 2, at + width / 2];

// The page starts at (6, 6), so the lines at 18, 36 and 54 bp lie 6 bp earlier on it.
shows(
  "-G draws lines from the drawing's origin, and behind the drawing",
  drawing(box(6, 6, 66, 42, { thickness: 0 }), box(30, 24, 42, 30, filled(BLUE, { depth: 999 }))),
  {
    rows: {
      3: [gridLine(12, 0.45), gridLine(30, 1.35), gridLine(48, 0.45)],
      21: [gridLine(12, 0.45), [BLUE, 24, 36], gridLine(48, 0.45)],
    },
    columns: { 3: [gridLine(12, 0.45), gridLine(30, 1.35)] },
  },
  { grid: '.25:.5in' },
);

shows(
  'the grid follows -m, and not --line-scale',
  drawing(box(6, 6, 24, 24, { thickness: 0 })),
  { rows: { 3: [gridLine(24, 0.9)] } },
  { grid: '.25in', magnification: 2, lineScale: 3 },
);
