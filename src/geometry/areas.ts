// Clipper2 does not serve here: it leaves holes, its work cannot be metered, and its TypeScript port
// (2.0.1) errs or never ends on some edges that coincide.

import { itemAt } from './list.ts';
import type { Meter } from './meter.ts';
import { cross, type Point, samePoint, subtract } from './point.ts';
import { type Change, type Edge, type Polygon, type Span, sweep, xAt } from './sweep.ts';

/** What some polygons enclose, by the even-odd rule unless `nonZero` is set. */
export interface Area {
  readonly polygons: readonly Polygon[];
  readonly nonZero?: boolean;
}

/** A polygon that grows upwards. */
interface Piece {
  span: Span;
  readonly leftSide: Point[];
  readonly rightSide: Point[];
}

/** Anything narrower is an error of rounding. */
const SLIVER = 1e-4;
/** For the meter: a corner of a piece. */
const COST_OF_KEEPING = 15;

/**
 * Simple polygons that do not overlap, and make up an area less what the `covers` hide of it. Covers
 * may overlap, but must all be made by `asCovers`.
 */
export function simplePolygons(area: Area, covers: readonly Polygon[], meter: Meter): Polygon[] {
  return Array.from(partsOf(area, covers, false, meter), (piece) => {
    meter(COST_OF_KEEPING * piece.length);
    return piece;
  });
}

/** Whether the `covers` hide any part of the area. */
export function isOverlapped(area: Area, covers: readonly Polygon[], meter: Meter): boolean {
  return !partsOf(area, covers, true, meter).next().done;
}

/** Whether the `covers` hide all of the area. */
export function isHidden(area: Area, covers: readonly Polygon[], meter: Meter): boolean {
  return partsOf(area, covers, false, meter).next().done === true;
}

/** Whether they are given alike, point for point. */
export function isSameArea(a: Area, b: Area): boolean {
  const alike = (polygon: Polygon, index: number): boolean => {
    const other = itemAt(b.polygons, index);
    if (polygon.length !== other.length) return false;
    return polygon.every((point, at) => samePoint(point, itemAt(other, at)));
  };
  return (
    a.nonZero === b.nonZero && a.polygons.length === b.polygons.length && a.polygons.every(alike)
  );
}

/** Polygons that go once counter-clockwise round the area, where y is up. */
export function asCovers(area: Area, meter: Meter): readonly Polygon[] {
  const { polygons } = area;
  if (!windsOnce(polygons, meter)) return simplePolygons(area, [], meter);
  return senseOf(polygons) > 0 ? polygons : polygons.map((polygon) => polygon.toReversed());
}

/** Whether the polygons go once round all that they enclose, and the same way. Fill rules then agree. */
export function windsOnce(polygons: readonly Polygon[], meter: Meter): boolean {
  if (polygons.length === 1 && isConvex(itemAt(polygons, 0))) return true;
  const sense = senseOf(polygons);
  const layers = { area: polygons, covers: [] };
  const otherwiseWound = sweep(layers, ({ area }) => area !== 0 && area !== sense, meter);
  return piecesOf(otherwiseWound).next().done === true;
}

function partsOf(
  { polygons, nonZero }: Area,
  covers: readonly Polygon[],
  covered: boolean,
  meter: Meter,
): Generator<Polygon> {
  const changes = sweep(
    { area: polygons, covers },
    (winding) =>
      (nonZero ? winding.area : winding.area % 2) !== 0 && winding.covers > 0 === covered,
    meter,
  );
  return piecesOf(changes);
}

/** Positive for a polygon that runs counter-clockwise. */
export function signedArea(polygon: Polygon): number {
  let twice = 0;
  for (let index = 0; index < polygon.length; index++) {
    const from = itemAt(polygon, index - 1);
    const to = itemAt(polygon, index);
    twice += (from.x + to.x) * (to.y - from.y);
  }
  return twice / 2;
}

function senseOf(polygons: readonly Polygon[]): number {
  return Math.sign(polygons.reduce((sum, polygon) => sum + signedArea(polygon), 0));
}

