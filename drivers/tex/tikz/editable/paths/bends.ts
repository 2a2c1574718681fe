// TikZ's `to`: a curve that is told by its angles, and so follows its ends.

import { type Cubic, cubicAt } from '../../../../../src/geometry/bezier.ts';
import { deviation, distanceToPolyline } from '../../../../../src/geometry/distance.ts';
import { itemAt, leastBy, multiplesBetween } from '../../../../../src/geometry/list.ts';
import {
  cross,
  direction,
  distance,
  type Point,
  polar,
  signedAngle,
  subtract,
  toRadians,
} from '../../../../../src/geometry/point.ts';
import type { Frame } from '../../../../../src/structure/frames.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { roundTo } from '../measures.ts';
import { bearing, borderAt, type Place } from '../nodes/anchors.ts';
import type { Route } from './route.ts';

/** The length of the handles at looseness 1, as a share of the distance between the ends. */
const HANDLE = 0.3915;
const LOOSENESS = { min: 0.3, max: 3, mostOfLoop: 30, ofLoop: 8 };
/** In bp: the shortest handle of TikZ's `loop`. */
const SHORTEST_LOOP = 14.2;
const PROBES = [0.25, 0.5, 0.75];
const SAMPLES = 16;
/** In degrees. */
const ROUND_ANGLE = 15;
const FINE_ANGLE = 5;
const SHARPEST_BEND = 90;
const BEND_SEARCH = 16;
const LOOP_SEARCH = 12;

/** An end of a curve. With a frame it is a node's bare name, and slides along the outline with the angle. */
export interface Terminal extends Place {
  readonly frame?: Frame;
}

export interface Curve {
  /** Points along it. */
  readonly points: readonly Point[];
  /** In degrees: the directions from its two ends into the curve. */
  readonly out: number;
  readonly in: number;
  readonly slack: number;
  /** Both its ends are at one node. */
  readonly isLoop: boolean;
  /** It has the one arrowhead that TikZ's `loop` draws. */
  readonly hasLoopArrow: boolean;
}

/** A curve of some looseness, and the options for all but that. */
interface Family {
  readonly options: string;
  readonly from: Point;
  readonly to: Point;
  readonly out: number;
  readonly in: number;
}

interface Fit {
  readonly family: Family;
  readonly looseness: number;
  readonly error: number;
}

const endAt = ({ frame, point }: Terminal, degrees: number): Point =>
  frame ? borderAt(frame, degrees) : point;

function bend(start: Terminal, end: Terminal, angle: number): Family {
  const heading = bearing(start.point, end.point);
  const [from, to] = [endAt(start, heading + angle), endAt(end, heading + 180 - angle)];
  const chord = bearing(from, to);
  const options = `bend ${angle > 0 ? 'left' : 'right'}=${Math.abs(angle)}`;
  return { options, from, to, out: chord + angle, in: chord + 180 - angle };
}

function outAndIn(start: Terminal, end: Terminal, out: number, into: number): Family {
  const spell = (angle: number): string => formatNumber(signedAngle(angle), 0);
  const options = `out=${spell(out)}, in=${spell(into)}`;
  return { options, from: endAt(start, out), to: endAt(end, into), out, in: into };
}

function cubicOf({ from, to, out, in: into }: Family, looseness: number): Cubic {
  const handle = HANDLE * looseness * distance(from, to);
  return [from, polar(from, handle, toRadians(out)), polar(to, handle, toRadians(into)), to];
}

/** A quick measure that is never more than the true error. */
function errorAtProbes(cubic: Cubic, { points }: Curve): number {
  return Math.max(...PROBES.map((t) => distanceToPolyline(cubicAt(cubic, t), points)));
}

function errorOf(family: Family, looseness: number, curve: Curve): number {
  const cubic = cubicOf(family, looseness);
  if (errorAtProbes(cubic, curve) > curve.slack) return Infinity;
  return deviation(samplesOf(cubic), curve.points);
}

function samplesOf(cubic: Cubic): Point[] {
  return Array.from({ length: SAMPLES + 1 }, (_, step) => cubicAt(cubic, step / SAMPLES));
}

/** A Bézier's sway to the sides of its chord grows with its looseness, and must match the curve's. */
function bestLooseness(family: Family, { points, isLoop }: Curve): number {
  const chord = direction(family.from, family.to) ?? { x: 1, y: 0 };
  const swayOf = (along: readonly Point[]): number => {
    const offsets = along.map((point) => cross(chord, subtract(point, family.from)));
    return Math.max(...offsets) - Math.min(...offsets);
  };
  const looseness = swayOf(points) / (swayOf(samplesOf(cubicOf(family, 1))) || 1);
  return Math.min(
    Math.max(looseness, LOOSENESS.min),
    isLoop ? LOOSENESS.mostOfLoop : LOOSENESS.max,
  );
}

