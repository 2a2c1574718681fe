import { type Box, boxCorners } from './box.ts';
import { crossing, type Line } from './lines.ts';
import { itemAt } from './list.ts';
import { distance, dot, interpolate, type Point, subtract } from './point.ts';

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const along = subtract(to, from);
  const share = dot(subtract(point, from), along) / (dot(along, along) || 1);
  return distance(point, interpolate(from, to, Math.min(Math.max(share, 0), 1)));
}

export function distanceToPolyline(point: Point, polyline: readonly Point[]): number {
  let least = distance(point, itemAt(polyline, 0));
  for (let index = 1; index < polyline.length; index++) {
    const gap = distanceToSegment(point, itemAt(polyline, index - 1), itemAt(polyline, index));
    if (gap < least) least = gap;
  }
  return least;
}

/** How far a point of either polyline can be from the other: Hausdorff's distance, at the vertices. */
export function deviation(first: readonly Point[], second: readonly Point[]): number {
  const farthest = (points: readonly Point[], other: readonly Point[]): number =>
    points.reduce((most, point) => Math.max(most, distanceToPolyline(point, other)), 0);
  return Math.max(farthest(first, second), farthest(second, first));
}

/** The gap between a polyline and a box. Zero if the polyline enters it. */
export function distanceToBox(polyline: readonly Point[], box: Box): number {
  const fromBox = ({ x, y }: Point): number =>
    Math.hypot(Math.max(box.minX - x, x - box.maxX, 0), Math.max(box.minY - y, y - box.maxY, 0));
  const corners = boxCorners(box);
  const diagonals: Line[] = [
    [corners[0], corners[2]],
    [corners[1], corners[3]],
  ];
  let least = Math.min(...corners.map((corner) => distanceToPolyline(corner, polyline)));
  polyline.forEach((to, index) => {
    const from = itemAt(polyline, Math.max(index - 1, 0));
    least = Math.min(least, fromBox(to));
    // An edge that passes through the box crosses one of its diagonals there.
    for (const diagonal of diagonals) {
      const point = crossing([from, to], diagonal);
      if (point) least = Math.min(least, fromBox(point) + distanceToSegment(point, from, to));
    }
  });
  return least;
}
