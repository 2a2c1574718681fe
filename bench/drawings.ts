// What the benchmarks convert: Debian's xfig-libs, and large Fig files made up of small objects.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const LIBRARY = '/usr/share/xfig/Libraries';
export const LARGE = join(LIBRARY, 'Examples', 'transit.fig');

/** Their paths within the library. */
export const libraryDrawings = (): string[] =>
  readdirSync(LIBRARY, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.fig'),
  );

const HEADER = '#FIG 3.2\nLandscape\nCenter\nInches\nLetter\n100.00\nSingle\n-2\n1200 2\n';
/** In the file's units. The objects overlap once the page is full, so its size stays the same. */
const PITCH = 150;
const PER_SIDE = 100;
const DEPTHS = 20;
const COLORS = 7;

type Writer = (x: number, y: number, index: number) => string;

/** Lines, filled boxes, circles and words. */
export const PLAIN_OBJECTS: readonly Writer[] = [
  (x, y, index) =>
    `2 1 0 1 ${index % COLORS} 7 50 -1 -1 0.0 0 0 -1 0 0 2\n\t${x} ${y} ${x + 97} ${y + 41}`,
  (x, y, index) =>
    `2 2 0 1 0 ${index % COLORS} 50 -1 20 0.0 0 0 -1 0 0 5\n\t${x} ${y} ${x + 67} ${y} ${x + 67} ${y + 53} ${x} ${y + 53} ${x} ${y}`,
  (x, y) => `1 3 0 1 0 7 50 -1 -1 0.0 1 0.0 ${x} ${y} 31 31 ${x} ${y} ${x + 31} ${y}`,
  (x, y, index) => `4 0 0 50 -1 0 6 0.0 4 60 120 ${x} ${y} w${index % PER_SIDE}\\001`,
];

/** Arrows, filled circles, dashed splines and words, at several depths. */
export const MIXED_OBJECTS: readonly Writer[] = [
  (x, y, index) =>
    `2 1 0 1 0 7 ${index % DEPTHS} -1 -1 0.0 0 0 -1 1 0 3\n1 1 1 30 45\n${x} ${y} ${x + 60} ${y + 90} ${x + 120} ${y}`,
  (x, y, index) =>
    `1 3 0 1 1 6 ${index % DEPTHS} -1 20 0.0 1 0.0 ${x} ${y} 50 50 ${x} ${y} ${x + 50} ${y}`,
  (x, y, index) =>
    `3 2 1 1 4 7 ${index % DEPTHS} -1 -1 2.0 0 0 0 3\n${x} ${y} ${x + 60} ${y + 90} ${x + 120} ${y}\n0 -1 0`,
  (x, y, index) => `4 0 0 ${index % DEPTHS} -1 0 6 0.0 4 60 120 ${x} ${y} x${index % DEPTHS}\\001`,
];

/** Formulae that all differ. */
export const MATHS_LABELS: readonly Writer[] = [
  (x, y, index) => String.raw`4 0 0 50 -1 0 6 0.0 2 60 120 ${x} ${y} $y_{${index}}^2-\\beta$\001`,
];

/** With equal shares of each kind. */
export function drawingOf(kinds: readonly Writer[], objects: number): string {
  const records = Array.from({ length: objects }, (_, index) => {
    const [column, row] = [index % PER_SIDE, Math.floor(index / PER_SIDE) % PER_SIDE];
    return kinds[index % kinds.length]?.(column * PITCH, row * PITCH, index);
  });
  return `${HEADER}${records.join('\n')}\n`;
}
