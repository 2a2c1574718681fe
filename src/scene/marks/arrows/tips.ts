import { itemAt } from '../../../geometry/list.ts';
import type { Subpath } from '../../../geometry/path.ts';
import { type Point, polar, samePoint, subtract, toRadians } from '../../../geometry/point.ts';
import { endOf, endTangent, reversed, segmentsOf } from '../../../geometry/segments.ts';
import type { ArcHint } from '../../../geometry/shape-hint.ts';
import type { Shape } from '../../../model/figure.ts';
import type { Arrowhead } from '../../../model/style.ts';
import type { Tip } from '../../scene.ts';
import { lineWidth } from '../pens.ts';
import type { View } from '../view.ts';
import { splineAim } from './spline-aim.ts';

export type End = 'start' | 'end';
export type Tips = Partial<Record<End, Tip>>;

/** Where an object's arrowheads are and where they look. Undefined if it has none. */
export function tipsOf(object: Shape, outline: Subpath, view: View): Tips | undefined {
  if (object.kind === 'rectangle' || object.kind === 'ellipse') return undefined;
  if (object.kind === 'arc' && object.wedge) return undefined;
  const start = object.startArrow && tipAt('start', object.startArrow, object, outline, view);
  const end = object.endArrow && tipAt('end', object.endArrow, object, outline, view);
  return (start ?? end) ? { start, end } : undefined;
}

function tipAt(
  end: End,
  arrowhead: Arrowhead,
  object: Shape,
  outline: Subpath,
  view: View,
): Tip | undefined {
  const head: Arrowhead = {
    ...arrowhead,
    width: arrowhead.width * view.magnification,
    length: arrowhead.length * view.magnification,
    lineWidth: lineWidth(arrowhead.lineWidth, view),
  };
  const { shape } = outline;
  const approach = end === 'end' ? segmentsOf(outline) : reversed(segmentsOf(outline));
  const lastMove = approach.findLast(endTangent);
  const tangent = lastMove && endTangent(lastMove);
  if (!tangent) return undefined;

  const last = itemAt(approach, -1);
  const point = endOf(last);
  let aim: Point | undefined;
  if (shape?.kind === 'arc') aim = arcAim(shape, end, head);
  if (object.kind === 'spline' && !object.closed) aim = mapOptional(splineAim(object, end), view);
  if (object.kind === 'polyline') aim = last[0];
  return { head, point, aim: aim && !samePoint(aim, point) ? aim : subtract(point, tangent) };
}

const mapOptional = (point: Point | undefined, view: View): Point | undefined =>
  point && view.point(point);

/** A head on an arc lies along a chord of about its own length. */
function arcAim(
  arc: ArcHint,
  end: End,
  { length, width, lineWidth }: Arrowhead,
): Point | undefined {
  const chord = length * (1 + lineWidth / Math.abs(width));
  if (chord > 2 * arc.radius) return undefined;
  const [here, there] =
    end === 'end' ? [arc.endAngle, arc.startAngle] : [arc.startAngle, arc.endAngle];
  const turn = 2 * Math.asin(chord / (2 * arc.radius));
  return polar(arc.center, arc.radius, toRadians(here) + Math.sign(there - here) * turn);
}
