// Bentley and Ottmann's sweep. A level line rises through some polygons, and only the edges near a
// corner or a crossing are looked at, so the cost goes with the number of those.

import FlatQueue from 'flatqueue';
import { itemAt, partitionPoint } from './list.ts';
import type { Meter } from './meter.ts';
import type { Point } from './point.ts';

export type Polygon = readonly Point[];

/** How many times each of two sets of polygons goes counter-clockwise round a place, where y is up. */
export interface Winding {
  area: number;
  covers: number;
}

/** A side of a polygon that is not level, from its lower end. */
export interface Edge {
  readonly x: number;
  readonly bottom: number;
  readonly top: number;
  /** The change of x for a unit of y. */
  readonly slope: number;
  /** What it adds to the winding, from its left to its right. */
  readonly turn: Readonly<Winding>;
  /** The winding on its right, at the height of the sweep. */
  readonly winding: Winding;
}

/** A stretch of the level line that is inside. */
export interface Span {
  readonly left: Edge;
  readonly right: Edge;
}

/** At this height, some neighbouring spans give way to others. Both run from left to right. */
export interface Change {
  readonly y: number;
  readonly below: readonly Span[];
  readonly above: readonly Span[];
}

interface End extends Point {
  readonly edge: Edge;
  readonly isStart: boolean;
}

interface Crossing extends Span {
  readonly y: number;
}

type Layers = Readonly<Record<keyof Winding, readonly Polygon[]>>;

/** Heights are rounded to this many steps a unit, so that no edge is all but level. */
const LEVELS_PER_UNIT = 1024;
/** Edges that pass each other by less coincide. Rounding would have them cross again and again. */
const LEAST_OVERSHOOT = 1e-6;
const OUTSIDE: Readonly<Winding> = { area: 0, covers: 0 };
const TURNS = {
  area: { falling: { area: 1, covers: 0 }, rising: { area: -1, covers: 0 } },
  covers: { falling: { area: 0, covers: 1 }, rising: { area: 0, covers: -1 } },
} as const;
/** For the meter, in looks at one edge. */
const COST = { comparison: 0.3, corner: 10, change: 30, movingAnEdge: 0.01 };

export const xAt = (edge: Edge, y: number): number => edge.x + edge.slope * (y - edge.bottom);

/** From the bottom of the area to its top. `isInside` must be false where the area has no winding. */
export function* sweep(
  layers: Layers,
  isInside: (winding: Readonly<Winding>) => boolean,
  meter: Meter,
): Generator<Change> {
  const line = new SweepLine(isInside, meter);
  for (const ends of balancedGroups(endsOf(layers, meter))) {
    const { y } = itemAt(ends, 0);
    for (let change = line.crossUpTo(y); change; change = line.crossUpTo(y)) yield change;
    const change = line.passEnds(ends, y);
    if (change.below.length + change.above.length > 0) yield change;
  }
}

const rounded = (y: number): number => Math.round(y * LEVELS_PER_UNIT) / LEVELS_PER_UNIT;

/** In the order of the sweep. The covers are cut off below and above the area. */
function endsOf({ area, covers }: Layers, meter: Meter): End[] {
  const ends: End[] = [];
  const addEdges = (layer: keyof Winding, polygon: Polygon, low: number, high: number): void => {
    meter(polygon.length);
    for (let index = 0; index < polygon.length; index++) {
      const from = itemAt(polygon, index - 1);
      const edge = edgeBetween(from, itemAt(polygon, index), layer, low, high);
      if (!edge) continue;
      ends.push({ x: edge.x, y: edge.bottom, edge, isStart: true });
      ends.push({ x: xAt(edge, edge.top), y: edge.top, edge, isStart: false });
    }
  };
  for (const polygon of area) addEdges('area', polygon, -Infinity, Infinity);
  const low = ends.reduce((least, { y }) => Math.min(least, y), Infinity);
  const high = ends.reduce((most, { y }) => Math.max(most, y), -Infinity);
  for (const polygon of covers) addEdges('covers', polygon, low, high);
  meter(ends.length * Math.log2(ends.length + 1) * COST.comparison);
  return ends.sort((a, b) => a.y - b.y || a.x - b.x);
}

