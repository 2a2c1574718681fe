import { chordCount, flattenCubic } from './bezier.ts';
import { appendAll, itemAt } from './list.ts';
import { type Path, PathBuilder, type Subpath } from './path.ts';
import { distance, type Point } from './point.ts';
import { isCurve, segmentsOf } from './segments.ts';

/** How far a polyline may stray from the curve that it stands for, in bp. */
export const FLATNESS = 0.05;

/** The vertices of a polyline that follows the subpath. A closed one ends on its first point. */
export function flatten(subpath: Subpath, tolerance = FLATNESS): Point[] {
  const points = [subpath.start];
  for (const segment of segmentsOf(subpath)) {
    if (isCurve(segment)) appendAll(points, flattenCubic(segment, tolerance));
    else points.push(segment[1]);
  }
  return points;
}

/** A polyline for each subpath. */
export function flattenAll(path: Path, tolerance = FLATNESS): Point[][] {
  return path.subpaths().map((subpath) => flatten(subpath, tolerance));
}

/** About how many points `flattenAll` would give. */
export function flattenedSize(path: Path): number {
  const curves = path.isStraight ? [] : segmentsOf(path).filter(isCurve);
  return curves.reduce((sum, curve) => sum + chordCount(curve, FLATNESS) - 3, path.pointCount);
}

/** The same path in straight segments only. */
export function straighten(path: Path): Path {
  const builder = new PathBuilder();
  for (const subpath of path.subpaths()) {
    const { isStraight, isClosed } = subpath;
    if (isStraight) subpath.walk(builder);
    else builder.polyline(flatten(subpath).slice(0, isClosed ? -1 : undefined), isClosed);
  }
  return builder.finish(path.shape);
}

export const subpathLength = (subpath: Subpath): number => polylineLength(flatten(subpath));

/** At least the path's length, and quicker to find. */
export function controlPolygonLength(path: Path): number {
  return segmentsOf(path).reduce((sum, segment) => sum + polylineLength(segment), 0);
}

export function polylineLength(points: readonly Point[]): number {
  let length = 0;
  for (let index = 1; index < points.length; index++) {
    length += distance(itemAt(points, index - 1), itemAt(points, index));
  }
  return length;
}
