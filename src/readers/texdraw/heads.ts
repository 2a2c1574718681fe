// TeXdraw's arrowheads as the figure's own, or as lines where none of those would look the same.

import { type Box, boxAround, boxAt, boxBetween, growBox } from '../../geometry/box.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { Region } from '../../geometry/clip.ts';
import { type Contour, straightContour } from '../../geometry/contour.ts';
import { distanceToPolyline } from '../../geometry/distance.ts';
import { itemAt } from '../../geometry/list.ts';
import type { Meter } from '../../geometry/meter.ts';
import {
  advance,
  direction,
  distance,
  ORIGIN,
  perpendicular,
  type Point,
} from '../../geometry/point.ts';
import { endOf, type Segment } from '../../geometry/segments.ts';
import { WHITE } from '../../model/color.ts';
import type { Arrowhead } from '../../model/style.ts';
import { settled } from '../shared/settle.ts';
import type { Head, Pen } from './painter.ts';
import { type Part, pointsAlong } from './parts.ts';

/** Shares of a head's length, from its tip: the centres of discs that fill most of it. */
const PROBES = [0.3, 0.5, 0.8];

interface Arrow extends Part {
  readonly outline: Contour;
  readonly pen: Pen;
  readonly head: Head;
}

/** A part that may lie under a head. */
interface Underlay extends Box {
  readonly order: number;
  readonly part: Part;
  readonly points: readonly Point[];
}

const isArrow = (part: Part): part is Arrow => part.head !== undefined;

export function arrowheadOf({ type, length, width }: Head, pen: Pen): Arrowhead {
  const lineWidth = type === 'F' ? 0 : pen.width;
  return {
    shape: type === 'V' ? 'stick' : 'triangle',
    filled: type === 'F',
    width: settled(width),
    // The figure's head stands back by the mitre of its outline. This leaves its base in place.
    length: settled(length / (1 + lineWidth / width)),
    lineWidth,
  };
}

/** Leaves only such heads as `arrowheadOf` can give. */
export function withOddHeadsAsLines(parts: readonly Part[], meter: Meter): Part[] {
  const hasHollowHeads = parts.some(({ head }) => head?.type === 'T');
  const underlays = new BoxIndex(hasHollowHeads ? parts.map(underlayOf) : []);
  return parts.flatMap((part, order) => {
    if (!isArrow(part)) return part;
    const { type, length, width } = part.head;
    // The figure has no V whose shaft stops short, and its hollow triangle is white inside.
    const isOdd =
      type === 'H' ||
      length <= 0 ||
      width === 0 ||
      (type === 'T' && showsSomething(part, order, underlays, meter));
    return isOdd ? asLines(part) : part;
  });
}

function underlayOf(part: Part, order: number): Underlay {
  const points = pointsAlong(part.outline);
  return { ...(boxAround(points) ?? boxAt(ORIGIN)), order, part, points };
}

function axisOf({ outline }: Arrow): { tail: Point; tip: Point; back: Point } {
  const vector = itemAt(outline.segments, -1);
  const [tail, tip] = [vector[0], endOf(vector)];
  return { tail, tip, back: direction(tip, tail) ?? ORIGIN };
}

/** Whether anything that was painted earlier can be seen through the head. */
function showsSomething(
  arrow: Arrow,
  order: number,
  underlays: BoxIndex<Underlay>,
  meter: Meter,
): boolean {
  const { length, width } = arrow.head;
  const { tip, back } = axisOf(arrow);
  const discs = PROBES.map((share) => ({
    center: advance(tip, back, share * length),
    radius: (share * width) / 2,
  }));
  const surroundings = growBox(boxBetween(tip, advance(tip, back, length)), width);
  const axis = discs.map(({ center }) => center);
  return underlays.meeting(surroundings, meter).some((underlay) => {
    if (underlay.order >= order) return false;
    const { part, points } = underlay;
    meter(points.length * discs.length);
    const isCrossed = discs.some(
      ({ center, radius }) => distanceToPolyline(center, points) < radius,
    );
    if (part.pen && isCrossed) return true;
    if (!part.fill || part.fill === WHITE) return false;
    return new Region([points], meter).clipPolyline(axis, meter).length > 0;
  });
}

function asLines(arrow: Arrow): Part[] {
  const { outline, line, pen, head } = arrow;
  const { tail, tip, back } = axisOf(arrow);
  const base = advance(tip, back, head.length);
  const barb = (side: 1 | -1): Point => advance(base, perpendicular(back), (side * head.width) / 2);
  const isTriangle = head.type !== 'V' && head.type !== 'H';
  const rim = straightContour([barb(1), tip, barb(-1)], isTriangle);

  const segments: Segment[] = outline.segments.slice(0, -1);
  if (head.type === 'V') segments.push([tail, tip]);
  else if (distance(tail, tip) > head.length) segments.push([tail, base]);
  const shaft =
    segments.length > 0
      ? [{ outline: { start: outline.start, segments, closed: false }, line, pen }]
      : [];
  if (head.type === 'F') return [...shaft, { outline: rim, line, fill: pen.color }];
  const { dash: _, ...solidPen } = pen;
  return [
    ...shaft,
    { outline: rim, line, pen: solidPen, ...(head.type === 'W' && { fill: WHITE }) },
  ];
}
