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
  text,
  YELLOW,
} from '../support/painting.js';

/** Each is 3 bp wide, and starts at the x that is its depth. */
const bars = (...depths) =>
  depths.map((depth) => box(depth, 0, depth + 3, 12, filled(RED, { depth })));
const barsAt = (...depths) => ({ rows: { 6: depths.map((x) => [RED, x, x + 3]) } });
const BARS = bars(6, 12, 18, 24, 30, 36);

for (const [depths, kept] of [
  ['+18', [18]],
  ['+12:24', [12, 18, 24]],
  ['+13:23', [18]],
  ['+6,24:30', [6, 24, 30]],
  ['-18', [6, 12, 24, 30, 36]],
  ['-12:24', [6, 30, 36]],
  ['-6,24:30', [12, 18, 36]],
]) {
  shows(`-D ${depths} leaves ${kept.join(', ')}`, framed(...BARS), barsAt(...kept), { depths });
}

shows(
  '-D keeps the page of the whole drawing, so that layers line up',
  drawing(...BARS),
  { size: [33, 12], ...barsAt(12) },
  { depths: '+18' },
);

shows(
  '-K fits the page to the depths that are kept',
  drawing(...BARS),
  { size: [9, 12], ...barsAt(0, 6) },
  { depths: '+18:24', cropToDepths: true },
);

shows(
  '-D goes by the depth of each object in a compound, and of text',
  framed('6 0 0 0 0', ...bars(6, 12), '-6', text(24, 15, 'L', { depth: 6 })),
  barsAt(12),
  { depths: '-6' },
);

shows(
  'a smaller depth covers a larger, whatever the order in the file and the compounds',
  framed(
    box(18, 0, 24, 12, filled(RED, { depth: 9 })),
    '6 0 0 0 0',
    box(12, 0, 30, 12, filled(GREEN, { depth: 10 })),
    box(0, 0, 42, 12, filled(YELLOW, { depth: 999 })),
    '-6',
    box(6, 0, 36, 12, filled(BLUE, { depth: 100 })),
  ),
  {
    rows: {
      6: [
        [YELLOW, 0, 6],
        [BLUE, 6, 12],
        [GREEN, 12, 18],
        [RED, 18, 24],
        [GREEN, 24, 30],
        [BLUE, 30, 36],
        [YELLOW, 36, 42],
      ],
    },
  },
);

shows(
  'at one depth, the later of two lines covers the earlier',
  framed(line([6, 24, 42, 24], { color: RED }), line([30, 24, 66, 24], { color: BLUE })),
  {
    rows: {
      24: [
        [RED, 6, 30],
        [BLUE, 30, 66],
      ],
    },
  },
);

shows(
  'at one depth, compounds are painted first, then arcs, ellipses and lines',
  framed(
    box(42, 18, 66, 30, filled(RED)),
    ellipse([39, 24], [9, 9], filled(GREEN)),
    arc([27, 24], [27, 12, 15, 24, 27, 36], filled(BLUE)),
    arc([27, 24], [27, 36, 39, 24, 27, 12], filled(BLUE)),
    '6 0 0 0 0',
    box(6, 18, 21, 30, filled(YELLOW)),
    '-6',
  ),
  {
    rows: {
      24: [
        [YELLOW, 6, 15],
        [BLUE, 15, 30],
        [GREEN, 30, 42],
        [RED, 42, 66],
      ],
    },
  },
);

shows(
  'text covers a box at its own depth, and is covered by one at a smaller depth',
  framed(
    box(0, 0, 72, 30, filled(RED, { depth: 49 })),
    text(12, 36, 'L'),
    box(0, 0, 72, 48, filled(YELLOW)),
  ),
  {
    columns: {
      14.4: [
        [RED, 0, 30],
        [BLACK, 30, 36],
        [YELLOW, 36, 48],
      ],
    },
  },
);
