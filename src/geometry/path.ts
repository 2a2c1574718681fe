import { type Box, boxHolds } from './box.ts';
import type { Matrix } from './matrix.ts';
import { add, type Point, samePoint } from './point.ts';
import { packHint, type ShapeHint, unpackHint } from './shape-hint.ts';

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
const POINTS_FOR_VERB: Record<string, number> = { M: 1, L: 1, C: 3, Z: 0 };

/**
 * Lines and cubic Béziers, packed. Moving or mapping a path copies no point: the change is applied
 * as the path is walked. So all uses of a glyph share one outline.
 */
export class Path {
  /** They apply in this order. */
  private map: PointMap | undefined;
  private offset: Point | undefined;

  constructor(
    /** A letter for each step, as in SVG: M, L, C or Z. */
    private readonly verbs: string,
    /** Shared with other paths. From `first` on come x and y of each point, and then the packed shape. */
    private readonly numbers: Float64Array,
    private readonly first: number,
    /** With the control points. */
    readonly pointCount: number,
    private readonly shapeKind?: ShapeHint['kind'],
  ) {}

  walk(visitor: PathVisitor): void {
    const { verbs } = this;
    for (let step = 0, at = 0; step < verbs.length; step++) {
      const verb = verbs[step];
      if (verb === 'M') visitor.moveTo(this.point(at++));
      else if (verb === 'L') visitor.lineTo(this.point(at++));
      else if (verb === 'C') visitor.curveTo(this.point(at++), this.point(at++), this.point(at++));
      else visitor.close();
    }
  }

  points(): Point[] {
    const points: Point[] = [];
    for (let at = 0; at < this.pointCount; at++) points.push(this.point(at));
    return points;
  }

  /** Whether all its points, and so the path, are at least `margin` inside the box. */
  liesWithin(box: Box, margin: number): boolean {
    if (this.map ?? this.offset) {
      return this.points().every(({ x, y }) => boxHolds(box, x, y, margin));
    }
    const { numbers, first, pointCount } = this;
    for (let at = first; at < first + 2 * pointCount; at += 2) {
      if (!boxHolds(box, numbers[at] ?? NaN, numbers[at + 1] ?? NaN, margin)) return false;
    }
    return true;
  }

  /** Whether all its points are one. */
  get isDot(): boolean {
    const { numbers, first, pointCount } = this;
    for (let at = first + 2; at < first + 2 * pointCount; at++) {
      if (numbers[at] !== numbers[at - 2]) return false;
    }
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
    const { shapeKind, numbers, first, pointCount } = this;
    if (!shapeKind) return undefined;
    return unpackHint(shapeKind, numbers, first + 2 * pointCount, this.offset);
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
    let { first } = this;
    return (this.verbs.match(SUBPATH) ?? []).map((verbs) => {
      let count = 0;
      for (const verb of verbs) count += POINTS_FOR_VERB[verb] ?? 0;
      const subpath = new Path(verbs, this.numbers, first, count);
      first += 2 * count;
      return subpath.placed(this.map, this.offset);
    });
  }

  /** With all its subpaths closed, as a fill has them. */
  closed(): Path {
    return this.copy(this.verbs.replace(OPEN_END, 'Z'), this.shapeKind).placed(
      this.map,
      this.offset,
    );
  }

  mapped(outer: PointMap): Path {
    const isPlaced = this.map ?? this.offset;
    return this.copy(this.verbs).placed(isPlaced ? (point) => outer(this.place(point)) : outer);
  }

  /** A packed copy of a path that has been neither mapped nor moved. */
  transformed({ 0: a, 1: b, 2: c, 3: d, 4: e, 5: f }: Matrix, shape?: ShapeHint): Path {
    const { numbers, first, pointCount } = this;
    const packer = Packer.take();
    for (let at = first; at < first + 2 * pointCount; at += 2) {
      const x = numbers[at] ?? NaN;
      const y = numbers[at + 1] ?? NaN;
      packer.add(a * x + c * y + e, b * x + d * y + f);
    }
    return packer.finish(this.verbs, shape);
  }