function edgeBetween(
  from: Point,
  to: Point,
  layer: keyof Winding,
  low: number,
  high: number,
): Edge | undefined {
  const [fromY, toY] = [rounded(from.y), rounded(to.y)];
  const bottom = Math.max(Math.min(fromY, toY), low);
  const top = Math.min(Math.max(fromY, toY), high);
  if (bottom >= top) return undefined;
  const slope = (to.x - from.x) / (toY - fromY);
  const turn = TURNS[layer][fromY > toY ? 'falling' : 'rising'];
  const x = from.x + slope * (bottom - fromY);
  return { x, bottom, top, slope, turn, winding: { area: 0, covers: 0 } };
}

/** The shortest runs of ends that change no winding on their right. Each lies at one height. */
function* balancedGroups(ends: readonly End[]): Generator<End[]> {
  let first = 0;
  const balance = { area: 0, covers: 0 };
  for (let index = 0; index < ends.length; index++) {
    const { edge, isStart } = itemAt(ends, index);
    const sign = isStart ? 1 : -1;
    balance.area += sign * edge.turn.area;
    balance.covers += sign * edge.turn.covers;
    if (balance.area !== 0 || balance.covers !== 0) continue;
    yield ends.slice(first, index + 1);
    first = index + 1;
  }
}

function spansBetween(borders: readonly Edge[]): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index < borders.length; index += 2) {
    spans.push({ left: itemAt(borders, index), right: itemAt(borders, index + 1) });
  }
  return spans;
}

/** The edges that the level line meets, and the crossings of neighbours among them that lie ahead. */
class SweepLine {
  private edges: Edge[] = [];
  private readonly crossings = new FlatQueue<Crossing>();

  constructor(
    private readonly isInside: (winding: Readonly<Winding>) => boolean,
    private readonly meter: Meter,
  ) {}

  /** Passes the next crossing, if there is one up to this height. */
  crossUpTo(limit: number): Change | undefined {
    while ((this.crossings.peekValue() ?? Infinity) <= limit) {
      const { left, right, y } = this.crossings.pop() as Crossing;
      const index = this.indexOf(left, y);
      // Another edge may have come between the two since.
      if (this.edges[index + 1] === right) return this.replace(index, index + 2, [right, left], y);
    }
    return undefined;
  }

  /** Takes in the edges that start, and drops those that end. */
  passEnds(ends: readonly End[], y: number): Change {
    const [first, last] = [itemAt(ends, 0), itemAt(ends, -1)];
    if (ends.length === 2 && first.isStart !== last.isStart && last.x - first.x < LEAST_OVERSHOOT) {
      const [ending, starting] = first.isStart ? [last, first] : [first, last];
      return this.passCorner(ending.edge, starting.edge, y);
    }

    let [from, to] = [Infinity, 0];
    const starting: Edge[] = [];
    const ending = new Set<Edge>();
    for (const { x, edge, isStart } of ends) {
      const index = isStart ? this.countLeftOf(x, y) : this.indexOf(edge, y);
      from = Math.min(from, index);
      to = Math.max(to, isStart ? index : index + 1);
      if (isStart) starting.push(edge);
      else ending.add(edge);
    }
    const edges = this.edges.slice(from, to).filter((edge) => !ending.has(edge));
    const inOrder = (a: Edge, b: Edge): number => xAt(a, y) - xAt(b, y) || a.slope - b.slope;
    return this.replace(from, to, edges.concat(starting).sort(inOrder), y);
  }

  /** At most corners one edge takes over from another, and no winding changes. */
  private passCorner(ending: Edge, starting: Edge, y: number): Change {
    this.meter(COST.corner);
    const index = this.indexOf(ending, y);
    this.edges[index] = starting;
    this.updateWinding(index);
    this.expectCrossing(index, y);
    this.expectCrossing(index + 1, y);
    if (!this.isBorder(index)) return { y, below: [], above: [] };

    const step = this.isInsideAfter(index) ? 1 : -1;
    const other = this.nextBorder(index + step, step);
    const spanOf = (edge: Edge): Span =>
      step > 0 ? { left: edge, right: other } : { left: other, right: edge };
    return { y, below: [spanOf(ending)], above: [spanOf(starting)] };
  }

