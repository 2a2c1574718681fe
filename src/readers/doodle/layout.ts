// Doodle lays steps out in whole millimetres, and drops what a division leaves over.

import type { Point } from '../../geometry/point.ts';
import { checkLimit } from '../../limits.ts';
import type { Diagram, Header, Step } from './diagram.ts';

/** A4, in mm. */
export const PAGE = { width: 210, height: 297 };
/** The top margin of the first page, which has the title. */
const FIRST_TOP = 60;
const CAPTION_HEIGHT = 5;

export interface Cell {
  readonly step: Step;
  /** In mm from the page's lower left corner. */
  readonly center: Point;
}

type Row = Step[];

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const divide = (amount: number, parts: number): number => Math.trunc(amount / parts);
const widthOf = (row: Row): number => sum(row.map(({ view }) => view.width));

function heightOf(row: Row): number {
  const heights = row.map(
    ({ view, captions }) => view.height + CAPTION_HEIGHT * Math.max(captions.length, 1),
  );
  return heights.reduce((a, b) => Math.max(a, b));
}

/** Each item joins the last group if it fits there, and otherwise starts a new one. */
function pack<Item>(
  items: readonly Item[],
  fits: (group: Item[], item: Item, groupIndex: number) => boolean,
): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && fits(last, item, groups.length - 1)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** The cells of each page. A diagram without steps has one empty page. */
export function layOut({ header, steps }: Diagram): Cell[][] {
  const { left, right, bottom, horizontalSpace, verticalSpace } = header;
  const topOf = (page: number): number => (page === 0 ? FIRST_TOP : header.top);
  const roomOn = (page: number): number => PAGE.height - topOf(page) - bottom;

  const rows = pack(steps, (row, step) => {
    const room = PAGE.width - left - right - (row.length - 1) * horizontalSpace;
    return row.length < PAGE.width && widthOf([...row, step]) < room;
  });
  const pages = pack(rows, (page, row, index) => {
    const needed = sum([...page, row].map(heightOf)) + (page.length + 1) * verticalSpace;
    return needed < roomOn(index);
  });
  checkLimit('pages', pages.length);
  if (pages.length === 0) return [[]];

  return pages.map((page, index) => {
    const heights = page.map(heightOf);
    const isLast = index === pages.length - 1;
    const gap = isLast ? verticalSpace : divide(roomOn(index) - sum(heights), page.length);
    return page.flatMap((row, rowIndex) => {
      const above = topOf(index) + sum(heights.slice(0, rowIndex)) + rowIndex * gap;
      const y = PAGE.height - above - divide(heightOf(row), 2) - divide(gap, 2);
      return placeRow(row, y, header);
    });
  });
}

function placeRow(row: Row, y: number, { left, right }: Header): Cell[] {
  if (row.length === 1) return row.map((step) => ({ step, center: { x: PAGE.width / 2, y } }));
  const gap = divide(PAGE.width - left - right - widthOf(row), row.length - 1);
  return row.map((step, index) => {
    const start = left + widthOf(row.slice(0, index)) + index * gap;
    return { step, center: { x: start + divide(step.view.width, 2), y } };
  });
}
