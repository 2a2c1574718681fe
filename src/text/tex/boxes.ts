import type { Box } from '../../geometry/box.ts';
import {
  compose,
  IDENTITY,
  type Matrix,
  placement,
  transformPoint,
} from '../../geometry/matrix.ts';
import type { Path } from '../../geometry/path.ts';
import { angleOf, magnitude, type Point, toDegrees } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/shapes.ts';
import type { RgbColor } from '../../model/color.ts';
import type { Font } from '../../model/fonts.ts';
import { EM } from '../face.ts';
import { placedGlyphs, type TextLine } from '../layout.ts';

/** As in TeX. Lengths are in points from the left end of the baseline, with y up. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface TexBox extends Dimensions {
  readonly items: readonly Item[];
}

export type Item = Words | Ink;

export interface Words {
  readonly kind: 'words';
  readonly content: string;
  readonly font: Font;
  readonly line: TextLine;
  readonly size: number;
  readonly position: Point;
  readonly angle: number;
  /** Undefined for the label's own. */
  readonly color: RgbColor | undefined;
}

/** All uses of a glyph share one. */
export interface Outline {
  readonly path: Path;
  readonly box: Box;
}

/** Maths and rules, filled by the non-zero rule. */
export interface Ink {
  readonly kind: 'ink';
  readonly outline: Outline;
  readonly matrix: Matrix;
  readonly color: RgbColor | undefined;
}

export const gap = (width: number): TexBox => ({ width, height: 0, depth: 0, items: [] });

export function rule({ width, height, depth }: Dimensions, color: RgbColor | undefined): TexBox {
  const box = { minX: 0, minY: -depth, maxX: width, maxY: height };
  const outline = { path: rectangle(box), box };
  const shows = width > 0 && height + depth > 0;
  const items: Ink[] = shows ? [{ kind: 'ink', outline, matrix: IDENTITY, color }] : [];
  return { width, height, depth, items };
}

/** The words as outlines, which can be stretched and mirrored. */
export function inksOf({ line, position, angle, size, color }: Words): Ink[] {
  const toBox = placement(position, angle, size / EM);
  return Array.from(placedGlyphs(line)).flatMap(({ face, glyph, pen }): Ink[] => {
    const { box } = glyph;
    if (!box) return [];
    const matrix = compose(toBox, [1, 0, 0, 1, pen, 0]);
    return [{ kind: 'ink', outline: { path: face.outline(glyph), box }, matrix, color }];
  });
}

/** Words may be moved, turned and scaled, but not distorted. */
export function transformItems(items: readonly Item[], matrix: Matrix): Item[] {
  const axis = { x: matrix[0], y: matrix[1] };
  return items.map((item) => {
    if (item.kind === 'ink') return { ...item, matrix: compose(matrix, item.matrix) };
    return {
      ...item,
      position: transformPoint(matrix, item.position),
      size: item.size * magnitude(axis),
      angle: item.angle + toDegrees(angleOf(axis)),
    };
  });
}

/** A box, and where its own origin lies, if not at that of the whole. */
export interface Placed extends Partial<Point> {
  readonly box: TexBox;
}

/** The boxes in one of this width, which is as high and as deep as they reach. */
export function assemble(width: number, parts: readonly Placed[]): TexBox {
  return {
    width,
    height: parts.reduce((most, { box, y = 0 }) => Math.max(most, box.height + y), 0),
    depth: parts.reduce((most, { box, y = 0 }) => Math.max(most, box.depth - y), 0),
    items: parts.flatMap(({ box, x = 0, y = 0 }) => transformItems(box.items, [1, 0, 0, 1, x, y])),
  };
}

export function sideBySide(boxes: readonly TexBox[]): TexBox {
  let width = 0;
  const parts = boxes.map((box) => {
    const x = width;
    width += box.width;
    return { box, x };
  });
  return assemble(width, parts);
}

export const raised = (box: TexBox, y: number): TexBox => assemble(box.width, [{ box, y }]);

/** By LaTeX's letter for the side that a text keeps to: the share of the spare width before it. */
const SHARES_BEFORE: Record<string, number> = { l: 0, s: 0, r: 1 };

/** Any other letter centres the box. */
export function toWidth(box: TexBox, width: number, side: string): TexBox {
  return assemble(width, [{ box, x: (width - box.width) * (SHARES_BEFORE[side] ?? 0.5) }]);
}

/** Rows from the top down, on the baseline of the last. `step` gives the distance of two baselines. */
export function stacked(
  rows: readonly TexBox[],
  step: (upper: TexBox, lower: TexBox) => number,
): TexBox {
  let y = 0;
  let lower: TexBox | undefined;
  const parts = rows.toReversed().map((box) => {
    if (lower) y += step(box, lower);
    lower = box;
    return { box, y };
  });
  return assemble(widest(rows), parts.reverse());
}

/** In ems: the height about which a table or paragraph is centred. */
const AXIS = 0.25;

/** By LaTeX's `position`: the top or the bottom row is on the baseline, or else the middle near it. */
export function onBaseline(
  rows: readonly TexBox[],
  step: Parameters<typeof stacked>[1],
  position: string | undefined,
  size: number,
): TexBox {
  const box = stacked(rows, step);
  if (position === 'b') return box;
  if (position === 't') return raised(box, (rows[0]?.height ?? 0) - box.height);
  return raised(box, AXIS * size - (box.height - box.depth) / 2);
}

/** Of the least height of a line, the share above its baseline. */
const STRUT_HEIGHT = 0.7;

export const strut = (leading: number): TexBox => ({
  ...gap(0),
  height: STRUT_HEIGHT * leading,
  depth: (1 - STRUT_HEIGHT) * leading,
});

export const widest = (boxes: readonly TexBox[]): number =>
  boxes.reduce((most, { width }) => Math.max(most, width), 0);
