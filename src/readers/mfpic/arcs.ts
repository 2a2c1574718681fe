// The six ways in which mfpic's circles and arcs are given.

import { arcContour, type Contour, pointAt } from '../../geometry/contour.ts';
import {
  advance,
  angleOf,
  cross,
  distance,
  FULL_TURN,
  midpoint,
  modulo,
  perpendicular,
  type Point,
  subtract,
  toRadians,
} from '../../geometry/point.ts';
import { circleThrough } from '../../geometry/shapes.ts';
import { TexError } from '../../text/tex/error.ts';
import type { Values } from './arguments.ts';

/** In radians, counter-clockwise. */
export interface Arc {
  readonly center: Point;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
}

/** An arc that does not bend. */
export interface Chord {
  readonly ends: readonly [Point, Point];
}

/** In radians. */
const MOST_SWEEP = 20 * FULL_TURN;

export function contourOf({ center, radius, start, sweep }: Arc): Contour {
  if (Math.abs(sweep) > MOST_SWEEP) throw new TexError('an arc goes round too often');
  return arcContour(center, radius, start, sweep);
}

export function curved(arc: Arc | Chord): Arc {
  if ('ends' in arc) throw new TexError('its points lie on one line');
  return arc;
}

/** The rest of its circle. */
export function complementOf(arc: Arc): Arc {
  const { start, sweep } = arc;
  return { ...arc, start: start + sweep, sweep: Math.sign(sweep) * FULL_TURN - sweep };
}

function aroundCenter(center: Point, from: Point, sweep: number): Arc {
  return { center, radius: distance(center, from), start: angleOf(subtract(from, center)), sweep };
}

/** Of the arc that turns by `sweep` from one point to the other. */
export function centerBetween(from: Point, to: Point, sweep: number): Point {
  const toCenter = 1 / (2 * Math.tan(sweep / 2));
  return advance(midpoint(from, to), perpendicular(subtract(to, from)), toCenter);
}

function betweenPoints(from: Point, to: Point, sweep: number): Arc | Chord {
  if (sweep % FULL_TURN === 0) return { ends: [from, to] };
  return aroundCenter(centerBetween(from, to, sweep), from, sweep);
}

function throughPoints(from: Point, middle: Point, to: Point): Arc | Chord {
  const center = circleThrough(from, middle, to)?.center;
  if (!center) return { ends: [from, to] };
  const turn = modulo(angleOf(subtract(to, center)) - angleOf(subtract(from, center)), FULL_TURN);
  const isLeftTurn = cross(subtract(middle, from), subtract(to, middle)) > 0;
  return aroundCenter(center, from, isLeftTurn ? turn : turn - FULL_TURN);
}

/** The arc that a path is, going by its ends and its middle. */
export function arcAlong(path: Contour): Arc | Chord {
  const at = (share: number): Point => pointAt(path, share * path.segments.length);
  return throughPoints(at(0), at(0.5), at(1));
}

function withRadius(values: Values, isLong: boolean): Arc | Chord {
  const [from, to, radius] = [values.point(), values.point(), values.number()];
  const short = 2 * Math.asin(Math.min(distance(from, to) / (2 * Math.abs(radius)), 1));
  return betweenPoints(from, to, (radius < 0 ? -1 : 1) * (isLong ? FULL_TURN - short : short));
}

export function polarArc(center: Point, radius: number, from: number, to: number): Arc {
  return { center, radius, start: toRadians(from), sweep: toRadians(to - from) };
}

type Form = (values: Values) => Arc | Chord;

const SHARED_FORMS: readonly (readonly [string, Form])[] = [
  ['s', (values) => betweenPoints(values.point(), values.point(), toRadians(values.number()))],
  ['t', (values) => throughPoints(values.point(), values.point(), values.point())],
  ['r', (values) => withRadius(values, false)],
  ['q', (values) => withRadius(values, true)],
];

export const CIRCLE_FORMS = new Map<string, Form>([
  ...SHARED_FORMS,
  [
    'p',
    (values) => ({ center: values.point(), radius: values.number(), start: 0, sweep: FULL_TURN }),
  ],
  ['c', (values) => aroundCenter(values.point(), values.point(), FULL_TURN)],
]);

export const ARC_FORMS = new Map<string, Form>([
  ...SHARED_FORMS,
  ['a', (values) => polarArc(values.point(), values.number(), values.number(), values.number())],
  ['c', (values) => aroundCenter(values.point(), values.point(), toRadians(values.number()))],
  [
    'p',
    (values) => {
      const [center, from, to] = [values.point(), values.number(), values.number()];
      return polarArc(center, values.number(), from, to);
    },
  ],
]);
