import type { Point } from '../../../src/geometry/point.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';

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

/** The index of the colour that is black on paper, and white on a black screen. */
export const FOREGROUND = 7;
/** The code of a y is this much higher than that of its x. */
const Y_OFFSET = 10;

/** `index` counts the points of one entity. */
export const pointGroups = ({ x, y }: Point, index = 0): Group[] => [
  [CODE.x + index, x],
  [CODE.x + index + Y_OFFSET, y],
];

export const subclass = (name: string): Group => [CODE.subclass, `AcDb${name}`];

export const sectionStart = (name: string): Group[] => [
  [CODE.type, 'SECTION'],
  [CODE.name, name],
];
export const SECTION_END: Group = [CODE.type, 'ENDSEC'];

export function section(name: string, groups: readonly Group[]): Group[] {
  return [...sectionStart(name), ...groups, SECTION_END];
}

export function writeGroups(groups: readonly Group[], out: ByteWriter): ByteWriter {
  for (const [code, value] of groups) {
    out.write`${String(code).padStart(3)}\n`;
    (typeof value === 'number' ? out.number(value, 5) : out.text(value)).text('\n');
  }
  return out;
}
