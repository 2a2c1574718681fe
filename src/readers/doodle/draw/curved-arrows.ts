import { along, crossing, mirrorIn } from '../../../geometry/lines.ts';
import {
  add,
  advance,
  angleOf,
  direction,
  distance,
  midpoint,
  perpendicular,
  type Point,
  polar,
  scale,
  subtract,
  toDegrees,
  toRadians,
} from '../../../geometry/point.ts';
import type { Sketch } from '../../shared/sketch.ts';
import type { Head, ReturnArrow, SimpleArrow } from '../diagram.ts';
import type { Projection } from './projection.ts';
import { BLANK, DEPTH, PEN } from './style.ts';

const LOOK = { depth: DEPTH.curvedArrows, stroke: PEN };
const BARB_ANGLE = toRadians(20);
/** Of an arc's angle, left off at each end. */
const END_GAP = 0.05;
/** Of the length of what remains of the arc. */
const BARB_SHARE = 0.1;

interface Tip {
  readonly point: Point;
  /** From the tip along the shaft, in radians. */
  readonly backwards: number;
  /** 1 where a mountain head's barb is to the left of that, and -1 to the right. */
  readonly barbSide: number;
}

function drawHead(sketch: Sketch, head: Head, tip: Tip, length: number): void {
  const { point, backwards, barbSide } = tip;
  const barb = (side: number): Point => polar(point, length, backwards + side * BARB_ANGLE);
  if (head === 'valley') sketch.line([barb(1), point, barb(-1)], LOOK);
  if (head === 'unfold') sketch.polygon([barb(1), point, barb(-1)], { ...LOOK, fill: BLANK });
  if (head === 'mountain') {
    sketch.line([point, barb(barbSide), midpoint(barb(1), barb(-1))], LOOK);
  }
}

/** False where its ends coincide. */
export function drawSimpleArrow(sketch: Sketch, arrow: SimpleArrow, project: Projection): boolean {
  const { to, heads, side, degrees } = arrow;
  const start = project.vertex(arrow.from);
  const end = typeof to === 'string' ? project.vertex(to) : mirrorIn(project.line(to), start);
  const chord = direction(start, end);
  if (!chord) return false;

  // An arc that bulges to the right turns to the left.
  const sense = side === 'right' ? 1 : -1;
  const angle = toRadians(degrees);
  const radius = distance(start, end) / 2 / Math.sin(angle / 2);
  const inwards = sense * radius * Math.cos(angle / 2);
  const center = advance(midpoint(start, end), perpendicular(chord), inwards);
  const first = angleOf(subtract(start, center)) + sense * END_GAP * angle;
  const sweep = sense * (1 - 2 * END_GAP) * angle;

  const [startInset = 0, endInset = 0] = heads.map((head) => (head === 'unfold' ? BARB_SHARE : 0));
  const shaftSweep = sweep * (1 - startInset - endInset);
  const shaftStart = first + startInset * sweep;
  sketch.arc({ center, radius }, toDegrees(shaftStart), toDegrees(shaftSweep), LOOK);

  const tipAt = (bearing: number, turn: number): Tip => ({
    point: polar(center, radius, bearing),
    backwards: bearing + (turn * Math.PI) / 2,
    barbSide: -turn,
  });
  const barbLength = BARB_SHARE * radius * Math.abs(sweep);
  drawHead(sketch, heads[0], tipAt(first, sense), barbLength);
  drawHead(sketch, heads[1], tipAt(first + sweep, -sense), barbLength);
  return true;
}

/** A hook that passes over an edge and comes back. False where the fold does not face the edge. */
export function drawReturnArrow(sketch: Sketch, arrow: ReturnArrow, project: Projection): boolean {
  const { heads, side, ratio } = arrow;
  const fold = [project.truePlace(arrow.fold[0]), project.truePlace(arrow.fold[1])] as const;
  const middle = midpoint(...project.line(arrow.fold));
  const across = [middle, add(middle, perpendicular(along(fold)))] as const;
  const edge = crossing(across, project.line(arrow.over));
  if (!edge || !direction(middle, edge)) return false;

  const sense = side === 'left' ? 1 : -1;
  const base = midpoint(middle, edge);
  const forwards = scale(subtract(edge, base), 1 / 10);
  const sideways = scale(perpendicular(forwards), sense);
  const from = (origin: Point, ahead: number, aside: number): Point =>
    advance(advance(origin, forwards, ahead), sideways, aside);
  const reach = 50 / (100 - ratio);
  const curl = ratio / (100 - ratio);

  const firstControl = from(base, 8 * reach, 5);
  const bend = [3, 1, -1].map((aside) => from(base, 20 * reach, aside));
  const lastControl = from(edge, 5 * curl, -2 * curl);
  const end = from(edge, curl, -curl);
  sketch.curve([base, firstControl, ...bend, lastControl, end], LOOK);

  const tipAt = (point: Point, control: Point, barbSide: number): Tip => ({
    point,
    backwards: angleOf(subtract(control, point)),
    barbSide,
  });
  const barbLength = distance(base, edge) / 4;
  drawHead(sketch, heads[0], tipAt(base, firstControl, sense), barbLength);
  drawHead(sketch, heads[1], tipAt(end, lastControl, -sense), barbLength);
  return true;
}
