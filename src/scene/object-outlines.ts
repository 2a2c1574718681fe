import { boxCorners } from '../geometry/box.ts';
import { transformPoint } from '../geometry/matrix.ts';
import { polyline, type Subpath } from '../geometry/path.ts';
import { rectangle } from '../geometry/shapes.ts';
import type { Drawable } from '../model/figure.ts';
import { glyphSpace } from './glyphs.ts';
import type { Mark, Page } from './scene.ts';

/** For languages that describe areas: the outline of each object, drawn or not, deepest first. */
export function objectOutlines({ marks, invisible }: Page): [Drawable, Subpath][] {
  const outlines = new Map<Drawable, Subpath>();
  // The first mark of an object is its outline; those after it are arrowheads.
  for (const mark of [...marks, ...invisible]) {
    const { source } = mark;
    const outline = source && !outlines.has(source) && outlineOf(mark);
    if (outline) outlines.set(source, outline);
  }
  return [...outlines].sort(([a], [b]) => b.depth - a.depth);
}

function outlineOf(mark: Mark): Subpath | undefined {
  if (mark.kind === 'image') return rectangle(mark.box);
  if (mark.kind === 'path') return mark.role ? undefined : (mark.arrows?.spine ?? mark.path[0]);
  const { ink } = mark.line;
  return (
    ink &&
    polyline(
      boxCorners(ink).map((corner) => transformPoint(glyphSpace(mark), corner)),
      true,
    )
  );
}
