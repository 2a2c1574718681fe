import { appendAll, itemAt } from './list.ts';
import {
  endTangent,
  explicitSegments,
  flatten,
  type Segment,
  startTangent,
  type Subpath,
} from './path.ts';
import { distance, dot, interpolate, type Point, subtract } from './point.ts';
import { spanAt, type XSpline } from './x-spline.ts';

/** With this factor an X-spline passes through its points much as a Catmull-Rom spline does. */
const THROUGH = -0.5;
const CORNER = 0;
/** The cosine of the largest turn between segments, about 5 degrees, that still counts as smooth. */
const SMOOTH = 0.996;
const MAX_ROUNDS = 10;
const CHECKED_AT = [0.25, 0.5, 0.75];
/** A span's chord, as a share of its route. One that skips a loop stays near the route all the same. */
const LEAST_CHORD = 0.9;

/** An open X-spline that stays within about `tolerance` of a subpath, with a corner where it has one. */
export function fitXSpline(subpath: Subpath, tolerance: number): XSpline {
  const points = [subpath.start];
  const shapes = [CORNER];
  for (const run of smoothRuns(subpath)) {
    const fitted = fitRun(flatten(run, tolerance / 10), tolerance);
    appendAll(points, fitted.points.slice(1));
    appendAll(shapes, fitted.shapes.slice(1));
  }
  return { points, shapes, closed: false };
}

function smoothRuns(subpath: Subpath): Subpath[] {
  const runs: { start: Point; segments: Segment[]; closed: false }[] = [];
  let from = subpath.start;
  let arriving: Point | undefined;
  for (const segment of explicitSegments(subpath)) {
    const leaving = startTangent(from, segment);
    if (!leaving) continue;
    if (!arriving || dot(arriving, leaving) < SMOOTH) {
      runs.push({ start: from, segments: [], closed: false });
    }
    itemAt(runs, -1).segments.push(segment);
    arriving = endTangent(from, segment);
    from = segment.to;
  }
  return runs;
}

/** A polyline whose points can be found by their distance along it. */
class Route {
  private readonly points: readonly Point[];
  private readonly reached = [0];

  constructor(points: readonly Point[]) {
    this.points = points;
    for (let index = 1; index < points.length; index++) {
      this.reached.push(this.length + distance(itemAt(points, index - 1), itemAt(points, index)));
    }
  }

  get length(): number {
    return itemAt(this.reached, -1);
  }

  at(along: number): Point {
    const index = this.edgeAt(along);
    const [from, to] = [itemAt(this.reached, index), itemAt(this.reached, index + 1)];
    return interpolate(
      itemAt(this.points, index),
      itemAt(this.points, index + 1),
      (along - from) / (to - from || 1),
    );
  }

  /** How far a point is from the stretch between two distances. */
  distanceTo(point: Point, from: number, to: number): number {
    let nearest = Infinity;
    for (let index = this.edgeAt(from); index <= this.edgeAt(to); index++) {
      nearest = Math.min(
        nearest,
        distanceToEdge(point, itemAt(this.points, index), itemAt(this.points, index + 1)),
      );
    }
    return nearest;
  }

  private edgeAt(along: number): number {
    let low = 0;
    let high = this.points.length - 2;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (itemAt(this.reached, middle) <= along) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function distanceToEdge(point: Point, from: Point, to: Point): number {
  const edge = subtract(to, from);
  const fraction = dot(subtract(point, from), edge) / (dot(edge, edge) || 1);
  return distance(point, interpolate(from, to, Math.min(Math.max(fraction, 0), 1)));
}

/** Halves each span that strays or cuts short, until none does. */
function fitRun(polyline: readonly Point[], tolerance: number): XSpline {
  const route = new Route(polyline);
  let stops = [0, route.length];
  for (let round = 1; ; round++) {
    const shapes = stops.map((_, index) =>
      index === 0 || index === stops.length - 1 ? CORNER : THROUGH,
    );
    const spline = { points: stops.map((stop) => route.at(stop)), shapes, closed: false };
    const current = stops;
    stops = current.flatMap((from, index) => {
      const to = current[index + 1];
      if (to === undefined) return [from];
      const span = spanAt(spline, index);
      const cutsShort = distance(route.at(from), route.at(to)) < LEAST_CHORD * (to - from);
      const strays = CHECKED_AT.some((t) => route.distanceTo(span.at(t), from, to) > tolerance);
      return cutsShort || strays ? [from, (from + to) / 2] : [from];
    });
    if (stops.length === current.length || round === MAX_ROUNDS) return spline;
  }
}
