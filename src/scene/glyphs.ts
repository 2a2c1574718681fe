import type { Budget } from '../budget.ts';
import { type Matrix, placement, transformPoint } from '../geometry/matrix.ts';
import { appendAll } from '../geometry/list.ts';
import { mapPath, type Path, pointCount, type Subpath } from '../geometry/path.ts';
import { type Point, polar, toRadians } from '../geometry/point.ts';
import { EM } from '../text/face.ts';
import { placedGlyphs } from '../text/layout.ts';
import type { PathMark, TextMark } from './scene.ts';

/** The share of a text's width that lies before its position. */
export const ALIGNMENT_SHARE = { left: 0, center: 0.5, right: 1 } as const;

export const textWidth = ({ line, size }: TextMark): number => (line.advance * size) / EM;

/** The left end of the baseline. */
export function textStart(mark: TextMark): Point {
  return polar(
    mark.position,
    -ALIGNMENT_SHARE[mark.align] * textWidth(mark),
    toRadians(mark.angle),
  );
}

/** From the glyph units of the mark's line to the page. */
export function glyphSpace(mark: TextMark): Matrix {
  return placement(textStart(mark), mark.angle, mark.size / EM);
}

/** Glyph by glyph, on the page. */
export function* glyphOutlines(mark: TextMark): Generator<Path> {
  const toPage = glyphSpace(mark);
  for (const { face, glyph, pen } of placedGlyphs(mark.line)) {
    yield mapPath(face.outline(glyph), ({ x, y }) => transformPoint(toPage, { x: x + pen, y }));
  }
}

/** The same text as filled outlines. */
export function textOutlines(mark: TextMark, budget: Budget): PathMark {
  const path: Subpath[] = [];
  for (const outline of glyphOutlines(mark)) {
    budget.spend('points', pointCount(outline), mark.source);
    appendAll(path, outline);
  }
  const { source, comments, clip, color } = mark;
  return { kind: 'path', role: 'glyphs', source, comments, clip, path, fill: color, nonZero: true };
}