/** It bends one way only, and goes up once and down once. Most fills are so, and need no sweep. */
function isConvex(polygon: Polygon): boolean {
  const sides = polygon
    .map((to, index) => subtract(to, itemAt(polygon, index - 1)))
    .filter(({ x, y }) => x !== 0 || y !== 0);
  const bends = sides.map((side, index) => cross(itemAt(sides, index - 1), side));
  const rises = sides.filter(({ y }) => y !== 0).map(({ y }) => y > 0);
  const reversals = rises.filter((rise, index) => rise !== itemAt(rises, index - 1)).length;
  return reversals <= 2 && (bends.every((bend) => bend > 0) || bends.every((bend) => bend < 0));
}

/** Each as soon as it is complete. Where a span splits or two merge, a level cut parts the pieces. */
function* piecesOf(changes: Iterable<Change>): Generator<Polygon> {
  const growing = new Map<Edge, Piece>();
  for (const { y, below, above } of changes) {
    const ended: Piece[] = [];
    const waiting = below.map(({ left }) => growing.get(left) as Piece).reverse();
    for (const { left } of below) growing.delete(left);
    for (const span of above) {
      const piece = takePieceUnder(span, y, waiting, ended);
      growing.set(span.left, piece ? extend(piece, span, y) : startPiece(span, y));
    }
    for (const piece of ended.concat(waiting)) {
      const outline = outlineOf(piece, y);
      if (outline) yield outline;
    }
  }
}

/** `waiting` has its leftmost piece last. Those that no later span can stand on move to `ended`. */
function takePieceUnder(
  { left, right }: Span,
  y: number,
  waiting: Piece[],
  ended: Piece[],
): Piece | undefined {
  for (let piece = waiting.at(-1); piece; piece = waiting.at(-1)) {
    const { span } = piece;
    const [pieceEnd, spanEnd] = [xAt(span.right, y), xAt(right, y)];
    const shared = Math.min(spanEnd, pieceEnd) - Math.max(xAt(left, y), xAt(span.left, y));
    if (shared > SLIVER || (span.left === left && span.right === right)) return waiting.pop();
    if (pieceEnd > spanEnd) break;
    ended.push(piece);
    waiting.pop();
  }
  return undefined;
}

const pointAt = (edge: Edge, y: number): Point => ({ x: xAt(edge, y), y });

function startPiece(span: Span, y: number): Piece {
  return { span, leftSide: [pointAt(span.left, y)], rightSide: [pointAt(span.right, y)] };
}

function extend(piece: Piece, span: Span, y: number): Piece {
  changeEdge(piece.leftSide, piece.span.left, span.left, y);
  changeEdge(piece.rightSide, piece.span.right, span.right, y);
  piece.span = span;
  return piece;
}

function changeEdge(side: Point[], earlier: Edge, later: Edge, y: number): void {
  if (earlier === later) return;
  addCorner(side, pointAt(earlier, y));
  addCorner(side, pointAt(later, y));
}

/** Of several corners at one height, only the first and the last count. */
function addCorner(side: Point[], corner: Point): void {
  if (side.at(-2)?.y === corner.y) side.pop();
  const last = itemAt(side, -1);
  if (last.y !== corner.y || Math.abs(last.x - corner.x) > SLIVER) side.push(corner);
}

/** Counter-clockwise where y is up. Undefined for a sliver. */
function outlineOf({ span, leftSide, rightSide }: Piece, top: number): Polygon | undefined {
  const height = top - itemAt(leftSide, 0).y;
  if (height <= 0) return undefined;
  addCorner(leftSide, pointAt(span.left, top));
  addCorner(rightSide, pointAt(span.right, top));
  const outline = withoutLevelEnds(rightSide).concat(withoutLevelEnds(leftSide).reverse());
  if (signedArea(outline) <= SLIVER * Math.max(height, SLIVER)) return undefined;
  return outline.filter((point, index) => !samePoint(point, itemAt(outline, index - 1)));
}

/** The level edges at the bottom and the top of a piece run from one side to the other. */
function withoutLevelEnds(side: readonly Point[]): Point[] {
  const startsLevel = itemAt(side, 0).y === side[1]?.y;
  const endsLevel = itemAt(side, -1).y === side.at(-2)?.y;
  return side.slice(startsLevel ? 1 : 0, endsLevel ? -1 : undefined);
}
