import { type Box, boxHeight, Extent } from '../../../src/geometry/box.ts';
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

function extentOf(outlines: readonly Outline[]): Box | undefined {
  const extent = new Extent();
  for (const { box } of outlines) extent.addBox(box);
  return extent.box;
}

/** The bands of a piece, from the top down. Where it has a gap there is none. */
export function bandsOf({ added, holes }: Piece, meter: Meter): Band[] {
  const box = extentOf(added);
  if (!box || boxHeight(box) === 0) return [];
  const rowHeight = boxHeight(box) / ROWS;
  const heights = Array.from({ length: ROWS }, (_, row) => box.minY + (row + 0.5) * rowHeight);
  const [inside, outside] = [
    intervalsAt(heights, added, meter),
    intervalsAt(heights, holes, meter),
  ];
  const cuts = heights
    .map((y, row) => ({
      y,
      intervals: subtractIntervals(itemAt(inside, row), itemAt(outside, row)),
    }))
    .reverse();

  return straightRuns(cuts, STRAIGHT * rowHeight).map((run) => {
    const [first, last] = [itemAt(run, 0), itemAt(run, -1)];
    const [top, bottom] = [first.y + rowHeight / 2, last.y - rowHeight / 2];
    // Two cuts are always in line, even across a step, so their sides must not be continued.
    if (run.length < 3) return { top: { ...first, y: top }, bottom: { ...last, y: bottom } };
    return { top: cutAt(top, first, last), bottom: cutAt(bottom, first, last) };
  });
}

function intervalsAt(
  heights: readonly number[],
  outlines: readonly Outline[],
  meter: Meter,
): Interval[][] {
  const rows = heights.map((): Interval[] => []);
  for (const outline of outlines) {
    for (const [row, intervals] of scanlines(outline, heights, meter).entries()) {
      appendAll(itemAt(rows, row), intervals);
    }
  }
  return rows;
}

function straightRuns(cuts: readonly Cut[], tolerance: number): Cut[][] {
  const runs: Cut[][] = [];
  for (const cut of cuts) {
    const run = runs.at(-1);
    if (run && continues(run, cut, tolerance)) run.push(cut);
    else runs.push([cut]);
  }
  return runs.filter(([first]) => first?.intervals.length);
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
