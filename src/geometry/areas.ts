import { itemAt } from './list.ts';
import { type Point, samePoint } from './point.ts';
import { type Meter, type Polygon, type Slab, slabsOf, type SweptEdge, xAt } from './sweep.ts';

/** What some polygons enclose, by the even-odd rule unless `nonZero` is set. */
export interface Area {
  readonly polygons: readonly Polygon[];
  readonly nonZero?: boolean;
}

interface Span {
  readonly left: SweptEdge;
  readonly right: SweptEdge;
}

/** A polygon that grows upwards, slab by slab. */
interface Piece {
  span: Span;
  readonly leftSide: Point[];
  readonly rightSide: Point[];
}

/** Anything narrower is an error of rounding. */
const SLIVER = 1e-4;

/** Simple polygons that do not overlap, and make up an area less what the `covers` hide of it. */
export function simplePolygons(area: Area, covers: readonly Area[], meter: Meter): Polygon[] {
  const areas = [area, ...covers];
  const pieces: Piece[] = [];
  let growing: Piece[] = [];
  for (const slab of slabsOfAreas(areas, meter)) {
    const below = growing.reverse();
    growing = spansOf(slab, areas, false).map((span) => {
      const piece = takePieceUnder(span, slab.bottom, below);
      if (piece) return extend(piece, span, slab);
      pieces.push(startPiece(span, slab));
      return itemAt(pieces, -1);
    });
  }
  return pieces.map(outlineOf).filter((polygon) => polygon.length > 2);
}

/** Whether any of the `covers` hides a part of the area. */
export function isOverlapped(area: Area, covers: readonly Area[], meter: Meter): boolean {
  const areas = [area, ...covers];
  for (const slab of slabsOfAreas(areas, meter)) {
    if (spansOf(slab, areas, true).length > 0) return true;
  }
  return false;
}

/** Whether the polygons go once round all that they enclose, and the same way. Fill rules then agree. */
export function windsOnce(polygons: readonly Polygon[], meter: Meter): boolean {
  let sense = 0;
  for (const slab of slabsOf([polygons], meter)) {
    let winding = 0;
    for (const [index, left] of slab.edges.entries()) {
      winding += left.winding;
      if (winding === 0 || !isWide({ left, right: itemAt(slab.edges, index + 1) }, slab)) continue;
      sense ||= Math.sign(winding);
      if (winding !== sense) return false;
    }
  }
  return true;
}

function slabsOfAreas(areas: readonly Area[], meter: Meter): Iterable<Slab> {
  const layers = areas.map(({ polygons }) => polygons);
  return slabsOf(layers, meter);
}

/** The stretches of a slab that are in the first area, and covered or not by any of the others. */
function spansOf(slab: Slab, areas: readonly Area[], covered: boolean): Span[] {
  const spans: Span[] = [];
  const windings = new Map<number, number>();
  const inside = new Set<number>();
  let left: SweptEdge | undefined;
  for (const edge of slab.edges) {
    const winding = (windings.get(edge.layer) ?? 0) + edge.winding;
    windings.set(edge.layer, winding);
    if (itemAt(areas, edge.layer).nonZero ? winding : winding % 2) inside.add(edge.layer);
    else inside.delete(edge.layer);

    if (inside.has(0) && inside.size > 1 === covered) {
      left ??= edge;
    } else if (left) {
      spans.push({ left, right: edge });
      left = undefined;
    }
  }
  return spans.filter((span) => isWide(span, slab));
}

function isWide({ left, right }: Span, { bottom, top }: Slab): boolean {
  const middle = (bottom + top) / 2;
  return xAt(right, middle) - xAt(left, middle) > SLIVER;
}

/** `below` has its leftmost piece last, and loses those that no later span can stand on. */
function takePieceUnder({ left, right }: Span, y: number, below: Piece[]): Piece | undefined {
  for (let piece = below.at(-1); piece; piece = below.at(-1)) {
    const from = Math.max(xAt(left, y), xAt(piece.span.left, y));
    const pieceEnd = xAt(piece.span.right, y);
    if (Math.min(xAt(right, y), pieceEnd) - from > SLIVER) return below.pop();
    if (pieceEnd > xAt(right, y)) break;
    below.pop();
  }
  return undefined;
}

const pointAt = (edge: SweptEdge, y: number): Point => ({ x: xAt(edge, y), y });

function startPiece(span: Span, { bottom, top }: Slab): Piece {
  const side = (edge: SweptEdge): Point[] => [pointAt(edge, bottom), pointAt(edge, top)];
  return { span, leftSide: side(span.left), rightSide: side(span.right) };
}

function extend(piece: Piece, span: Span, slab: Slab): Piece {
  extendSide(piece.leftSide, piece.span.left, span.left, slab);
  extendSide(piece.rightSide, piece.span.right, span.right, slab);
  piece.span = span;
  return piece;
}

function extendSide(side: Point[], earlier: SweptEdge, edge: SweptEdge, slab: Slab): void {
  const foot = pointAt(edge, slab.bottom);
  if (edge === earlier) side.pop();
  else if (Math.abs(foot.x - itemAt(side, -1).x) > SLIVER) side.push(foot);
  side.push(pointAt(edge, slab.top));
}

/** Counter-clockwise where y is up. */
function outlineOf({ leftSide, rightSide }: Piece): Polygon {
  const points = [...rightSide, ...leftSide.toReversed()];
  return points.filter((point, index) => !samePoint(point, itemAt(points, index - 1)));
}
