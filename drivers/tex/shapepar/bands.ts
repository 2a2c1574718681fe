import { boxAround, boxCorners, boxHeight } from '../../../src/geometry/box.ts';
import { appendAll, itemAt } from '../../../src/geometry/list.ts';
import type { Meter } from '../../../src/geometry/meter.ts';
import { type Interval, scanlines, subtractIntervals } from '../../../src/geometry/scanlines.ts';
import type { Outline, Piece } from './roles.ts';

/** A level cut through the shape. */
export interface Cut {
  readonly y: number;
  readonly intervals: readonly Interval[];
}

/** Both cuts have as many intervals, and straight sides join them. */
export interface Band {
  readonly top: Cut;
  readonly bottom: Cut;
}

/** Several for each line of text, even in a shape that fills a page. */
const ROWS = 400;
/** How far a straight side may stray from the outline, in rows. */
const STRAIGHT = 0.5;
/** Bands meet exactly but for rounding, or are at least a row apart. */
const TOUCHING = 1e-7;

/** The bands of a piece, from the top down, in parts that end where it has a gap. */
export function partsOf({ added, holes }: Piece, meter: Meter): Band[][] {
  const box = boxAround(added.flatMap((outline) => boxCorners(outline.box)));
  if (!box || boxHeight(box) === 0) return [];
  const rowHeight = boxHeight(box) / ROWS;
  const heights = Array.from({ length: ROWS }, (_, row) => box.minY + (row + 0.5) * rowHeight);
  const inside = intervalsAt(heights, added, meter);
  const outside = intervalsAt(heights, holes, meter);
  const cuts = heights.map((y, row) => ({
    y,
    intervals: subtractIntervals(itemAt(inside, row), itemAt(outside, row)),
  }));

  const straight = runsOf(cuts.reverse(), (run, cut) => continues(run, cut, STRAIGHT * rowHeight));
  const filled = straight.filter(([first]) => first?.intervals.length);
  const bands = filled.map((run): Band => {
    const [first, last] = [itemAt(run, 0), itemAt(run, -1)];
    const [top, bottom] = [first.y + rowHeight / 2, last.y - rowHeight / 2];
    // Two cuts are always in line, even across a step, so their sides must not be continued.
    if (run.length < 3) return { top: { ...first, y: top }, bottom: { ...last, y: bottom } };
    return { top: cutAt(top, first, last), bottom: cutAt(bottom, first, last) };
  });
  return runsOf(bands, (part, { top }) => itemAt(part, -1).bottom.y - top.y < TOUCHING);
}

function intervalsAt(heights: number[], outlines: readonly Outline[], meter: Meter): Interval[][] {
  const rows = heights.map((): Interval[] => []);
  for (const outline of outlines) {
    for (const [row, intervals] of scanlines(outline, heights, meter).entries()) {
      appendAll(itemAt(rows, row), intervals);
    }
  }
  return rows;
}

function runsOf<Item>(items: Item[], belongs: (run: Item[], next: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && belongs(run, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function continues(run: readonly Cut[], next: Cut, tolerance: number): boolean {
  const first = itemAt(run, 0);
  if (first.intervals.length !== next.intervals.length) return false;
  return run.every(({ y, intervals }) =>
    cutAt(y, first, next).intervals.every(({ left, right }, index) => {
      const actual = itemAt(intervals, index);
      return Math.max(Math.abs(left - actual.left), Math.abs(right - actual.right)) <= tolerance;
    }),
  );
}

/** On the straight sides through two cuts. */
function cutAt(y: number, from: Cut, to: Cut): Cut {
  const share = (y - from.y) / (to.y - from.y);
  const intervals = from.intervals.map((start, index) => {
    const end = itemAt(to.intervals, index);
    const left = start.left + (end.left - start.left) * share;
    return { left, right: Math.max(left, start.right + (end.right - start.right) * share) };
  });
  return { y, intervals };
}
