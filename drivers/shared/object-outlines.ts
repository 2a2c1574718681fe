import type { Budget } from '../../src/budget.ts';
import { pathBounds } from '../../src/geometry/bounds.ts';
import { boxCorners, boxHeight, boxWidth } from '../../src/geometry/box.ts';
import { flattenedSize } from '../../src/geometry/flatten.ts';
import { transformPoint } from '../../src/geometry/matrix.ts';
import { polyline, type Subpath } from '../../src/geometry/path.ts';
import { rectangle } from '../../src/geometry/shapes.ts';
import type { Drawable } from '../../src/model/figure.ts';
import { glyphSpace } from '../../src/scene/glyphs.ts';
import type { Mark, Page } from '../../src/scene/scene.ts';

/**
 * For languages that describe areas: the outline of each object, drawn or not. The deepest comes first,
 * and within a depth the largest, so that a frame never hides what it surrounds.
 */
export function objectOutlines({ marks, invisible }: Page, budget: Budget): [Drawable, Subpath][] {
  const outlines = new Map<Drawable, Subpath>();
  // The first mark of an object is its outline; those after it are arrowheads.
  for (const mark of [...marks, ...invisible]) {
    const { source } = mark;
    const outline = source && !outlines.has(source) && outlineOf(mark);
    if (!outline) continue;
    budget.spend('points', flattenedSize(outline), source);
    outlines.set(source, outline);
  }
  return Array.from(outlines, ([source, outline]) => ({ source, outline, size: sizeOf(outline) }))
    .sort((a, b) => b.source.depth - a.source.depth || b.size - a.size)
    .map(({ source, outline }) => [source, outline]);
}

function sizeOf(outline: Subpath): number {
  const box = pathBounds(outline);
  return box ? boxWidth(box) * boxHeight(box) : 0;
}

function outlineOf(mark: Mark): Subpath | undefined {
  if (mark.kind === 'image') return rectangle(mark.box);
  if (mark.kind === 'path') {
    return mark.role ? undefined : (mark.arrows?.spine ?? mark.path.subpaths()[0]);
  }
  const { ink } = mark.line;
  return (
    ink &&
    polyline(
      boxCorners(ink).map((corner) => transformPoint(glyphSpace(mark), corner)),
      true,
    )
  );
}
