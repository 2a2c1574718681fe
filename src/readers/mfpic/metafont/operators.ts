// What the operators of Metafont and of mfpic do, by how tightly they bind.

import { between, directionAt, pointAt, reversedContour } from '../../../geometry/contour.ts';
import { crossingTimes, Ruler } from '../../../geometry/contour-times.ts';
import type { Meter } from '../../../geometry/meter.ts';
import {
  angleOf,
  direction,
  dot,
  modulo,
  ORIGIN,
  type Point,
  polar,
  polarPoint,
  toDegrees,
  toRadians,
} from '../../../geometry/point.ts';
import { luminance, MAX_CHANNEL } from '../../../model/color.ts';
import { TexError } from '../../../text/tex/error.ts';
import {
  asBoolean,
  asNumber,
  asPath,
  asPoint,
  asRgb,
  combine,
  eachPart,
  isPath,
  isTuple,
  pairOf,
  times,
  type Value,
} from './values.ts';

export type Unary = (value: Value) => Value;
export type Binary = (left: Value, right: Value, meter: Meter) => Value;

/** What is so little outside a function's domain is there by rounding. Metafont's numbers are coarser. */
const ROUNDING_ERROR = 2 ** -17;
/** mlog and mexp count in these. */
const LOG_UNIT = 256;

const snapped = (value: number, limit: number): number =>
  Math.abs(value - limit) < ROUNDING_ERROR ? limit : value;
const root = (value: number): number => Math.sqrt(value < 0 ? snapped(value, 0) : value);
const asSine = (value: number): number => Math.min(Math.max(value, -1), 1);

type Real = (value: number) => number;

const IN_RADIANS: Record<string, Real> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  cot: (angle) => 1 / Math.tan(angle),
  sec: (angle) => 1 / Math.cos(angle),
  csc: (angle) => 1 / Math.sin(angle),
};

const TO_RADIANS: Record<string, Real> = {
  sin: (value) => Math.asin(asSine(value)),
  cos: (value) => Math.acos(asSine(value)),
  tan: Math.atan,
};

