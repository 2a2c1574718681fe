import { type Box, boxAround } from './box.ts';
import { itemAt } from './list.ts';
import { cross, interpolate, midpoint, type Point, subtract } from './point.ts';

type Edge = readonly [from: Point, to: Point];

const MAX_BANDS = 256;
const END_SLACK = 1e-9;

/** The area inside some polygons, by the even-odd rule. */
export class Region {
  /** The edges that reach into each horizontal band, so that a query need not visit them all. */
  private readonly bands: Edge[][];
  private readonly minY: number;
  private readonly bandHeight: number;

  constructor(polygons: readonly (readonly Point[])[]) {
    const edges = polygons.flatMap((polygon) =>
      polygon.map((to, index): Edge => [itemAt(polygon, index - 1), to]),
    );
    const { minY = 0, maxY = 0 } = boxAround(polygons.flat()) ?? {};
    const count = Math.min(Math.ceil(Math.sqrt(edges.length + 1)), MAX_BANDS);
    this.minY = minY;
    this.bandHeight = (maxY - minY) / count || 1;
    this.bands = Array.from({ length: count }, () => []);
    for (const edge of edges) {
      for (const band of this.bandsAcross(edge)) band.push(edge);
    }
  }

  contains(point: Point): boolean {
    let inside = false;
    for (const [from, to] of itemAt(this.bands, this.bandIndex(point.y))) {
      if (from.y > point.y === to.y > point.y) continue;
      const crossingX = from.x + ((point.y - from.y) / (to.y - from.y)) * (to.x - from.x);
      if (crossingX > point.x) inside = !inside;
    }
    return inside;
  }

  /** The parts of a polyline that lie inside. */
  clipPolyline(points: readonly Point[]): Point[][] {
    const parts: Point[][] = [];
    let part: Point[] | undefined;
    let from = itemAt(points, 0);
    for (const vertex of points.slice(1)) {
      for (const to of [...this.crossings([from, vertex]), vertex]) {
        if (!this.contains(midpoint(from, to))) {
          part = undefined;
        } else if (part) {
          part.push(to);
        } else {
          part = [from, to];
          parts.push(part);
        }
        from = to;
      }
    }
    return parts;
  }

  /** Where a line segment meets the boundary, in order along the segment. */
  private crossings(segment: Edge): Point[] {
    const [from, to] = segment;
    const along = subtract(to, from);
    const fractions = new Set<number>();
    for (const band of this.bandsAcross(segment)) {
      for (const [edgeFrom, edgeTo] of band) {
        const edge = subtract(edgeTo, edgeFrom);
        const offset = subtract(edgeFrom, from);
        const onSegment = cross(offset, edge) / cross(along, edge);
        const onEdge = cross(offset, along) / cross(along, edge);
        const meets = onSegment > 0 && onSegment < 1 && Math.abs(onEdge - 0.5) <= 0.5 + END_SLACK;
        if (meets) fractions.add(onSegment);
      }
    }
    return [...fractions].sort((a, b) => a - b).map((t) => interpolate(from, to, t));
  }

  private bandIndex(y: number): number {
    const index = Math.floor((y - this.minY) / this.bandHeight);
    return Math.min(Math.max(index, 0), this.bands.length - 1);
  }

  private bandsAcross([from, to]: Edge): Edge[][] {
    const first = this.bandIndex(Math.min(from.y, to.y));
    return this.bands.slice(first, this.bandIndex(Math.max(from.y, to.y)) + 1);
  }
}

/** The part of a polygon inside a box (Sutherland and Hodgman). It may be empty. */
export function clipPolygon(polygon: readonly Point[], box: Box): readonly Point[] {
  const sides = [
    ({ x }: Point) => x - box.minX,
    ({ x }: Point) => box.maxX - x,
    ({ y }: Point) => y - box.minY,
    ({ y }: Point) => box.maxY - y,
  ];
  return sides.reduce(clipToSide, polygon);
}

function clipToSide(polygon: readonly Point[], depthInside: (point: Point) => number): Point[] {
  return polygon.flatMap((to, index) => {
    const from = itemAt(polygon, index - 1);
    const fromDepth = depthInside(from);
    const toDepth = depthInside(to);
    const kept = toDepth >= 0 ? [to] : [];
    if (fromDepth >= 0 === toDepth >= 0) return kept;
    return [interpolate(from, to, fromDepth / (fromDepth - toDepth)), ...kept];
  });
}
