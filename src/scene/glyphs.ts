import type { Budget } from '../budget.ts';
import { type Matrix, placement, transformPoint } from '../geometry/matrix.ts';
import { joinPaths, type Path } from '../geometry/path.ts';
import { type Point, polar, toRadians } from '../geometry/point.ts';
import { EM } from '../text/face.ts';
import { placedGlyphs } from '../text/layout.ts';
import { derive } from './derive.ts';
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
export function glyphOutlines(mark: TextMark): Path[] {
  const toPage = glyphSpace(mark);
  return Array.from(placedGlyphs(mark.line), ({ face, glyph, pen }) =>
    face.outline(glyph).mapped(({ x, y }) => transformPoint(toPage, { x: x + pen, y })),
  );
}

/** The same text as filled outlines. */
export function textOutlines(mark: TextMark, budget: Budget): PathMark {
  const outlines = glyphOutlines(mark);
  for (const { pointCount } of outlines) budget.spend('points', pointCount, mark.source);
  return derive(mark, {
    role: 'glyphs',
    path: joinPaths(outlines),
    fill: mark.color,
    nonZero: true,
  });
}
