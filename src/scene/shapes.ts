import { polyline, type Subpath } from '../geometry/path.ts';
import { samePoint } from '../geometry/point.ts';
import { shade } from '../model/color.ts';
import type { Shape } from '../model/figure.ts';
import { arrowMarks } from './arrows/marks.ts';
import { tipsOf } from './arrows/tips.ts';
import type { View } from './context.ts';
import { outlineOf } from './outlines.ts';
import { penFor } from './pens.ts';
import type { PathMark, Pen } from './scene.ts';

/** A dot with a round or square cap is a line of this length, in bp: some devices skip none at all. */
const CAPPED_DOT_LENGTH = 0.1;

/** An object with neither stroke nor fill gives one mark that paints nothing. */
export function shapeMarks(source: Shape, view: View): PathMark[] {
  const outline = outlineOf(source, view);
  const { subpath, shape } = outline;
  const pen = source.stroke && penFor(source.stroke, view);
  if (pen && isDot(subpath)) return [dotMark(source, subpath, pen)];

  const { fill } = source;
  const mark: PathMark = {
    kind: 'path',
    source,
    path: [subpath],
    shape,
    fill: fill && view.color(shade(fill.color, fill.lightness ?? 0)),
    pattern: fill?.pattern && { name: fill.pattern.name, color: view.color(fill.pattern.color) },
    pen,
  };
  const tips = pen && tipsOf(source, outline, view);
  if (!tips) return [mark];

  const shaft = { ...mark, fill: undefined, pattern: undefined, pen };
  const arrows = arrowMarks(shaft, subpath, tips, view);
  return fill ? [{ ...mark, pen: undefined }, ...arrows] : arrows;
}

export const paintsSomething = ({ fill, pattern, pen }: PathMark): boolean =>
  fill !== undefined || pattern !== undefined || pen !== undefined;

function isDot({ start, segments }: Subpath): boolean {
  return segments.every((segment) => segment.kind === 'line' && samePoint(segment.to, start));
}

function dotMark(source: Shape, { start: { x, y } }: Subpath, pen: Pen): PathMark {
  const reach = (pen.cap === 'butt' ? pen.width : CAPPED_DOT_LENGTH) / 2;
  const path = [
    polyline([
      { x: x - reach, y },
      { x: x + reach, y },
    ]),
  ];
  return { kind: 'path', source, path, pen: { ...pen, dash: undefined } };
}
