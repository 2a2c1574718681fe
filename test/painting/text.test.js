import { BLACK, framed, RED, shows, text } from '../support/painting.js';

/** Helvetica's L, in units of the size. */
const L = { stemLeft: 0.08, stemRight: 0.173, height: 0.729, advance: 0.556 };
const BP_PER_PT = 72 / 72.27;

/** TeX sets text in points. Otherwise a size is in 1/80 inch. */
const sizeInBp = (size, { byTex }) => size * (byTex ? BP_PER_PT : 0.9);

/** The stems of "LL", which stands at (x, y) with `share` of its width before that. */
function stems(x, y, size, { share = 0, color = BLACK } = {}) {
  const starts = [0, 1].map((index) => x + (index - 2 * share) * L.advance * size);
  const runs = starts.map((start) => [
    color,
    start + L.stemLeft * size,
    start + L.stemRight * size,
  ]);
  const [, left, right] = runs[0];
  return {
    rows: { [y - size / 2]: runs },
    columns: { [(left + right) / 2]: [[color, y - L.height * size, y]] },
  };
}

const letters = (style) => framed(text(36, 36, 'LL', style));
const atSize = (size, style) => (output) => stems(36, 36, sizeInBp(size, output), style);
const halvedToSize = (size) => (output) => stems(18, 18, sizeInBp(size, output));
const HALVED = { magnification: 0.5 };
const [RIGID, HIDDEN] = [{ flags: 5 }, { flags: 12 }];

shows('text starts at its position, on the baseline', letters(), atSize(20));
shows('centred text', letters({ align: 1 }), atSize(20, { share: 0.5 }));
shows('right-aligned text', letters({ align: 2 }), atSize(20, { share: 1 }));
shows('text has its colour', letters({ color: RED }), atSize(20, { color: RED }));
shows('-N makes text grey', letters({ color: RED }), atSize(20, { color: '#4d4d4d' }), {
  grayscale: true,
});
shows('a size is not snapped to those of LaTeX', letters({ size: 23 }), atSize(23));
shows('-s replaces the size', letters(), atSize(30), { fontSize: 30 });

shows(
  '-F makes a size that many bp',
  letters(),
  ({ byTex }) => stems(36, 36, byTex ? 20 * BP_PER_PT : 20),
  {
    trueFontSize: true,
  },
);

shows('-m scales text', letters(), halvedToSize(10), HALVED);
shows('-m scales the size from -s, once', letters(), halvedToSize(15), { ...HALVED, fontSize: 30 });

shows(
  '--keep-font-size moves text, and does not scale it',
  letters({ size: 16 }),
  halvedToSize(16),
  {
    ...HALVED,
    keepFontSize: true,
  },
);

shows(
  'rigid text keeps its size where TeX sets it',
  letters({ ...RIGID, size: 16 }),
  (output) => halvedToSize(output.byTex ? 16 : 8)(output),
  HALVED,
);

shows('hidden text is not drawn', letters(HIDDEN), { rows: { 30: [] } });
shows('--show-hidden-text draws it', letters(HIDDEN), atSize(20), { showHiddenText: true });

shows('-f replaces the default font', letters({ font: 0 }), atSize(20), { font: 'Helvetica' });
shows('-f leaves other fonts', letters(), atSize(20), { font: 'Courier' });

// Courier's L has its stem from 0.181 to 0.233 of the size, and advances by 0.6.
shows('text has its font', letters({ font: 12 }), (output) => {
  const size = sizeInBp(20, output);
  const stem = (start) => [BLACK, 36 + (start + 0.181) * size, 36 + (start + 0.233) * size];
  return { rows: { 30: [stem(0), stem(0.6)] } };
});

shows(
  'centred text turns about its position',
  framed(text(36, 24, 'LL', { align: 1, radians: Math.PI / 2 })),
  (output) => {
    const size = sizeInBp(20, output);
    const stem = (start) => [
      BLACK,
      24 - (start + L.stemRight) * size,
      24 - (start + L.stemLeft) * size,
    ];
    return { columns: { 27: [stem(0), stem(-L.advance)] } };
  },
);

const SLANT = Math.PI / 6;
shows(
  'a positive angle turns text counter-clockwise',
  framed(text(36, 36, 'L', { radians: SLANT })),
  (output) => {
    const edge = (x) => 36 + (x * sizeInBp(20, output)) / Math.cos(SLANT) - 9 * Math.tan(SLANT);
    return { rows: { 27: [[BLACK, edge(L.stemLeft), edge(L.stemRight)]] } };
  },
);