  moved(offset: Point): Path {
    const unmoved = this.offset ? joinPaths([this], this.shape) : this;
    return unmoved.copy(this.verbs, this.shapeKind).placed(unmoved.map, offset);
  }

  /** Moves the path itself, from where it was made. Only for whoever made it. */
  setOffset(offset: Point): this {
    return this.placed(this.map, offset);
  }

  private copy(verbs: string, shapeKind?: ShapeHint['kind']): Path {
    return new Path(verbs, this.numbers, this.first, this.pointCount, shapeKind);
  }

  private placed(map: PointMap | undefined, offset?: Point): this {
    this.map = map;
    this.offset = offset;
    return this;
  }

  private point(index: number): Point {
    const at = this.first + 2 * index;
    const x = this.numbers[at] ?? NaN;
    const y = this.numbers[at + 1] ?? NaN;
    const { map, offset } = this;
    // The usual case makes one object, not two.
    return offset && !map ? { x: x + offset.x, y: y + offset.y } : this.place({ x, y });
  }

  private place(point: Point): Point {
    const mapped = this.map ? this.map(point) : point;
    return this.offset ? add(mapped, this.offset) : mapped;
  }
}

/** A typed array costs as much as a dozen points, so small paths share one, as Node's Buffers do. */
const POOL_SIZE = 2048;

/** Writes the numbers of one path after another. */
class Packer {
  private static readonly idle: Packer[] = [];
  private numbers = new Float64Array(POOL_SIZE);
  /** The stretch of `numbers` that belongs to the path in hand. */
  private first = 0;
  private end = 0;

  /** It is the caller's until `finish`. */
  static take(): Packer {
    return Packer.idle.pop() ?? new Packer();
  }

  add(x: number, y: number): void {
    if (this.end === this.numbers.length) this.moveToLargerPool();
    this.numbers[this.end++] = x;
    this.numbers[this.end++] = y;
  }

  finish(verbs: string, shape?: ShapeHint): Path {
    const pointCount = (this.end - this.first) / 2;
    if (shape) packHint(shape, this);
    const path = new Path(verbs, this.numbers, this.first, pointCount, shape?.kind);
    this.first = this.end;
    if (this.numbers.length === POOL_SIZE) Packer.idle.push(this);
    return path;
  }

  private moveToLargerPool(): void {
    const begun = this.numbers.subarray(this.first);
    this.numbers = new Float64Array(Math.max(2 * begun.length, POOL_SIZE));
    this.numbers.set(begun);
    this.first = 0;
    this.end = begun.length;
  }
}

export class PathBuilder implements PathVisitor {
  private verbs = '';
  private readonly packer = Packer.take();

  moveTo({ x, y }: Point): void {
    this.verbs += 'M';
    this.packer.add(x, y);
  }

  lineTo({ x, y }: Point): void {
    this.verbs += 'L';
    this.packer.add(x, y);
  }

  curveTo(control1: Point, control2: Point, to: Point): void {
    this.verbs += 'C';
    this.packer.add(control1.x, control1.y);
    this.packer.add(control2.x, control2.y);
    this.packer.add(to.x, to.y);
  }

  close(): void {
    this.verbs += 'Z';
  }

  /** Adds a subpath. */
  polyline(points: readonly Point[], closed: boolean): this {
    for (const { x, y } of points) this.packer.add(x, y);
    this.verbs += polylineVerbs(points.length, closed);
    return this;
  }

  /** The builder must not be used again. */
  finish(shape?: ShapeHint): Path {
    return this.packer.finish(this.verbs, shape);
  }
}

/** Most paths are short polylines, which share these. */
const SHORT_POLYLINES = {
  open: ['', 'M', 'ML', 'MLL', 'MLLL'],
  closed: ['Z', 'MZ', 'MLZ', 'MLLZ', 'MLLLZ'],
};

function polylineVerbs(count: number, closed: boolean): string {
  const shared = closed ? SHORT_POLYLINES.closed[count] : SHORT_POLYLINES.open[count];
  return shared ?? `M${'L'.repeat(count - 1)}${closed ? 'Z' : ''}`;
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