const REAL_FUNCTIONS: (readonly [string, Real])[] = [
  ...Object.entries(IN_RADIANS).flatMap(([name, real]) => [
    [name, real] as const,
    [`${name}d`, (degrees: number) => real(toRadians(degrees))] as const,
  ]),
  ...Object.entries(TO_RADIANS).flatMap(([name, real]) => [
    [`inv${name}`, real] as const,
    [`a${name}`, (value: number) => toDegrees(real(value))] as const,
  ]),
  ...(['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'exp', 'log'] as const).map(
    (name) => [name, (value: number) => Math[name](value)] as const,
  ),
  ...Object.entries({
    coth: (value) => 1 / Math.tanh(value),
    sech: (value) => 1 / Math.cosh(value),
    csch: (value) => 1 / Math.sinh(value),
    ln: Math.log,
    logten: Math.log10,
    logtwo: Math.log2,
    mlog: (value) => LOG_UNIT * Math.log(value),
    mexp: (value) => Math.exp(value / LOG_UNIT),
    sqrt: root,
    radians: toRadians,
    degrees: toDegrees,
  } satisfies Record<string, Real>),
];

function size(value: Value): number {
  if (isPath(value)) return value.segments.length;
  return isTuple(value) ? Math.hypot(...value) : Math.abs(asNumber(value));
}

function part(index: number): Unary {
  return (value) => asNumber((isTuple(value) ? value : pairOf(asPoint(value)))[index]);
}

const unit = (value: Value): Value => pairOf(direction(ORIGIN, asPoint(value)) ?? ORIGIN);
const fromPolar = ({ x: radius, y: degrees }: Point): Value => pairOf(polarPoint(radius, degrees));

function grayOf(value: Value): number {
  const [r = 0, g = 0, b = 0] = asRgb(value);
  return luminance({ r, g, b });
}

/** They take one primary: `sin x**2` is the square of the sine, and `-x**2` is never negative. */
export const UNARY = new Map<string, Unary>([
  ...REAL_FUNCTIONS.map(([name, real]): [string, Unary] => [
    name,
    (value) => real(asNumber(value)),
  ]),
  ...Object.entries({
    '+': (value) => value,
    '-': (value) => times(-1, value),
    not: (value) => !asBoolean(value),
    odd: (value) => Math.round(asNumber(value)) % 2 !== 0,
    floor: (value) => eachPart(value, Math.floor),
    ceiling: (value) => eachPart(value, Math.ceil),
    round: (value) => eachPart(value, Math.round),
    abs: size,
    length: size,
    xpart: part(0),
    ypart: part(1),
    redpart: part(0),
    greenpart: part(1),
    bluepart: part(2),
    angle: (value) => toDegrees(angleOf(asPoint(value))),
    Arg: (value) => angleOf(asPoint(value)),
    dir: (value) => fromPolar({ x: 1, y: asNumber(value) }),
    cis: (value) => pairOf(polar(ORIGIN, 1, asNumber(value))),
    polar: (value) => fromPolar(asPoint(value)),
    unitvector: unit,
    sgn: (value) => (typeof value === 'number' ? Math.sign(value) : unit(value)),
    conj: (value) => combine(value, [1, -1], (a, b) => a * b),
    reverse: (value) => reversedContour(asPath(value)),
    arclength: (value) => new Ruler(asPath(value)).length,
    rgb: asRgb,
    makergb: asRgb,
    RGB: (value) => asRgb(times(1 / MAX_CHANNEL, value)),
    cmyk: (value) => value,
    named: (value) => value,
    gray: asNumber,
    makegray: grayOf,
  } satisfies Record<string, Unary>),
]);

/** As in `point 2 of p`. */
export const OF_A_PATH = new Map<string, Binary>([
  ['point', (time, path) => pairOf(pointAt(asPath(path), asNumber(time)))],
  ['direction', (time, path) => pairOf(directionAt(asPath(path), asNumber(time)) ?? ORIGIN)],
  ['arctime', (length, path) => new Ruler(asPath(path)).timeAt(asNumber(length))],
  ['subpath', (range, path) => between(asPath(path), asPoint(range).x, asPoint(range).y)],
]);

const extreme = (choose: (a: number, b: number) => number) => (values: readonly Value[]) =>
  values
    .slice(1)
    .map(asNumber)
    .reduce((a, b) => choose(a, b), asNumber(values[0]));

/** They take a list in brackets. */
export const OF_A_LIST = new Map<string, (values: readonly Value[]) => Value>([
  ['min', extreme(Math.min)],
  ['max', extreme(Math.max)],
  [
    'pathpoint',
    ([share, path]) => {
      const ruler = new Ruler(asPath(path));
      return pairOf(pointAt(asPath(path), ruler.timeAtShare(asNumber(share))));
    },
  ],
]);

const ofNumbers =
  (operate: (a: number, b: number) => Value): Binary =>
  (left, right) =>
    operate(asNumber(left), asNumber(right));

const power = ofNumbers((base, exponent) => (base < 0 ? snapped(base, 0) : base) ** exponent);

function complexProduct(left: Value, right: Value): Value {
  const [a, b] = [asPoint(left), asPoint(right)];
  return [a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x];
}

const firstCrossing = (left: Value, right: Value, meter: Meter): [number, number] | undefined =>
  crossingTimes(asPath(left), asPath(right), meter)[0];

/** `**` is among them, so `2*x**2` is the square of 2x. */
export const SECONDARY = new Map<string, Binary>(
  Object.entries({
    '*': times,
    '/': (left, right) => eachPart(left, (part) => part / asNumber(right)),
    '**': power,
    '^': power,
    mod: ofNumbers(modulo),
    div: ofNumbers((a, b) => Math.floor(a / b)),
    and: (left, right) => asBoolean(left) && asBoolean(right),
    dotprod: (left, right) => dot(asPoint(left), asPoint(right)),
    zmul: complexProduct,
    zdiv(left, right) {
      const { x, y } = asPoint(right);
      return times(1 / (x * x + y * y), complexProduct(left, [x, -y]));
    },
  } satisfies Record<string, Binary>),
);

export const TERTIARY = new Map<string, Binary>(
  Object.entries({
    '+': (left, right) => combine(left, right, (a, b) => a + b),
    '-': (left, right) => combine(left, right, (a, b) => a - b),
    '++': ofNumbers(Math.hypot),
    '+-+': ofNumbers((a, b) => root(a * a - b * b)),
    or: (left, right) => asBoolean(left) || asBoolean(right),
    intersectiontimes: (left, right, meter) => firstCrossing(left, right, meter) ?? [-1, -1],
    intersectionpoint(left, right, meter) {
      const [time] = firstCrossing(left, right, meter) ?? [];
      if (time === undefined) throw new TexError('the paths do not intersect');
      return pairOf(pointAt(asPath(left), time));
    },
  } satisfies Record<string, Binary>),
);

/** The sign of the difference, in the first part that differs. */
function order(left: Value, right: Value): number {
  if (typeof left === 'boolean') return Number(left) - Number(asBoolean(right));
  const difference = combine(left, right, (a, b) => snapped(a, b) - b);
  return Math.sign(isTuple(difference) ? (difference.find(Boolean) ?? 0) : asNumber(difference));
}

export const RELATIONS = new Map<string, Binary>([
  ['=', (left, right) => order(left, right) === 0],
  ['<>', (left, right) => order(left, right) !== 0],
  ['<', (left, right) => order(left, right) < 0],
  ['<=', (left, right) => order(left, right) <= 0],
  ['>', (left, right) => order(left, right) > 0],
  ['>=', (left, right) => order(left, right) >= 0],
]);
