import { itemAt } from './list.ts';
import type { Point } from './point.ts';

export type Polygon = readonly Point[];

/** A side of a polygon that is not level, from its lower end. */
export interface SweptEdge {
  readonly x: number;
  readonly bottom: number;
  readonly top: number;
  /** The change of x for a unit of y. */
  readonly slope: number;
  /** 1 where the polygon runs upwards, -1 where it runs downwards. */
  readonly winding: number;
  /** The index of the set of polygons that it belongs to. */
  readonly layer: number;
}

/** A level strip within which no edge starts, ends or crosses another. */
export interface Slab {
  readonly bottom: number;
  readonly top: number;
  /** From left to right. */
  readonly edges: readonly SweptEdge[];
}

/** Is told of each share of the work before it is done, and may stop it by throwing. */
export type Meter = (steps: number) => void;

/** Heights are rounded to this many steps a unit, so that no edge is all but level. */
const LEVELS_PER_UNIT = 1024;
/** Edges that cross this near to a slab's bottom count as crossing there. */
const THINNEST_SLAB = 1e-6;
/** Edges that pass each other by less coincide. Rounding would have them cross again and again. */
const LEAST_OVERSHOOT = 1e-6;

export const xAt = (edge: SweptEdge, y: number): number => edge.x + edge.slope * (y - edge.bottom);

/** Cuts sets of polygons into slabs, from the bottom up. */
export function* slabsOf(layers: readonly (readonly Polygon[])[], meter: Meter): Generator<Slab> {
  const waiting = layers
    .flatMap((polygons, layer) => polygons.flatMap((polygon) => edgesOf(polygon, layer)))
    .sort((a, b) => b.bottom - a.bottom);
  meter(waiting.length);
  const levels = [...new Set(waiting.flatMap(({ bottom, top }) => [bottom, top]))];
  levels.sort((a, b) => a - b);

  let edges: SweptEdge[] = [];
  let bottom = levels[0] ?? 0;
  for (const level of levels) {
    while (bottom < level) {
      meter(edges.length);
      const justAbove = bottom + THINNEST_SLAB;
      edges = edges.toSorted((a, b) => xAt(a, justAbove) - xAt(b, justAbove));
      const top = firstCrossing(edges, justAbove, level);
      yield { bottom, top, edges };
      bottom = top;
    }
    edges = edges.filter(({ top }) => top > level);
    while (waiting.at(-1)?.bottom === level) edges.push(...waiting.splice(-1));
  }
}

function edgesOf(polygon: Polygon, layer: number): SweptEdge[] {
  const points = polygon.map(({ x, y }) => ({
    x,
    y: Math.round(y * LEVELS_PER_UNIT) / LEVELS_PER_UNIT,
  }));
  return points.flatMap((to, index) => {
    const from = itemAt(points, index - 1);
    if (from.y === to.y) return [];
    const winding = Math.sign(to.y - from.y);
    const [low, high] = winding > 0 ? [from, to] : [to, from];
    const slope = (high.x - low.x) / (high.y - low.y);
    return [{ x: low.x, bottom: low.y, top: high.y, slope, winding, layer }];
  });
}

/** The first edges to cross are neighbours. Gives `limit` if none cross below it. */
function firstCrossing(edges: readonly SweptEdge[], y: number, limit: number): number {
  let first = limit;
  for (let index = 1; index < edges.length; index++) {
    const left = itemAt(edges, index - 1);
    const right = itemAt(edges, index);
    if (xAt(left, limit) - xAt(right, limit) < LEAST_OVERSHOOT) continue;
    const approach = left.slope - right.slope;
    if (approach > 0) first = Math.min(first, y + (xAt(right, y) - xAt(left, y)) / approach);
  }
  return first;
}
