import { type Cubic, cubicAt, cubicTurningPoints, splitCubic } from './bezier.ts';
import { type Box, Extent } from './box.ts';
import type { Path, Subpath } from './path.ts';
import { advance, direction, dot, type Point } from './point.ts';
import { endOf, endTangent, isCurve, segmentsOf, startTangent } from './segments.ts';

export type LineCap = 'butt' | 'round' | 'square';
export type LineJoin = 'miter' | 'round' | 'bevel';

/** PostScript's default: a longer mitre, in line widths, is bevelled. */
export const MITER_LIMIT = 10;

/** The inner edge of a thinner line cannot stick out by enough to be seen. */
const THIN_RADIUS = 1;
/** The cosine of a turn of about 4 degrees. */
const GENTLE_BEND = 0.9975;
const MAX_HALVINGS = 10;

export interface StrokeGeometry {
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
}

export function pathBounds(path: Path): Box | undefined {
  const extent = new Extent();
  for (const subpath of path.subpaths()) {
    extent.add(subpath.start);
    for (const segment of segmentsOf(subpath)) {
      if (isCurve(segment)) addTurningPoints(extent, segment, 0);
      extent.add(endOf(segment));
    }
  }
  return extent.box;
}

/** The box around the ink of a solid stroke, with its caps and mitres. */
export function strokeBounds(path: Path, stroke: StrokeGeometry): Box | undefined {
  const extent = new Extent();
  for (const subpath of path.subpaths()) addStroke(extent, subpath, stroke);
  return extent.box;
}

function addStroke(extent: Extent, subpath: Subpath, stroke: StrokeGeometry): void {
  const radius = stroke.width / 2;
  let from = subpath.start;
  let departure: Point | undefined;
  let arrival: Point | undefined;
  for (const segment of segmentsOf(subpath)) {
    const leaving = startTangent(segment);
    const arriving = isCurve(segment) ? endTangent(segment) : leaving;
    if (!leaving || !arriving) continue;
    if (arrival) addJoin(extent, from, arrival, leaving, stroke);
    if (isCurve(segment)) {
      addTurningPoints(extent, segment, radius);
      if (radius > THIN_RADIUS) addBends(extent, segment, radius, MAX_HALVINGS);
    }
    addCrossSection(extent, from, leaving, radius);
    from = endOf(segment);
    addCrossSection(extent, from, arriving, radius);
    departure ??= leaving;
    arrival = arriving;
  }

  if (!departure || !arrival) {
    extent.add(subpath.start, radius);
  } else if (subpath.isClosed) {
    addJoin(extent, subpath.start, arrival, departure, stroke);
  } else if (stroke.cap === 'round') {
    extent.add(subpath.start, radius);
    extent.add(from, radius);
  } else if (stroke.cap === 'square') {
    addCrossSection(extent, advance(subpath.start, departure, -radius), departure, radius);
    addCrossSection(extent, advance(from, arrival, radius), arrival, radius);
  }
}

function addCrossSection(extent: Extent, { x, y }: Point, tangent: Point, radius: number): void {
  extent.addXY(x - tangent.y * radius, y + tangent.x * radius);
  extent.addXY(x + tangent.y * radius, y - tangent.x * radius);
}

function addTurningPoints(extent: Extent, cubic: Cubic, radius: number): void {
  for (const t of cubicTurningPoints(cubic, 'x')) {
    addCrossSection(extent, cubicAt(cubic, t), { x: 0, y: 1 }, radius);
  }
  for (const t of cubicTurningPoints(cubic, 'y')) {
    addCrossSection(extent, cubicAt(cubic, t), { x: 1, y: 0 }, radius);
  }
}

/** In a bend that is tighter than the line is wide, the inner edge folds over and can stick out. */
function addBends(extent: Extent, cubic: Cubic, radius: number, halvings: number): void {
  const { 0: start, 1: control1, 2: control2, 3: end } = cubic;
  const chord = direction(start, end);
  const isGentle = [direction(start, control1), direction(control2, end)].every(
    (tangent) => !tangent || !chord || dot(tangent, chord) > GENTLE_BEND,
  );
  if (isGentle || halvings === 0) return;

  const [first, second] = splitCubic(cubic, 0.5);
  const tangent = direction(first[2], second[1]);
  if (tangent) addCrossSection(extent, second[0], tangent, radius);
  addBends(extent, first, radius, halvings - 1);
  addBends(extent, second, radius, halvings - 1);
}

function addJoin(
  extent: Extent,
  corner: Point,
  arriving: Point,
  leaving: Point,
  { width, join }: StrokeGeometry,
): void {
  if (join === 'round') extent.add(corner, width / 2);
  if (join !== 'miter') return;
  const outward = direction(leaving, arriving);
  const miterRatio = Math.sqrt(2 / (1 + dot(arriving, leaving)));
  if (outward && miterRatio <= MITER_LIMIT) {
    extent.add(advance(corner, outward, (miterRatio * width) / 2));
  }
}
