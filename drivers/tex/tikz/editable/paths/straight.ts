import { itemAt } from '../../../../../src/geometry/list.ts';
import {
  advance,
  direction,
  distance,
  interpolate,
  type Point,
  samePoint,
  subtract,
} from '../../../../../src/geometry/point.ts';
import { withoutIdlePoints } from '../../../../../src/geometry/simplify.ts';
import { borderTowards, distanceOutside } from '../../../../../src/structure/frames.ts';
import { compassAnchors, Joint, type Place } from '../nodes/anchors.ts';
import type { Route, Step, Surroundings } from './route.ts';

/** In bp. */
const ALIGNED = 0.02;
const THIN_LINE = 1;

type Axis = 'x' | 'y';

/** A point of the path. `point` is where TikZ will have it. */
interface Stop extends Place {
  /** It is told by names, and not by numbers that could be changed. */
  readonly isNamed?: boolean;
  readonly joint?: Joint;
}

/** An edge, or two at a right angle. */
interface Hop {
  readonly operation: '--' | '-|' | '|-';
  /** Of an edge that is level or upright, the coordinate that it keeps. */
  readonly kept?: Axis;
}

const isFree = ({ joint, isNamed }: Stop): boolean => !joint && !isNamed;

/** The coordinate that two points share. */
function keptAxis(a: Point, b: Point): Axis | undefined {
  return (['y', 'x'] as const).find((axis) => Math.abs(a[axis] - b[axis]) <= ALIGNED);
}

/** A closed polyline has its first point at its end too. */
export function straightRoute(
  points: readonly Point[],
  isClosed: boolean,
  around: Surroundings,
): Route {
  const corners = cornersOf(points, around);
  const { stops, hops } = pairCorners(corners);
  const ends = [
    { node: around.start, index: 0, neighbour: 1 },
    { node: around.end, index: -1, neighbour: -2 },
  ];
  for (const { node, index, neighbour } of ends) {
    if (!node) continue;
    const kept = keptAxis(itemAt(corners, index).point, itemAt(corners, neighbour).point);
    const joint = new Joint(node, itemAt(points, index), around.isMet ? kept : undefined);
    stops.splice(index, 1, { ...joint.anchor(around.measures), joint });
  }

  // A lone edge that ends off a node's centre line is best told from that node.
  const [first, last] = [itemAt(stops, 0), itemAt(stops, -1)];
  const { kept } = itemAt(hops, 0);
  const endsAside = kept !== undefined && last.joint !== undefined && !isOnCenterLine(last, kept);
  const isReversed = hops.length === 1 && endsAside && isFree(first);
  if (isReversed) stops.reverse();
  const { start, steps } = write(straightened(stops, hops, around), hops, around);
  const closing = isClosed ? steps.pop() : undefined;
  return {
    start,
    steps: closing ? [...steps, { ...closing, target: 'cycle' }] : steps,
    isReversed,
  };
}

function cornersOf(points: readonly Point[], { placeOf }: Surroundings): Stop[] {
  const places = points.map(placeOf);
  const needed = new Set(withoutIdlePoints(places.map(({ point }) => point)));
  const corners = places.filter(({ point, isNamed }, index) => {
    const isRepeated = index > 0 && samePoint(point, itemAt(places, index - 1).point);
    return needed.has(point) || (isNamed && !isRepeated);
  });
  return corners.length > 1 ? corners : [itemAt(places, 0), itemAt(places, -1)];
}

/** From the end backwards, so that an edge that is left over is the first, which can be relative. */
function pairCorners(corners: readonly Stop[]): { stops: Stop[]; hops: Hop[] } {
  const stops = [itemAt(corners, -1)];
  const hops: Hop[] = [];
  for (let index = corners.length - 2; index >= 0; index--) {
    const [before, corner] = [corners[index - 1], itemAt(corners, index)];
    const kept = keptAxis(corner.point, itemAt(stops, -1).point);
    const keptBefore = before && keptAxis(before.point, corner.point);
    if (kept && keptBefore && kept !== keptBefore && !corner.isNamed) {
      hops.push({ operation: kept === 'x' ? '-|' : '|-' });
      index--;
    } else hops.push({ operation: '--', kept });
    stops.push(itemAt(corners, index));
  }
  return { stops: stops.reverse(), hops: hops.reverse() };
}

function isOnCenterLine({ joint, point }: Stop, kept: Axis): boolean {
  return !!joint && Math.abs(point[kept] - joint.node.frame.center[kept]) <= ALIGNED;
}

/** An anchor is only near a line's end, so a level or upright edge must be told to stay so. */
function straightened(given: readonly Stop[], hops: readonly Hop[], around: Surroundings): Stop[] {
  const stops = [...given];
  hops.forEach(({ kept }, index) => {
    const [from, to] = [itemAt(stops, index), itemAt(stops, index + 1)];
    if (!kept || Math.abs(from.point[kept] - to.point[kept]) <= ALIGNED) return;
    const moved = ({ point }: Stop, guide: Stop): Point => ({
      ...point,
      [kept]: guide.point[kept],
    });
    if (isFree(to)) {
      stops[index + 1] = { text: around.placeOf(moved(to, from)).text, point: moved(to, from) };
    } else if (isFree(from) && isOnCenterLine(to, kept) && hops[index - 1]?.operation !== '--') {
      stops[index] = around.placeOf(moved(from, to));
    } else if (from.joint && (!to.joint || isOnCenterLine(to, kept))) {
      stops[index] = inLineWith(to, from, from.joint, kept, around);
    } else if (to.joint) stops[index + 1] = inLineWith(from, to, to.joint, kept, around);
  });
  return stops;
}

