// Lines that run beside a path, or to and fro across it.

import {
  between,
  closedContour,
  type Contour,
  directionAt,
  joined,
  pointAt,
  straightContour,
} from '../../geometry/contour.ts';
import { Ruler } from '../../geometry/contour-times.ts';
import { hobbySpline } from '../../geometry/hobby.ts';
import { crossing } from '../../geometry/lines.ts';
import { itemAt } from '../../geometry/list.ts';
import {
  advance,
  distance,
  ORIGIN,
  perpendicular,
  type Point,
  scale,
} from '../../geometry/point.ts';
import { isCurve, type Segment } from '../../geometry/segments.ts';
import { steeredCurve } from './curves.ts';

/** In bp. `lead` and `trail` stay on the path, at its start and its end. */
export interface Wave {
  readonly lead: number;
  readonly trail: number;
  readonly wavelength: number;
  readonly amplitude: number;
  readonly tension: number;
}

interface Station {
  readonly point: Point;
  readonly heading: Point;
}

const STATIONS_PER_CURVE = 4;
/** In distances from the path: a corner that would reach farther is cut off. */
const LONGEST_MITRE = 3;

function stationAt(path: Contour, time: number, toLeft: number): Station {
  const heading = directionAt(path, time) ?? ORIGIN;
  return { point: advance(pointAt(path, time), perpendicular(heading), toLeft), heading };
}

function besideSegment(segment: Segment, toLeft: number): Station[] {
  const alone = { start: segment[0], segments: [segment], closed: false };
  const steps = isCurve(segment) ? STATIONS_PER_CURVE : 1;
  return Array.from({ length: steps + 1 }, (_, step) => stationAt(alone, step / steps, toLeft));
}

export function parallel(path: Contour, toLeft: number): Contour {
  const runs = path.segments.map((segment) => besideSegment(segment, toLeft));
  const lineAt = ({ point, heading }: Station) => [point, advance(point, heading, 1)] as const;
  for (const [index, run] of runs.entries()) {
    if (index === 0 && !path.closed) continue;
    const before = itemAt(runs, index - 1);
    const [end, start] = [itemAt(before, -1), itemAt(run, 0)];
    const point = crossing(lineAt(end), lineAt(start));
    if (!point || distance(point, end.point) > LONGEST_MITRE * Math.abs(toLeft)) continue;
    before.splice(-1, 1, { ...end, point });
    run.splice(0, 1, { ...start, point });
  }
  const parts = runs.map((run) => curveAlong(run, 1));
  if (parts.length === 0) return path;
  return path.closed ? closedContour(joined(parts)) : joined(parts);
}

function curveAlong(stations: readonly Station[], tension: number): Contour {
  const points = stations.map(({ point }) => point);
  return steeredCurve(points, false, tension, (index) => itemAt(stations, index).heading);
}

/** `shape` is given a whole number of waves, and a way to find the station so many waves along. */
function waved(
  path: Contour,
  { lead, trail, wavelength }: Wave,
  shape: (waves: number, at: (phase: number, toLeft: number) => Station) => Contour,
): Contour {
  const ruler = new Ruler(path);
  const [from, to] = path.closed ? [0, ruler.length] : [lead, ruler.length - trail];
  const waves = Math.round((to - from) / Math.abs(wavelength));
  if (waves < 1) return path;
  const timeAt = (phase: number): number => ruler.timeAt(from + ((to - from) * phase) / waves);
  const middle = shape(waves, (phase, toLeft) => stationAt(path, timeAt(phase), toLeft));
  return joined([
    between(path, 0, timeAt(0)),
    middle,
    between(path, timeAt(waves), path.segments.length),
  ]);
}

const crossingWave =
  (draw: (stations: Station[], tension: number) => Contour) =>
  (path: Contour, wave: Wave): Contour =>
    waved(path, wave, (waves, at) => {
      const peaks = Array.from({ length: 2 * waves }, (_, index) =>
        at((index + 0.5) / 2, (-1) ** index * wave.amplitude),
      );
      return draw([at(0, 0), ...peaks, at(waves, 0)], wave.tension);
    });

export const zigzag = crossingWave((stations) =>
  straightContour(stations.map(({ point }) => point)),
);
export const sinewave = crossingWave(curveAlong);

/** It runs forwards on the right of the path, and backwards on its left. */
export function coil(path: Contour, wave: Wave): Contour {
  return waved(path, wave, (waves, at) => {
    const turns = Array.from({ length: 2 * waves + 1 }, (_, index) => {
      const { point, heading } = at(index / 2, -((-1) ** index) * wave.amplitude);
      const side = { direction: scale(heading, (-1) ** index), tension: wave.tension };
      return { point, before: side, after: side };
    });
    return hobbySpline(turns, false);
  });
}
