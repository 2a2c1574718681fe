import { type Contour, straightContour } from '../../../geometry/contour.ts';
import type { Point } from '../../../geometry/point.ts';
import { type Color, fromRgb, MAX_CHANNEL } from '../../../model/color.ts';
import { TexError } from '../../../text/tex/error.ts';

/** Two numbers are a pair, three an RGB colour and four a CMYK colour. */
export type Tuple = readonly number[];
export type Value = number | boolean | Tuple | Contour;

/** MetaPost's numbers end here. Within an expression, ours do not. */
export const LARGEST_NUMBER = 32_768;

/** The black that nobody chose, which in TeX languages is the document's colour. */
export const DEFAULT_INK: Tuple = [0, 0, 0];

export const isTuple = (value: Value | undefined): value is Tuple => Array.isArray(value);
export const isPath = (value: Value | undefined): value is Contour =>
  typeof value === 'object' && 'segments' in value;

export const isInRange = (number: number): boolean => Math.abs(number) < LARGEST_NUMBER;
export const isPointInRange = ({ x, y }: Point): boolean => isInRange(x) && isInRange(y);
export const pairOf = ({ x, y }: Point): Tuple => [x, y];

function mismatch(wanted: string, found: Value | undefined): TexError {
  return new TexError(`expected ${wanted}, found ${describe(found)}`);
}

function describe(value: Value | undefined): string {
  if (value === undefined) return 'nothing';
  if (typeof value !== 'object') return `the ${typeof value} ${value}`;
  if (isPath(value)) return 'a path';
  return value.length === 2 ? 'a pair' : 'a colour';
}

export function asNumber(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  throw mismatch('a number', value);
}

export function asBoolean(value: Value | undefined): boolean {
  if (typeof value === 'boolean') return value;
  throw mismatch('true or false', value);
}

export function asPoint(value: Value | undefined): Point {
  if (isTuple(value) && value.length === 2) return { x: value[0] ?? 0, y: value[1] ?? 0 };
  throw mismatch('a pair', value);
}

export function asPath(value: Value | undefined): Contour {
  if (isPath(value)) return value;
  if (isTuple(value) && value.length === 2) return straightContour([asPoint(value)]);
  throw mismatch('a path', value);
}

/** Red, green and blue from 0 to 1. A number is a grey. */
export function asRgb(value: Value | undefined): Tuple {
  const clamp = (level: number): number => Math.min(Math.max(level, 0), 1);
  if (typeof value === 'number') return [value, value, value].map(clamp);
  if (!isTuple(value) || value.length === 2) throw mismatch('a colour', value);
  const black = value[3];
  return value.slice(0, 3).map((level) => clamp(black === undefined ? level : 1 - level - black));
}

export function asColor(value: Value | undefined): Color {
  if (value === DEFAULT_INK) return 'default';
  const [r = 0, g = 0, b = 0] = asRgb(value).map((level) => (level || 0) * MAX_CHANNEL);
  return fromRgb({ r, g, b });
}

/** Part by part, for two numbers or two tuples of one length. */
export function combine(a: Value, b: Value, operate: (a: number, b: number) => number): Value {
  if (typeof a === 'number') return operate(a, asNumber(b));
  if (!isTuple(a)) throw mismatch('a number, a pair or a colour', a);
  if (!isTuple(b) || b.length !== a.length) throw mismatch(describe(a), b);
  return a.map((part, index) => operate(part, b[index] ?? 0));
}

export const eachPart = (value: Value, operate: (part: number) => number): Value =>
  combine(value, value, operate);

export function times(a: Value, b: Value): Value {
  if (typeof a === 'number') return eachPart(b, (part) => a * part);
  const factor = asNumber(b);
  return eachPart(a, (part) => part * factor);
}

/** What `share[a,b]` is. */
export const mediate = (share: number, a: Value, b: Value): Value =>
  combine(a, b, (from, to) => from + share * (to - from));
