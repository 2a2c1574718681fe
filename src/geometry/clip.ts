import { type Box, boxAround } from './box.ts';
import type { Line } from './lines.ts';
import { itemAt } from './list.ts';
import type { Meter } from './meter.ts';
import { cross, interpolate, type Point, subtract } from './point.ts';
import type { Interval } from './scanlines.ts';
import type { Polygon } from './sweep.ts';

const MAX_BANDS = 256;
const END_SLACK = 1e-9;
/** For the meter. */
const COST = { query: 10, edge: 0.5 };

/** The area inside some polygons, by the even-odd rule. */
export class Region {
  /** The edges that reach into each horizontal band, so that a query need not visit them all. */
  private readonly bands: Line[][];
  private readonly minY: number;
  private readonly bandHeight: number;

  constructor(polygons: readonly Polygon[], meter: Meter) {
    const edges = polygons.flatMap((polygon) =>
      polygon.map((to, index): Line => [itemAt(polygon, index - 1), to]),
    );
    const { minY = 0, maxY = 0 } = boxAround(polygons.flat()) ?? {};
    const count = Math.min(Math.ceil(Math.sqrt(edges.length + 1)), MAX_BANDS);
    this.minY = minY;
    this.bandHeight = (maxY - minY) / count || 1;
    this.bands = Array.from({ length: count }, () => []);
    for (const edge of edges) {
      const bands = this.bandsAcross(edge);
      meter(COST.query + bands.length);
      for (const band of bands) band.push(edge);
    }
  }

  /** The parts of a polyline that lie inside. */
  clipPolyline(points: readonly Point[], meter: Meter): Point[][] {
    return partsOfPolyline(points, (from, to) => this.stretchesInside(from, to, meter));
  }

  /** As fractions of the way from one point to the other, in order. */
  stretchesInside(from: Point, to: Point, meter: Meter): Interval[] {
    const stretches: Interval[] = [];
    let left = 0;
    for (const right of [...this.crossings(from, to, meter), 1]) {
      const middle = interpolate(from, to, (left + right) / 2);
      if (this.contains(middle, meter)) stretches.push({ left, right });
      left = right;
    }
    return stretches;
  }

  private contains(point: Point, meter: Meter): boolean {
    const band = itemAt(this.bands, this.bandIndex(point.y));
    meter(COST.query + band.length * COST.edge);
    let inside = false;
    for (const [from, to] of band) {
      if (from.y > point.y === to.y > point.y) continue;
      const crossingX = from.x + ((point.y - from.y) / (to.y - from.y)) * (to.x - from.x);
      if (crossingX > point.x) inside = !inside;
    }
    return inside;
  }

  /** The fractions at which a line segment meets the boundary, in order. */
  private crossings(from: Point, to: Point, meter: Meter): number[] {
    const along = subtract(to, from);
    const fractions = new Set<number>();
    for (const band of this.bandsAcross([from, to])) {
      meter(band.length * COST.edge);
      for (const [edgeFrom, edgeTo] of band) {
        const edge = subtract(edgeTo, edgeFrom);
        const offset = subtract(edgeFrom, from);
        const onSegment = cross(offset, edge) / cross(along, edge);
        const onEdge = cross(offset, along) / cross(along, edge);
        const meets = onSegment > 0 && onSegment < 1 && Math.abs(onEdge - 0.5) <= 0.5 + END_SLACK;
        if (meets) fractions.add(onSegment);
      }
    }
    return [...fractions].sort((a, b) => a - b);
  }

  private bandIndex(y: number): number {
    const index = Math.floor((y - this.minY) / this.bandHeight);
    return Math.min(Math.max(index, 0), this.bands.length - 1);
  }

  private bandsAcross([from, to]: Line): Line[][] {
    const first = this.bandIndex(Math.min(from.y, to.y));
    return this.bands.slice(first, this.bandIndex(Math.max(from.y, to.y)) + 1);
  }
}

/** What is left of a polyline if each segment keeps these fractions of itself. Its own points stay. */
export function partsOfPolyline(
  points: readonly Point[],
  keptOf: (from: Point, to: Point) => readonly Interval[],
): Point[][] {
  const parts: Point[][] = [];
  let part: Point[] | undefined;
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [itemAt(points, index - 1), itemAt(points, index)];
    let reached = 0;
    for (const { left, right } of keptOf(from, to)) {
      if (!part || left > reached) {
        part = [left === 0 ? from : interpolate(from, to, left)];
        parts.push(part);
      }
      part.push(right === 1 ? to : interpolate(from, to, right));
      reached = right;
    }
    if (reached < 1) part = undefined;
  }
  return parts;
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
