import { subpathLength } from '../../../geometry/flatten.ts';
import { itemAt } from '../../../geometry/list.ts';
import {
  add,
  advance,
  angleOf,
  cross,
  direction,
  dot,
  modulo,
  perpendicular,
  type Point,
  subtract,
  toDegrees,
} from '../../../geometry/point.ts';
import {
  chain,
  endOf,
  isCurve,
  reversed,
  type Segment,
  segmentsOf,
} from '../../../geometry/segments.ts';
import type { ArcHint } from '../../../geometry/shape-hint.ts';
import { trimEnd } from '../../../geometry/trim.ts';
import { WHITE } from '../../../model/color.ts';
import { derive, plainPen } from '../../derive.ts';
import type { PathMark, Pen, Tip } from '../../scene.ts';
import type { View } from '../view.ts';
import { headBreadth, headParts, shaftInset } from './heads.ts';
import type { Tips } from './tips.ts';

/** In bp: what counts as lying on a head's axis. */
const ON_AXIS = 1e-4;

/** A shaft that stops under its heads, then the head at its start, then the one at its end. */
export function arrowMarks(shaft: PathMark, pen: Pen, tips: Tips, view: View): PathMark[] {
  const heads = [tips.start, tips.end].flatMap((tip) =>
    tip ? headMarks(tip, shaft, pen, view) : [],
  );
  const shortened = shaft.path.isClosed ? shaft : shorten(shaft, pen, tips, view);
  return shortened ? [shortened, ...heads] : heads;
}

/** The unit vector from a tip back along its head's axis. */
export function backwards({ point, aim }: Tip): Point {
  return direction(point, aim) ?? { x: -1, y: 0 };
}

function headMarks(tip: Tip, shaft: PathMark, pen: Pen, view: View): PathMark[] {
  const back = backwards(tip);
  const right = perpendicular(back);
  const place = ({ x, y }: Point): Point => advance(advance(tip.point, back, x), right, y);
  const fills = { pen: pen.color, white: view.color(WHITE) };
  return headParts(tip.head, pen.width).map(({ outline, fill, stroked }) =>
    derive(shaft, {
      role: 'arrowhead',
      path: outline.mapped(place),
      fill: fill && fills[fill],
      pen: stroked ? view.sharePen(plainPen(pen.color, tip.head.lineWidth)) : undefined,
    }),
  );
}

/** Undefined where the heads cover the whole line. */
function shorten(
  shaft: PathMark,
  pen: Pen,
  { start, end }: Tips,
  view: View,
): PathMark | undefined {
  const whole = segmentsOf(shaft.path);
  const front = end ? trimEnd(whole, underHead(end, pen)) : whole;
  const rest = start ? reversed(trimEnd(reversed(front), underHead(start, pen))) : front;
  if (rest.length === 0) return undefined;

  const toEnd = end ? extendToTip(rest, end) : rest;
  const spine = chain(start ? reversed(extendToTip(reversed(toEnd), start)) : toEnd);
  const { shape } = shaft.path;
  const [from, to] = [itemAt(rest, 0)[0], endOf(itemAt(rest, -1))];
  const path = chain(rest, false, shape?.kind === 'arc' ? arcBetween(shape, from, to) : undefined);
  // The dashes stay where they would be on the whole line.
  const dash = pen.dash &&
    start && {
      ...pen.dash,
      phase: pen.dash.phase + subpathLength(chain(front)) - subpathLength(path),
    };
  const arrows = { spine, start, end };
  return derive(shaft, { path, pen: dash ? view.sharePen({ ...pen, dash }) : pen, arrows });
}

/** The region in which a head stands in for the shaft: it widens from the shaft's width to its own. */
function underHead(tip: Tip, pen: Pen): (point: Point) => boolean {
  const back = backwards(tip);
  const inset = shaftInset(tip.head, pen.width) + (pen.cap === 'square' ? pen.width / 2 : 0);
  const spread = headBreadth(tip.head) / (2 * tip.head.length);
  return (point) => {
    const offset = subtract(point, tip.point);
    const behind = dot(offset, back);
    const withinSides = Math.abs(cross(offset, back)) <= pen.width / 2 + behind * spread;
    return behind > -ON_AXIS && behind < inset && withinSides;
  };
}

/** A curve's end is drawn onto the axis, and a straight stretch leads from there to the tip. */
function extendToTip(shaft: readonly Segment[], tip: Tip): Segment[] {
  const back = backwards(tip);
  const earlier = shaft.slice(0, -1);
  const last = itemAt(shaft, -1);
  const from = last[0];
  const alongAxis = !isCurve(last) && Math.abs(cross(subtract(from, tip.point), back)) < ON_AXIS;
  if (alongAxis) return [...earlier, [from, tip.point]];

  const to = advance(tip.point, back, dot(subtract(endOf(last), tip.point), back));
  const drawn: Segment = isCurve(last)
    ? [from, last[1], add(last[2], subtract(to, last[3])), to]
    : [from, to];
  return [...earlier, drawn, [to, tip.point]];
}

/** The part of an arc between two of its points. */
function arcBetween(arc: ArcHint, from: Point, to: Point): ArcHint {
  const angleNear = (point: Point, near: number): number =>
    near + modulo(toDegrees(angleOf(subtract(point, arc.center))) - near + 180, 360) - 180;
  return {
    ...arc,
    startAngle: angleNear(from, arc.startAngle),
    endAngle: angleNear(to, arc.endAngle),
  };
}
