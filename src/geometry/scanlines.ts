import type { Area } from './areas.ts';
import type { Box } from './box.ts';
import { itemAt, partitionPoint } from './list.ts';
import type { Meter } from './meter.ts';
import type { Point } from './point.ts';

/** A stretch of a line. */
export interface Interval {
  readonly left: number;
  readonly right: number;
}

interface Crossing {
  readonly x: number;
  readonly winding: number;
}

/** An edge that rises by less than this is level. */
const LEVEL = 1e-6;
/** For the meter. */
const COST = { row: 3, crossing: 10 };

/** For each of the rising `heights`, where a level line there is inside the area, left to right. */
export function scanlines(
  { polygons, nonZero }: Area,
  heights: readonly number[],
  meter: Meter,
): Interval[][] {
  meter(heights.length * COST.row);
  const crossings = heights.map((): Crossing[] => []);
  for (const polygon of polygons) {
    for (const [index, to] of polygon.entries()) {
      addCrossings(itemAt(polygon, index - 1), to, heights, crossings, meter);
    }
  }
  return crossings.map((row) => intervalsBetween(row, nonZero));
}

function addCrossings(
  from: Point,
  to: Point,
  heights: readonly number[],
  crossings: readonly Crossing[][],
  meter: Meter,
): void {
  const winding = Math.sign(to.y - from.y);
  const slope = (to.x - from.x) / (to.y - from.y);
  const first = partitionPoint(heights, (y) => y < Math.min(from.y, to.y));
  const end = partitionPoint(heights, (y) => y < Math.max(from.y, to.y));
  meter((end - first) * COST.crossing);
  for (let row = first; row < end; row++) {
    itemAt(crossings, row).push({ x: from.x + slope * (itemAt(heights, row) - from.y), winding });
  }
}

function intervalsBetween(crossings: Crossing[], nonZero = false): Interval[] {
  const intervals: Interval[] = [];
  let turns = 0;
  let left: number | undefined;
  // Entering comes before leaving, so that intervals which touch become one.
  for (const { x, winding } of crossings.sort((a, b) => a.x - b.x || b.winding - a.winding)) {
    turns += winding;
    if (nonZero ? turns !== 0 : turns % 2 !== 0) {
      left ??= x;
    } else if (left !== undefined) {
      if (x > left) intervals.push({ left, right: x });
      left = undefined;
    }
  }
  return intervals;
}

/** What any of the intervals covers, from left to right. */
function uniteIntervals(intervals: readonly Interval[]): Interval[] {
  const ends = intervals.flatMap(({ left, right }) => [
    { x: left, winding: 1 },
    { x: right, winding: -1 },
  ]);
  return intervalsBetween(ends, true);
}

/** What the `kept` intervals cover and the `removed` ones do not, from left to right. */
export function subtractIntervals(
  kept: readonly Interval[],
  removed: readonly Interval[],
): Interval[] {
  const gaps = uniteIntervals(removed);
  return uniteIntervals(kept).flatMap(({ left, right }) => {
    const within = gaps.slice(
      partitionPoint(gaps, (gap) => gap.right <= left),
      partitionPoint(gaps, (gap) => gap.left < right),
    );
    const lefts = [left, ...within.map((gap) => gap.right)];
    return lefts
      .map((start, index) => ({ left: start, right: within[index]?.left ?? right }))
      .filter((part) => part.right > part.left);
  });
}

type Strip = { -readonly [Side in keyof Box]: number };

/** Upright rectangles that make up an area, to within half a `step`. Level edges are met exactly. */
export function strips(area: Area, step: number, meter: Meter): Box[] {
  const levels = rowLevels(area, step);
  const middles = levels.slice(1).map((top, row) => (itemAt(levels, row) + top) / 2);
  const found: Strip[] = [];
  let below: Strip[] = [];
  for (const [row, intervals] of scanlines(area, middles, meter).entries()) {
    const [minY, maxY] = [itemAt(levels, row), itemAt(levels, row + 1)];
    const candidates = below.reverse();
    below = intervals.map((interval) => {
      const strip = takeStripUnder(interval, candidates, step / 2);
      if (strip) return Object.assign(strip, { maxY });
      found.push({ minX: interval.left, maxX: interval.right, minY, maxY });
      return itemAt(found, -1);
    });
  }
  return found;
}

/** `below` has its leftmost strip last, and loses those that no later interval can continue. */
function takeStripUnder(
  { left, right }: Interval,
  below: Strip[],
  tolerance: number,
): Strip | undefined {
  while ((below.at(-1)?.minX ?? left) < left - tolerance) below.pop();
  const strip = below.at(-1);
  const fits = strip && strip.minX <= left + tolerance && Math.abs(strip.maxX - right) <= tolerance;
  return fits ? below.pop() : undefined;
}

/** Rising, at most `step` apart, and with one at the bottom, the top and each level edge. */
function rowLevels({ polygons }: Area, step: number): number[] {
  const heights = polygons.flatMap((polygon) => polygon.map(({ y }) => y)).sort((a, b) => a - b);
  if (heights.length === 0) return [];
  const edges = polygons.flatMap((polygon) =>
    polygon.flatMap(({ x, y }, index) => {
      const from = itemAt(polygon, index - 1);
      return Math.abs(y - from.y) < LEVEL && Math.abs(x - from.x) > step ? [y] : [];
    }),
  );

  const levels = [itemAt(heights, 0)];
  for (const top of [...edges.sort((a, b) => a - b), itemAt(heights, -1)]) {
    const bottom = itemAt(levels, -1);
    const rows = Math.ceil((top - bottom - LEVEL) / step);
    for (let row = 1; row <= rows; row++) levels.push(bottom + ((top - bottom) * row) / rows);
  }
  return levels;
}