  private replace(from: number, to: number, edges: readonly Edge[], y: number): Change {
    this.meter(COST.change + edges.length);
    const end = from + edges.length;
    const below = this.bordersAmong(from, to);
    this.splice(from, to, edges);
    for (let index = from; index < end; index++) this.updateWinding(index);
    for (let index = from; index <= end; index++) this.expectCrossing(index, y);
    const above = this.bordersAmong(from, end);
    if (below.length + above.length === 0) return { y, below: [], above: [] };

    const left = this.isInsideAfter(from - 1) ? [this.nextBorder(from - 1, -1)] : [];
    const right = this.isInsideAfter(end - 1) ? [this.nextBorder(end, 1)] : [];
    return {
      y,
      below: spansBetween([...left, ...below, ...right]),
      above: spansBetween([...left, ...above, ...right]),
    };
  }

  private splice(from: number, to: number, edges: readonly Edge[]): void {
    if (edges.length === to - from) {
      for (const [offset, edge] of edges.entries()) this.edges[from + offset] = edge;
    } else {
      this.meter(this.edges.length * COST.movingAnEdge);
      this.edges = this.edges.slice(0, from).concat(edges, this.edges.slice(to));
    }
  }

  private updateWinding(index: number): void {
    const { winding, turn } = itemAt(this.edges, index);
    const before = this.edgeAt(index - 1)?.winding ?? OUTSIDE;
    winding.area = before.area + turn.area;
    winding.covers = before.covers + turn.covers;
  }

  /** Of this edge and the one before it. Once exchanged they are in order, so no pair crosses twice. */
  private expectCrossing(index: number, y: number): void {
    const [left, right] = [this.edgeAt(index - 1), this.edgeAt(index)];
    if (!left || !right) return;
    const top = Math.min(left.top, right.top);
    const overshoot = xAt(left, top) - xAt(right, top);
    if (top <= y || overshoot < LEAST_OVERSHOOT) return;
    const gap = Math.max(xAt(right, y) - xAt(left, y), 0);
    const height = Math.min(y + ((top - y) * gap) / (gap + overshoot), top);
    this.crossings.push({ left, right, y: height }, height);
  }

  private isBorder(index: number): boolean {
    return this.isInsideAfter(index) !== this.isInsideAfter(index - 1);
  }

  private bordersAmong(from: number, to: number): Edge[] {
    const borders: Edge[] = [];
    for (let index = from; index < to; index++) {
      if (this.isBorder(index)) borders.push(itemAt(this.edges, index));
    }
    return borders;
  }

  private nextBorder(from: number, step: 1 | -1): Edge {
    let index = from;
    while (!this.isBorder(index)) index += step;
    this.meter(Math.abs(index - from));
    return itemAt(this.edges, index);
  }

  private isInsideAfter(index: number): boolean {
    const edge = this.edgeAt(index);
    return edge !== undefined && this.isInside(edge.winding);
  }

  private edgeAt(index: number): Edge | undefined {
    return index < 0 ? undefined : this.edges[index];
  }

  private countLeftOf(x: number, y: number): number {
    return partitionPoint(this.edges, (edge) => xAt(edge, y) < x);
  }

  /** Edges that meet at this height are in no known order, so the search goes on to either side. */
  private indexOf(edge: Edge, y: number): number {
    const near = this.countLeftOf(xAt(edge, y), y);
    for (let offset = 0; offset <= this.edges.length; offset++) {
      if (this.edgeAt(near + offset) === edge) return near + offset;
      if (this.edgeAt(near - offset) === edge) return near - offset;
      this.meter(1);
    }
    throw new Error('an edge is not on the sweep line');
  }
}