/** The plainest `to` that follows the curve. Undefined if none does. */
export function bentRoute(curve: Curve, start: Terminal, end: Terminal): Route | undefined {
  const { isLoop } = curve;
  const [first, last] = [itemAt(curve.points, 0), itemAt(curve.points, -1)];
  const endsFit = ({ from, to }: Family): boolean =>
    Math.max(distance(from, first), distance(to, last)) <= curve.slack;
  const tiers = [
    ...(isLoop ? [] : [ROUND_ANGLE, FINE_ANGLE].map((step) => bends(curve, start, end, step))),
    ...[ROUND_ANGLE, FINE_ANGLE].map((step) => outsAndIns(curve, start, end, step)),
    ...(isLoop ? [evenLoops(curve, start, end)] : []),
  ].map((families) => families.filter(endsFit));

  const usual = isLoop ? LOOSENESS.ofLoop : 1;
  const tuned = (family: Family): number[] => {
    const best = bestLooseness(family, curve);
    return [roundTo(best, isLoop ? 1 : 0.5) || 1, roundTo(best, 0.1)];
  };
  for (const loosenessesOf of [(): number[] => [usual], tuned]) {
    for (const families of tiers) {
      const fits = families.flatMap(
        (family) => firstFit(family, loosenessesOf(family), curve) ?? [],
      );
      const best = leastBy(fits, ({ error }) => error);
      if (!best) continue;
      const cubic = cubicOf(best.family, best.looseness);
      const isOwnLoop =
        curve.hasLoopArrow && start.frame !== undefined && start.frame === end.frame;
      const operation = `to[${best.family.options}${loosenessOption(best.looseness, cubic, isOwnLoop)}]`;
      const step = { operation, target: `(${end.text})`, at: (t: number) => cubicAt(cubic, t) };
      return { start: `(${start.text})`, steps: [step] };
    }
  }
  return undefined;
}

function firstFit(family: Family, loosenesses: readonly number[], curve: Curve): Fit | undefined {
  return loosenesses
    .map((looseness) => ({ family, looseness, error: errorOf(family, looseness, curve) }))
    .find(({ error }) => error <= curve.slack);
}

function loosenessOption(looseness: number, [from, control]: Cubic, mayBeLoop: boolean): string {
  if (mayBeLoop && looseness === LOOSENESS.ofLoop && distance(from, control) >= SHORTEST_LOOP) {
    return ', loop';
  }
  return looseness === 1 ? '' : `, looseness=${formatNumber(looseness)}`;
}

/** A loop's width depends so much on its angles that each degree is tried, on both sides alike. */
function evenLoops(curve: Curve, start: Terminal, end: Terminal): Family[] {
  const [out, into] = anglesOf(curve, start, end);
  return multiplesBetween(-LOOP_SEARCH, LOOP_SEARCH, 1).map((turn) =>
    outAndIn(start, end, Math.round(out) + turn, Math.round(into) - turn),
  );
}

/** Those whose angle is near the mean of the curve's two. */
function bends(curve: Curve, start: Terminal, end: Terminal, step: number): Family[] {
  const chord = bearing(itemAt(curve.points, 0), itemAt(curve.points, -1));
  const mean = (signedAngle(curve.out - chord) + signedAngle(chord + 180 - curve.in)) / 2;
  return multiplesBetween(mean - BEND_SEARCH, mean + BEND_SEARCH, step)
    .filter((angle) => angle !== 0 && Math.abs(angle) <= SHARPEST_BEND)
    .map((angle) => bend(start, end, angle));
}

/** The multiples of `step` on both sides of each end's angle. */
function outsAndIns(curve: Curve, start: Terminal, end: Terminal, step: number): Family[] {
  const near = (angle: number): number[] =>
    [Math.floor, Math.ceil].map((round) => round(angle / step) * step);
  const [out, into] = anglesOf(curve, start, end);
  return near(out).flatMap((first) => near(into).map((last) => outAndIn(start, end, first, last)));
}

/** At a bare name, the angle must lead to the curve's end. Elsewhere it is the tangent's. */
function anglesOf(
  { points, out, in: into }: Curve,
  start: Terminal,
  end: Terminal,
): [number, number] {
  return [
    start.frame ? bearing(start.point, itemAt(points, 0)) : out,
    end.frame ? bearing(end.point, itemAt(points, -1)) : into,
  ];
}
