import { type Box, boxCorners } from './box.ts';
import { crossing, type Line } from './lines.ts';
import { itemAt } from './list.ts';
import type { Point } from './point.ts';

/** On plain numbers, since fitting a curve asks for thousands. */
export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const alongX = to.x - from.x;
  const alongY = to.y - from.y;
  const x = point.x - from.x;
  const y = point.y - from.y;
  const share = (x * alongX + y * alongY) / (alongX * alongX + alongY * alongY || 1);
  const foot = Math.min(Math.max(share, 0), 1);
  return Math.sqrt((x - foot * alongX) ** 2 + (y - foot * alongY) ** 2);
}

export function distanceToPolyline(point: Point, polyline: readonly Point[]): number {
  let least = Infinity;
  let from = itemAt(polyline, 0);
  for (const to of polyline) {
    least = Math.min(least, distanceToSegment(point, from, to));
    from = to;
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
