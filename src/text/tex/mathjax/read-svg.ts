// Only geometry is taken from MathJax's SVG, so no link, script or style can reach an output.

import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { pathBounds } from '../../../geometry/bounds.ts';
import { clipPolygon } from '../../../geometry/clip.ts';
import { flattenAll } from '../../../geometry/flatten.ts';
import {
  compose,
  IDENTITY,
  type Matrix,
  placement,
  transformPoint,
} from '../../../geometry/matrix.ts';
import { UNMETERED } from '../../../geometry/meter.ts';
import { strokeOutline } from '../../../geometry/offset.ts';
import {
  EMPTY_PATH,
  type Path,
  polyline,
  polylines,
  type Subpath,
} from '../../../geometry/path.ts';
import { ORIGIN } from '../../../geometry/point.ts';
import { rectangle } from '../../../geometry/shapes.ts';
import type { RgbColor } from '../../../model/color.ts';
import { EM } from '../../face.ts';
import type { Dimensions, Ink, Outline } from '../boxes.ts';
import { numbersIn, parsePathData } from './path-data.ts';

export const TEXT_INDEX = 'data-text-index';

/** In thousandths of an em: TeX's rule, for the lines of a table. */
const TABLE_LINE = 40;
const CLIPPED_FLATNESS = 1;

interface Found {
  readonly inks: Ink[];
  /** Where each box of text has come to lie, and in which colour, unless it is the formula's own. */
  readonly texts: { index: number; matrix: Matrix; color: Ink['color'] }[];
}

/** A formula. Lengths are in ems. */
export type MathLayout = Dimensions & Found;

const attribute = ({ attributes }: LiteElement, name: string): string =>
  (attributes[name] as string | undefined) ?? '';
const numbers = (element: LiteElement, ...names: string[]): number[] =>
  names.map((name) => Number.parseFloat(attribute(element, name)) || 0);
const childrenOf = ({ children }: LiteElement): LiteElement[] =>
  children.filter((child): child is LiteElement => 'attributes' in child);

export function readLayout(container: LiteElement): MathLayout {
  const [svg] = childrenOf(container);
  const [, top, width, total] = svg ? numbersIn(attribute(svg, 'viewBox')) : [];
  if (!svg || top === undefined || width === undefined || total === undefined) {
    throw new Error('a formula that fills its line cannot stand in a label');
  }
  const found: Found = { inks: [], texts: [] };
  for (const child of childrenOf(svg)) {
    collect(child, [1 / EM, 0, 0, -1 / EM, 0, 0], undefined, found);
  }
  return { width: width / EM, height: -top / EM, depth: (total + top) / EM, ...found };
}

function collect(
  element: LiteElement,
  outer: Matrix,
  inherited: RgbColor | undefined,
  found: Found,
): void {
  const matrix = compose(outer, transformOf(element));
  const fill = attribute(element, 'fill').toLowerCase();
  const color = /^#[\da-f]{6}$/.test(fill) ? (fill as RgbColor) : inherited;
  const index = attribute(element, TEXT_INDEX);
  if (index !== '') {
    const [a, b, c, d, x, y] = matrix;
    found.texts.push({
      index: Number(index),
      matrix: [a * EM, b * EM, c * EM, d * EM, x, y],
      color,
    });
  } else if (element.kind === 'g') {
    for (const child of childrenOf(element)) collect(child, matrix, color, found);
  } else {
    const outline = element.kind === 'path' ? glyphOf(element) : measured(pathOf(element));
    if (outline) found.inks.push({ kind: 'ink', outline, matrix, color });
  }
}

/** By their path data. The font has only so many, and they never change. */
const glyphs = new Map<string, Outline | undefined>();

function glyphOf(element: LiteElement): Outline | undefined {
  const data = attribute(element, 'd');
  if (!glyphs.has(data)) glyphs.set(data, measured(parsePathData(data)));
  return glyphs.get(data);
}

function measured(path: Path): Outline | undefined {
  const box = pathBounds(path);
  return box && { path, box };
}

function transformOf(element: LiteElement): Matrix {
  let matrix = IDENTITY;
  for (const step of attribute(element, 'transform').match(/\w+\([^)]*/g) ?? []) {
    const [kind, list = ''] = step.split('(');
    const [first = 0, second] = numbersIn(list);
    if (kind === 'translate') matrix = compose(matrix, [1, 0, 0, 1, first, second ?? 0]);
    if (kind === 'scale') matrix = compose(matrix, [first, 0, 0, second ?? first, 0, 0]);
    if (kind === 'rotate') matrix = compose(matrix, placement(ORIGIN, first));
  }
  return matrix;
}

function pathOf(element: LiteElement): Path {
  switch (element.kind) {
    case 'rect': {
      const [minX = 0, minY = 0] = numbers(element, 'x', 'y');
      const [width = 0, height = 0] = numbers(element, 'width', 'height');
      const outline = rectangle({ minX, minY, maxX: minX + width, maxY: minY + height });
      const isFrame =
        attribute(element, 'fill') === 'none' || attribute(element, 'data-frame') !== '';
      return isFrame ? stroked(outline, element) : outline;
    }
    case 'line': {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = numbers(element, 'x1', 'y1', 'x2', 'y2');
      return stroked(
        polyline([
          { x: x1, y: y1 },
          { x: x2, y: y2 },
        ]),
        element,
      );
    }
    case 'svg':
      return throughViewport(element);
    case 'text':
      throw new Error('the maths fonts lack one of its characters');
    default:
      return EMPTY_PATH;
  }
}

function stroked(outline: Subpath, element: LiteElement): Path {
  const width = numbers(element, 'stroke-width')[0] || TABLE_LINE;
  return polylines(strokeOutline(outline, { width, cap: 'butt', join: 'miter' }, UNMETERED), true);
}

/** The middle of a stretched bracket or arrow is a longer glyph, of which a window shows a part. */
function throughViewport(svg: LiteElement): Path {
  const [x = 0, y = 0] = numbers(svg, 'x', 'y');
  const [minX = 0, minY = 0, width = 0, height = 0] = numbersIn(attribute(svg, 'viewBox'));
  const inner: Found = { inks: [], texts: [] };
  for (const child of childrenOf(svg)) {
    collect(child, [1, 0, 0, 1, x - minX, y - minY], undefined, inner);
  }
  const window = { minX: x, minY: y, maxX: x + width, maxY: y + height };
  const polygons = inner.inks
    .map(({ outline, matrix }) => outline.path.mapped((point) => transformPoint(matrix, point)))
    .flatMap((path) => flattenAll(path, CLIPPED_FLATNESS))
    .map((polygon) => clipPolygon(polygon, window))
    .filter((polygon) => polygon.length > 2);
  return polylines(polygons, true);
}
