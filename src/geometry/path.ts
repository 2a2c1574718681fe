import { add, type Point, samePoint } from './point.ts';
import { moveHint, type ShapeHint } from './shape-hint.ts';

/** Is told the steps of a path, in order. */
export interface PathVisitor {
  moveTo(to: Point): void;
  lineTo(to: Point): void;
  curveTo(control1: Point, control2: Point, to: Point): void;
  /** Returns to the start of the subpath, by a straight edge if need be. */
  close(): void;
}

type PointMap = (point: Point) => Point;

/** A path of one connected run. */
export type Subpath = Path;

const SUBPATH = /M[LC]*Z?/g;
const OPEN_END = /(?<=[^Z])(?=M|$)/g;
const NUMBERS_FOR_VERB: Record<string, number> = { M: 2, L: 2, C: 6, Z: 0 };

/**
 * Lines and cubic Béziers, packed. Moving or mapping a path copies no point: the change is applied
 * as the path is walked. So all uses of a glyph share one outline.
 */
export class Path {
  /** A letter for each step, as in SVG: M, L, C or Z. */
  private readonly verbs: string;
  /** x and y in turn. An array of numbers is as dense as a Float64Array, and quicker to make. */
  private readonly coordinates: readonly number[];
  private readonly hint: ShapeHint | undefined;
  /** They apply in this order. */
  private readonly map: PointMap | undefined;
  private readonly offset: Point | undefined;

  /** For PathBuilder. */
  constructor(
    verbs: string,
    coordinates: readonly number[],
    hint?: ShapeHint,
    map?: PointMap,
    offset?: Point,
  ) {
    this.verbs = verbs;
    this.coordinates = coordinates;
    this.hint = hint;
    this.map = map;
    this.offset = offset;
  }

  walk(visitor: PathVisitor): void {
    let at = 0;
    for (const verb of this.verbs) {
      if (verb === 'M') visitor.moveTo(this.point(at++));
      else if (verb === 'L') visitor.lineTo(this.point(at++));
      else if (verb === 'C') visitor.curveTo(this.point(at++), this.point(at++), this.point(at++));
      else visitor.close();
    }
  }

  /** With the control points. */
  get pointCount(): number {
    return this.coordinates.length / 2;
  }

  points(): Point[] {
    const points: Point[] = [];
    for (let at = 0; at < this.pointCount; at++) points.push(this.point(at));
    return points;
  }

  everyPoint(passes: (point: Point) => boolean): boolean {
    for (let at = 0; at < this.pointCount; at++) if (!passes(this.point(at))) return false;
    return true;
  }

  get start(): Point {
    return this.point(0);
  }

  /** The last point, from which any closing edge sets off. */
  get end(): Point {
    return this.point(this.pointCount - 1);
  }

  /** The same outline, for a language that has a word for it. */
  get shape(): ShapeHint | undefined {
    return this.hint && this.offset ? moveHint(this.hint, this.offset) : this.hint;
  }

  get isEmpty(): boolean {
    return this.verbs === '';
  }

  get isSubpath(): boolean {
    return this.verbs.lastIndexOf('M') === 0;
  }

  get isStraight(): boolean {
    return !this.verbs.includes('C');
  }

  get isPolyline(): boolean {
    return this.isSubpath && this.isStraight;
  }

  /** Whether all its subpaths are. */
  get isClosed(): boolean {
    return this.verbs.search(OPEN_END) < 0;
  }

  subpaths(): Subpath[] {
    if (this.isSubpath) return [this];
    let end = 0;
    return (this.verbs.match(SUBPATH) ?? []).map((verbs) => {
      const start = end;
      for (const verb of verbs) end += NUMBERS_FOR_VERB[verb] ?? 0;
      return new Path(verbs, this.coordinates.slice(start, end), undefined, this.map, this.offset);
    });
  }

  /** With all its subpaths closed, as a fill has them. */
  closed(): Path {
    const { verbs, coordinates, hint, map, offset } = this;
    return new Path(verbs.replace(OPEN_END, 'Z'), coordinates, hint, map, offset);
  }

  mapped(outer: PointMap): Path {
    const { verbs, coordinates, map, offset } = this;
    const composed = (map ?? offset) ? (point: Point) => outer(this.place(point)) : outer;
    return new Path(verbs, coordinates, undefined, composed);
  }

  moved(offset: Point): Path {
    const map = this.offset ? (point: Point) => this.place(point) : this.map;
    return new Path(this.verbs, this.coordinates, this.shape, map, offset);
  }

  private point(index: number): Point {
    const { coordinates } = this;
    return this.place({ x: coordinates[2 * index] ?? NaN, y: coordinates[2 * index + 1] ?? NaN });
  }

  private place(point: Point): Point {
    const mapped = this.map ? this.map(point) : point;
    return this.offset ? add(mapped, this.offset) : mapped;
  }
}

export class PathBuilder implements PathVisitor {
  private verbs = '';
  private readonly coordinates: number[] = [];

  moveTo({ x, y }: Point): void {
    this.verbs += 'M';
    this.coordinates.push(x, y);
  }

  lineTo({ x, y }: Point): void {
    this.verbs += 'L';
    this.coordinates.push(x, y);
  }

  curveTo(control1: Point, control2: Point, to: Point): void {
    this.verbs += 'C';
    this.coordinates.push(control1.x, control1.y, control2.x, control2.y, to.x, to.y);
  }

  close(): void {
    this.verbs += 'Z';
  }

  /** Adds a subpath. */
  polyline(points: readonly Point[], closed: boolean): this {
    points.forEach((point, index) => {
      if (index === 0) this.moveTo(point);
      else this.lineTo(point);
    });
    if (closed) this.close();
    return this;
  }

  finish(shape?: ShapeHint): Path {
    // The copy has no room to grow.
    return new Path(this.verbs, this.coordinates.slice(), shape);
  }
}

export const EMPTY_PATH = new PathBuilder().finish();

export function polyline(points: readonly Point[], closed = false, shape?: ShapeHint): Subpath {
  return new PathBuilder().polyline(points, closed).finish(shape);
}

export function polylines(lines: Iterable<readonly Point[]>, closed = false): Path {
  const builder = new PathBuilder();
  for (const points of lines) builder.polyline(points, closed);
  return builder.finish();
}

export function joinPaths(paths: Iterable<Path>, shape?: ShapeHint): Path {
  const builder = new PathBuilder();
  for (const path of paths) path.walk(builder);
  return builder.finish(shape);
}

export const returnsToStart = ({ start, end }: Subpath): boolean => samePoint(start, end);
