import { itemAt } from '../../geometry/list.ts';
import { type Point, samePoint } from '../../geometry/point.ts';
import type { Arrowed } from '../../model/figure.ts';
import type { Parser } from './parser.ts';
import { ARROW_FIELDS, readArrowFlags, readArrows } from './style.ts';

/** Before version 3.0, this x coordinate ends a list of points. */
const END_OF_POINTS = 9999;

/** The first line of an object: it starts in column 1, and most kinds have a real among ten fields. */
export const OBJECT_LINE =
  /^(?:-6\s*$|6(?:\s+-?\d+){4}\s*$|[1-5](?:\s+-?\d+){6,8}\s+-?\d+[.,]\d+\s+-?\d+\s)/;

export interface PointListHead {
  arrows: Arrowed;
  /** Undefined where the list has an end mark instead. */
  count: number | undefined;
}

/** The end of a line's or spline's fields, and its arrow lines. */
export function readPointListHead(parser: Parser): PointListHead {
  const flags = readArrowFlags(parser);
  const count =
    parser.dialect.layout === 3 ? parser.scanner.integer('a number of points') : undefined;
  parser.endFields(flags.forward || flags.backward ? ARROW_FIELDS : 2 * (count ?? 2));
  return { arrows: readArrows(parser, flags), count };
}

export function readPoints(parser: Parser, count: number | undefined): Point[] {
  return count === undefined ? readToEndMark(parser) : readCounted(parser, count);
}

function readCounted(parser: Parser, count: number): Point[] {
  const { scanner } = parser;
  const points: Point[] = [];
  // xfig has written a count of 0 before a single point, so the next line is always looked at.
  const wanted = Math.max(count, 1) || 1;
  while (points.length < wanted) {
    scanner.skipToWord();
    if (scanner.atLineStart && OBJECT_LINE.test(scanner.peekLine())) {
      parser.warn(`an object has ${points.length} of the ${count} points that it announces`);
      break;
    }
    if (scanner.atEnd && count === 0) break;
    if (scanner.atEnd) throw scanner.unexpected(`point ${points.length + 1} of ${count}`);
    points.push(parser.point());
  }
  return points;
}

function readToEndMark(parser: Parser): Point[] {
  const points: Point[] = [];
  for (;;) {
    const x = parser.scanner.number(`a point, or "${END_OF_POINTS} ${END_OF_POINTS}"`);
    if (x === END_OF_POINTS) break;
    points.push(parser.point(x));
  }
  parser.scanner.skipNumbers(`a second ${END_OF_POINTS}`);
  return points;
}

/** May give the same list. */
export function withoutRepeats(points: Point[]): Point[] {
  return points.some(repeats) ? points.filter((...at) => !repeats(...at)) : points;
}

function repeats(point: Point, index: number, points: readonly Point[]): boolean {
  return index > 0 && samePoint(itemAt(points, index - 1), point);
}
