// Marks from other marks, or from the objects that they stand for.

import { moveBox } from '../geometry/box.ts';
import type { Path } from '../geometry/path.ts';
import { add, type Point } from '../geometry/point.ts';
import type { Color } from '../model/color.ts';
import type { Mark, Painting, PathMark, Pen, Provenance, Tip } from './scene.ts';

/** Every path mark is made here, so that all have the same fields and code that reads them is fast. */
export function derive(from: Provenance, painting: Painting): PathMark {
  const { source, groups, comments, label, clip } = from;
  const { path, fill, pattern, pen, nonZero, inPieces, arrows, role } = painting;
  return {
    kind: 'path',
    source,
    groups,
    comments,
    label,
    clip,
    path,
    fill,
    pattern,
    pen,
    nonZero,
    inPieces,
    arrows,
    role,
  };
}

export const paintsSomething = ({ fill, pattern, pen }: PathMark): boolean =>
  fill !== undefined || pattern !== undefined || pen !== undefined;

export const shows = (mark: Mark): boolean =>
  mark.kind !== 'path' || (!mark.path.isEmpty && paintsSomething(mark));

/** A mark's fill and pattern alone. */
export const interiorOf = (mark: PathMark): PathMark => ({
  ...mark,
  pen: undefined,
  arrows: undefined,
});

/** A mark's stroke alone. */
export const strokeOf = (mark: PathMark): PathMark => ({
  ...mark,
  fill: undefined,
  pattern: undefined,
});

/** The same paint along another path, of which nothing more is known. */
export function withPath(mark: PathMark, path: Path): PathMark {
  const { fill, pattern, pen, role } = mark;
  return derive(mark, { path, fill, pattern, pen, role });
}

/** Of the marks that stand for one thing, only the first has its comments. */
export function commentedOnce(marks: Mark[]): Mark[] {
  if (marks.length < 2 || !marks[0]?.comments) return marks;
  return marks.map((mark, index) => (index === 0 ? mark : { ...mark, comments: undefined }));
}

/** A copy, which shares the points of its path. */
export function moveMark<Kind extends Mark>(mark: Kind, offset: Point): Kind {
  const copy = { ...mark };
  moveInPlace(copy, offset, (path) => path.moved(offset));
  return copy;
}

/** Without a copy, for a mark that has just been made and whose path has not been moved. */
export function moveNewMark(mark: Mark, offset: Point): void {
  moveInPlace(mark, offset, (path) => path.setOffset(offset));
}

type Editable<Kind> = { -readonly [Field in keyof Kind]: Kind[Field] };

function moveInPlace(mark: Editable<Mark>, offset: Point, movePath: (path: Path) => Path): void {
  if (mark.clip) mark.clip = moveBox(mark.clip, offset);
  if (mark.kind === 'text') mark.position = add(mark.position, offset);
  else if (mark.kind === 'image') mark.box = moveBox(mark.box, offset);
  else {
    mark.path = movePath(mark.path);
    mark.arrows &&= {
      spine: movePath(mark.arrows.spine),
      start: moveTip(mark.arrows.start, offset),
      end: moveTip(mark.arrows.end, offset),
    };
  }
}

function moveTip(tip: Tip | undefined, offset: Point): Tip | undefined {
  return tip && { head: tip.head, point: add(tip.point, offset), aim: add(tip.aim, offset) };
}

export function plainPen(color: Color, width: number): Pen {
  return { color, width, cap: 'butt', join: 'miter', dash: undefined };
}
