import type { Point } from '../../src/geometry/point.ts';
import { formatNumber } from '../numbers.ts';

/** DXF is a list of values, each after the code that says what it is. */
export type Group = readonly [code: number, value: string | number];

export const CODE = {
  type: 0,
  text: 1,
  name: 2,
  description: 3,
  handle: 5,
  lineType: 6,
  textStyle: 7,
  layer: 8,
  variable: 9,
  x: 10,
  size: 40,
  angle: 50,
  colorIndex: 62,
  flags: 70,
  count: 90,
  subclass: 100,
  owner: 330,
  lineWeight: 370,
  trueColor: 420,
  comment: 999,
} as const;

/** The code of a y is this much higher than that of its x. */
const Y_OFFSET = 10;

/** `index` counts the points of one entity. */
export const pointGroups = ({ x, y }: Point, index = 0): Group[] => [
  [CODE.x + index, x],
  [CODE.x + index + Y_OFFSET, y],
];

export const subclass = (name: string): Group => [CODE.subclass, `AcDb${name}`];

export function section(name: string, groups: readonly Group[]): Group[] {
  return [[CODE.type, 'SECTION'], [CODE.name, name], ...groups, [CODE.type, 'ENDSEC']];
}

/** Gives each object its own handle. */
export class Handles {
  private count = 0;

  next(): string {
    return (++this.count).toString(16).toUpperCase();
  }
}

export function writeGroups(groups: readonly Group[]): string {
  const spelled = (value: Group[1]): string =>
    typeof value === 'number' ? formatNumber(value, 5) : value;
  return groups.map(([code, value]) => `${String(code).padStart(3)}\n${spelled(value)}\n`).join('');
}