/** The point of a node's outline that is level with the guide, or straight above or below it. */
function inLineWith(
  guide: Stop,
  stop: Stop,
  joint: Joint,
  kept: Axis,
  { measures }: Surroundings,
): Stop {
  const across = kept === 'x' ? 'y' : 'x';
  const point = { ...stop.point, [kept]: guide.point[kept] };
  const side = compassAnchors(joint.node).find(
    (anchor) => Math.abs(anchor.point[across] - point[across]) <= ALIGNED,
  );
  const own = (side ?? stop).text;
  const other = guide.joint && isOnCenterLine(guide, kept) ? guide.joint.node.name : guide.text;
  // TikZ cannot read options within such a coordinate.
  if (own.startsWith('[') || other.startsWith('[')) {
    return { ...joint.shiftedTo(point, measures), isNamed: true };
  }
  return { text: `${own} ${kept === 'y' ? '|-' : '-|'} ${other}`, point, isNamed: true };
}

function cornerOf({ operation }: Hop, from: Point, to: Point): Point | undefined {
  if (operation === '--') return undefined;
  return operation === '-|' ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
}

function write(
  given: readonly Stop[],
  hops: readonly Hop[],
  { measures }: Surroundings,
): { start: string; steps: Step[] } {
  const [first, second] = [itemAt(given, 0), itemAt(given, 1)];
  const isRelative =
    first.joint !== undefined && itemAt(hops, 0).kept !== undefined && isFree(second);
  const stops = withBareNames(given, hops, isRelative);

  const steps = hops.map((hop, index): Step => {
    const [from, to] = [itemAt(stops, index).point, itemAt(stops, index + 1)];
    const corner = cornerOf(hop, from, to.point);
    const at = (position: number): Point => {
      if (!corner) return interpolate(from, to.point, position);
      return position < 0.5
        ? interpolate(from, corner, 2 * position)
        : interpolate(corner, to.point, 2 * position - 1);
    };
    const target =
      isRelative && index === 0
        ? `++${measures.offset(relativeTo(first, to.point))}`
        : `(${to.text})`;
    return { operation: hop.operation, target, at };
  });
  return { start: `(${itemAt(stops, 0).text})`, steps };
}

/** Without half the node's line, by which its anchor stands out, so that a round length stays round. */
function relativeTo({ point, joint }: Stop, target: Point): Point {
  const offset = subtract(target, point);
  const heading = direction(point, target);
  if (!joint || !heading) return offset;
  const { frame, lineWidth } = joint.node;
  const isOnEdge = distanceOutside(frame, point) > -THIN_LINE;
  return isOnEdge && lineWidth <= THIN_LINE ? advance(offset, heading, lineWidth / 2) : offset;
}

/** A line that heads for a node's centre needs no anchor. */
function withBareNames(given: readonly Stop[], hops: readonly Hop[], keepsFirst: boolean): Stop[] {
  const bare = ({ joint }: Stop, neighbour: Point, isAligned: boolean): Stop | undefined => {
    if (!joint || distanceOutside(joint.node.frame, neighbour) <= 0) return undefined;
    const point = borderTowards(joint.node.frame, neighbour);
    const fits = joint.fits(point) && (!isAligned || keptAxis(point, neighbour));
    return fits ? { text: joint.node.name, point, joint } : undefined;
  };
  const stops = [...given];
  const [first, last] = [itemAt(stops, 0), itemAt(stops, -1)];
  const [firstHop, lastHop] = [itemAt(hops, 0), itemAt(hops, -1)];
  const isAligned = ({ operation, kept }: Hop): boolean => operation !== '--' || kept !== undefined;
  const isOneEdge = hops.length === 1 && firstHop.operation === '--';
  if (isOneEdge && first.joint && last.joint) {
    const from = bare(first, last.joint.node.frame.center, isAligned(firstHop));
    const to = bare(last, first.joint.node.frame.center, isAligned(firstHop));
    if (from && to && distance(from.point, to.point) > 0) return [from, to];
  }

  const [second, lastButOne] = [itemAt(stops, 1).point, itemAt(stops, -2).point];
  const end = bare(
    last,
    cornerOf(lastHop, lastButOne, last.point) ?? lastButOne,
    isAligned(lastHop),
  );
  if (end) stops[stops.length - 1] = end;
  if (keepsFirst || (isOneEdge && end)) return stops;
  stops[0] =
    bare(first, cornerOf(firstHop, first.point, second) ?? second, isAligned(firstHop)) ?? first;
  return stops;
}
