import { itemAt } from '../../geometry/list.ts';
import {
  endOf,
  lineTo,
  mapSubpath,
  reverseSubpath,
  segmentStart,
  type Subpath,
  subpathLength,
} from '../../geometry/path.ts';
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
} from '../../geometry/point.ts';
import { trimEnd } from '../../geometry/trim.ts';
import { WHITE } from '../../model/color.ts';
import type { View } from '../context.ts';
import { plainPen } from '../pens.ts';
import type { ArcHint, PathMark, Pen, Tip } from '../scene.ts';
import { headBreadth, headParts, shaftInset } from './heads.ts';
import type { Tips } from './tips.ts';

type Shaft = PathMark & { pen: Pen };

/** In bp: what counts as lying on a head's axis. */
const ON_AXIS = 1e-4;

/** A shaft that stops under its heads, then the head at its start, then the one at its end. */
export function arrowMarks(shaft: Shaft, subpath: Subpath, tips: Tips, view: View): PathMark[] {
  const heads = [tips.start, tips.end].flatMap((tip) => (tip ? headMarks(tip, shaft, view) : []));
  const shortened = subpath.closed ? shaft : shorten(shaft, subpath, tips);
  return shortened ? [shortened, ...heads] : heads;
}

/** The unit vector from a tip back along its head's axis. */
export function backwards({ point, aim }: Tip): Point {
  return direction(point, aim) ?? { x: -1, y: 0 };
}

function headMarks(tip: Tip, { source, pen }: Shaft, view: View): PathMark[] {
  const back = backwards(tip);
  const right = perpendicular(back);
  const place = ({ x, y }: Point): Point => advance(advance(tip.point, back, x), right, y);
  const fills = { pen: pen.color, white: view.color(WHITE) };
  return headParts(tip.head, pen.width).map(({ outline, fill, stroked }) => ({
    kind: 'path',
    source,
    role: 'arrowhead',
    path: [mapSubpath(outline, place)],
    fill: fill && fills[fill],
    pen: stroked ? plainPen(pen.color, tip.head.lineWidth) : undefined,
  }));
}

/** Undefined where the heads cover the whole line. */
function shorten(shaft: Shaft, whole: Subpath, { start, end }: Tips): PathMark | undefined {
  const { pen, shape } = shaft;
  const front = end ? trimEnd(whole, underHead(end, pen)) : whole;
  const rest =
    front && start
      ? fromOtherEnd(front, (turned) => trimEnd(turned, underHead(start, pen)))
      : front;
  if (!front || !rest) return undefined;

  const toEnd = end ? extendToTip(rest, end) : rest;
  const spine = start ? fromOtherEnd(toEnd, (turned) => extendToTip(turned, start)) : toEnd;
  // The dashes stay where they would be on the whole line.
  const dash = pen.dash &&
    start && { ...pen.dash, phase: pen.dash.phase + subpathLength(front) - subpathLength(rest) };
  return {
    ...shaft,
    path: [rest],
    pen: dash ? { ...pen, dash } : pen,
    shape: shape?.kind === 'arc' ? arcBetween(shape, rest.start, endOf(rest)) : undefined,
    arrows: spine && { spine, start, end },
  };
}

function fromOtherEnd(
  subpath: Subpath,
  change: (turned: Subpath) => Subpath | undefined,
): Subpath | undefined {
  const changed = change(reverseSubpath(subpath));
  return changed && reverseSubpath(changed);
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
function extendToTip(shaft: Subpath, tip: Tip): Subpath {
  const back = backwards(tip);
  const segments = shaft.segments.slice(0, -1);
  const last = itemAt(shaft.segments, -1);
  const lastStart = subtract(segmentStart(shaft, segments.length), tip.point);
  const alongAxis = last.kind === 'line' && Math.abs(cross(lastStart, back)) < ON_AXIS;
  if (!alongAxis) {
    const to = advance(tip.point, back, dot(subtract(last.to, tip.point), back));
    const shift = subtract(to, last.to);
    segments.push(
      last.kind === 'line' ? lineTo(to) : { ...last, control2: add(last.control2, shift), to },
    );
  }
  return { ...shaft, segments: [...segments, lineTo(tip.point)] };
}

/** The part of an arc between two of its points. */
export function arcBetween(arc: ArcHint, from: Point, to: Point): ArcHint {
  const angleNear = (point: Point, near: number): number =>
    near + modulo(toDegrees(angleOf(subtract(point, arc.center))) - near + 180, 360) - 180;
  return {
    ...arc,
    startAngle: angleNear(from, arc.startAngle),
    endAngle: angleNear(to, arc.endAngle),
  };
}
