import { polyline } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import { shade } from '../../model/color.ts';
import type { Shape } from '../../model/figure.ts';
import { derive, interiorOf, strokeOf } from '../derive.ts';
import type { Painting, PathMark, Pen, Provenance } from '../scene.ts';
import { arrowMarks } from './arrows/marks.ts';
import { tipsOf } from './arrows/tips.ts';
import { outlineOf } from './outlines.ts';
import { penFor } from './pens.ts';
import type { View } from './view.ts';

/** A dot with a round or square cap is a line of this length, in bp: some devices skip none at all. */
const CAPPED_DOT_LENGTH = 0.1;

/** An object with neither stroke nor fill gives one mark that paints nothing. */
export function shapeMarks(shape: Shape, from: Provenance, view: View): PathMark[] {
  const { stroke, fill } = shape;
  const path = outlineOf(shape, view);
  const pen = stroke && penFor(stroke, view);
  if (pen && path.isDot && path.isStraight) return [derive(from, dot(path.start, pen, view))];

  const mark = derive(from, {
    path,
    fill: fill && view.color(shade(fill.color, fill.lightness ?? 0)),
    pattern: fill?.pattern && { name: fill.pattern.name, color: view.color(fill.pattern.color) },
    pen,
  });
  const tips = pen && tipsOf(shape, path, view);
  if (!tips) return [mark];

  const arrows = arrowMarks(strokeOf(mark), pen, tips, view);
  return fill ? [interiorOf(mark), ...arrows] : arrows;
}

function dot({ x, y }: Point, pen: Pen, view: View): Painting {
  const reach = (pen.cap === 'butt' ? pen.width : CAPPED_DOT_LENGTH) / 2;
  const path = polyline([x - reach, x + reach].map((end) => ({ x: end, y })));
  return { path, pen: view.sharePen({ ...pen, dash: undefined }) };
}
