import { polylineLength } from './flatten.ts';
import { itemAt } from './list.ts';
import { distance, interpolate, modulo, type Point } from './point.ts';

export interface DashPattern {
  /** On, off, on, off…: an even number of lengths with a positive sum. */
  readonly lengths: readonly number[];
  /** How far into the pattern the path starts. */
  readonly phase: number;
}

export const dashPeriod = ({ lengths }: DashPattern): number =>
  lengths.reduce((sum, length) => sum + length, 0);

/** About how many dashes a polyline has. */
export function dashCount(points: readonly Point[], pattern: DashPattern): number {
  return (polylineLength(points) / dashPeriod(pattern)) * (pattern.lengths.length / 2);
}

/** The inked stretches of a dashed polyline. Dashes run on through corners. */
export function dashPolyline(points: readonly Point[], pattern: DashPattern): Point[][] {
  const { lengths } = pattern;
  let index = 0;
  let remaining = itemAt(lengths, 0) - modulo(pattern.phase, dashPeriod(pattern));
  while (remaining < 0) remaining += itemAt(lengths, ++index % lengths.length);

  const dashes: Point[][] = [];
  let from = itemAt(points, 0);
  let dash = index % 2 === 0 ? [from] : undefined;
  for (const to of points.slice(1)) {
    const length = distance(from, to);
    let covered = 0;
    while (remaining < length - covered) {
      covered += remaining;
      const change = interpolate(from, to, covered / length);
      if (dash) dashes.push([...dash, change]);
      dash = dash ? undefined : [change];
      remaining = itemAt(lengths, ++index % lengths.length);
    }
    remaining -= length - covered;
    dash?.push(to);
    from = to;
  }
  if (dash && dash.length > 1) dashes.push(dash);
  return dashes;
}
