// Lays the ink of two pages over each other, whatever margins the pages have.

import { blankPage, CHANNELS, viewOf, type Ink, type MeasuredPage, type Page } from './page.ts';

/** Where the smaller box of ink lies within the larger: centred first, then in each corner. */
const ANCHORS = [
  { x: 0.5, y: 0.5 },
  { x: 0, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
  { x: 1, y: 0 },
];

const WORD_BYTES = 4;
/** Keeps every other byte of a word, which leaves each of them room to be summed. */
const ALTERNATE_BYTES = 0x00ff00ff;
const ROUNDING = 0x00020002;

/** Two softened pages of one size. */
export interface Alignment {
  readonly reference: Page;
  readonly candidate: Page;
}

function averageAlternateBytes(a: number, b: number, c: number, d: number): number {
  const upper = (a & ALTERNATE_BYTES) + (b & ALTERNATE_BYTES);
  const lower = (c & ALTERNATE_BYTES) + (d & ALTERNATE_BYTES);
  return ((upper + lower + ROUNDING) >> 2) & ALTERNATE_BYTES;
}

/**
 * Averages 2 x 2 pixels, so that a thin line looks alike wherever it falls on the pixel grid.
 * Works in place, four bytes at a time: a byte depends only on those that follow it.
 */
function soften(page: Page): void {
  const view = viewOf(page);
  const row = page.width * CHANNELS;
  const last = page.data.length - row - CHANNELS - WORD_BYTES;
  for (let at = 0; at <= last; at += WORD_BYTES) {
    const a = view.getInt32(at, true);
    const b = view.getInt32(at + CHANNELS, true);
    const c = view.getInt32(at + row, true);
    const d = view.getInt32(at + row + CHANNELS, true);
    if (a === b && a === c && a === d) continue;
    const even = averageAlternateBytes(a, b, c, d);
    const odd = averageAlternateBytes(a >> 8, b >> 8, c >> 8, d >> 8);
    view.setInt32(at, even | (odd << 8), true);
  }
}

function copyInk({ width, data, ink }: MeasuredPage, onto: Page, left: number, top: number): void {
  for (let y = 0; y < ink.height; y++) {
    const from = ((ink.top + y) * width + ink.left) * CHANNELS;
    const to = ((top + y) * onto.width + left) * CHANNELS;
    onto.data.set(data.subarray(from, from + ink.width * CHANNELS), to);
  }
}

/** Yields each distinct way to align the two pages, with `margin` white pixels on every side. */
export function* alignments(
  reference: MeasuredPage,
  candidate: MeasuredPage,
  margin: number,
): Generator<Alignment> {
  const width = Math.max(reference.ink.width, candidate.ink.width);
  const height = Math.max(reference.ink.height, candidate.ink.height);
  const tried = new Set<string>();

  for (const anchor of ANCHORS) {
    const cornerOf = (ink: Ink): [left: number, top: number] => [
      margin + Math.round(anchor.x * (width - ink.width)),
      margin + Math.round(anchor.y * (height - ink.height)),
    ];
    const place = (page: MeasuredPage): Page => {
      const sheet = blankPage(width + 2 * margin, height + 2 * margin);
      copyInk(page, sheet, ...cornerOf(page.ink));
      soften(sheet);
      return sheet;
    };

    const corners = [cornerOf(reference.ink), cornerOf(candidate.ink)].join();
    if (tried.has(corners)) continue;
    tried.add(corners);
    yield { reference: place(reference), candidate: place(candidate) };
  }
}
