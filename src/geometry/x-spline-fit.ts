import { distanceToSegment } from './distance.ts';
import { flatten } from './flatten.ts';
import { appendAll, itemAt, partitionPoint } from './list.ts';
import type { Subpath } from './path.ts';
import { distance, dot, interpolate, type Point } from './point.ts';
import { chain, endTangent, type Segment, segmentsOf, startTangent } from './segments.ts';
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
  const runs: Segment[][] = [];
  let arriving: Point | undefined;
  for (const segment of segmentsOf(subpath)) {
    const leaving = startTangent(segment);
    if (!leaving) continue;
    if (!arriving || dot(arriving, leaving) < SMOOTH) runs.push([]);
    itemAt(runs, -1).push(segment);
    arriving = endTangent(segment);
  }
  return runs.map((run) => chain(run));
}

/** A polyline whose points can be found by their distance along it. */
class Route {
  private readonly reached = [0];

  constructor(private readonly points: readonly Point[]) {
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
        distanceToSegment(point, itemAt(this.points, index), itemAt(this.points, index + 1)),
      );
    }
    return nearest;
  }

  private edgeAt(along: number): number {
    const passed = partitionPoint(this.reached, (reached) => reached <= along);
    return Math.max(Math.min(passed, this.points.length - 1) - 1, 0);
  }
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
