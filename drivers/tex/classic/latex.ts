import { type Quadratic, quadraticsAlong } from '../../../src/geometry/bezier.ts';
import { boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import { FLATNESS } from '../../../src/geometry/flatten.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import { distance, midpoint, type Point, subtract } from '../../../src/geometry/point.ts';
import { isCurve, segmentsOf } from '../../../src/geometry/segments.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { pictureEnvironment, put as putInset } from '../shared/environments.ts';
import { inBp, pair } from '../shared/units.ts';
import type { Command, Dialect, Nib } from './dialect.ts';
import { THICK_LINE, THIN_LINE } from './options.ts';
import { isUpright, ruleBetween } from './runs.ts';

const LINE_FONTS = [
  { width: THIN_LINE, setup: '\\thinlines' },
  { width: THICK_LINE, setup: '\\thicklines' },
];
/** The share by which a line font may be thinner or thicker than a line that it stands for. */
const FONT_LATITUDE = 0.2;
/** The line fonts have pieces 10 pt long, in the slopes of whole numbers up to 6. */
const SHORTEST_SLOPE = 10.5;
const SLOPE_RUNS = [1, 2, 3, 4, 5, 6];
/** In bp: how far the end of a line may be moved to give it one of those slopes. */
const SLOPE_LATITUDE = 0.1;

const put = (position: Point, box: string): string => putInset({ position, box });

export function thickness(width: number, command = '\\linethickness'): string {
  const font = LINE_FONTS.find((known) => inBp(known.width) === inBp(width));
  return font?.setup ?? `${command}{${inBp(width)}}`;
}

/** A level or vertical line from its lower left end. */
export function uprightLine({ from, to }: { from: Point; to: Point }): string {
  const slope = to.x > from.x ? '(1,0)' : '(0,1)';
  return put(from, `\\line${slope}{${formatNumber(distance(from, to))}}`);
}

export const LATEX: Dialect = {
  packages: [],
  drawsWithDots: true,
  lineEnd: '%',
  frame: pictureEnvironment,
  put,
  rule: (box) =>
    put({ x: box.minX, y: box.minY }, `\\rule{${inBp(boxWidth(box))}}{${inBp(boxHeight(box))}}`),
  stroke,
};

function stroke(subpath: Subpath, nib: Nib): Command[] {
  const segments = segmentsOf(subpath);
  const { isClosed } = subpath;
  const setup = thickness(nib.width);
  const dotted = (curve: Quadratic): Command => ({ setup, text: qbezier(curve, nib) });
  return segments.flatMap((segment, index) => {
    if (isCurve(segment)) return quadraticsAlong(segment, FLATNESS).map(dotted);
    const [from, to] = segment;
    if (!isUpright(from, to)) {
      return fontLine(from, to, nib) ?? dotted([from, midpoint(from, to), to]);
    }

    const joined = { start: isClosed || index > 0, end: isClosed || index < segments.length - 1 };
    return { setup, text: uprightLine(ruleBetween(from, to, joined, nib.width)) };
  });
}

/** The number of dots is given, as LaTeX would take three times as many, but never more than 500. */
function qbezier(curve: Quadratic, { dotGap }: Nib): string {
  const [start, control, end] = curve;
  const topSpeed = 2 * Math.max(distance(start, control), distance(control, end));
  return `\\qbezier[${Math.max(Math.ceil(topSpeed / dotGap), 1)}]${curve.map(pair).join('')}`;
}

/** Undefined unless one of the line fonts has this slope and width. */
function fontLine(from: Point, to: Point, { width }: Nib): Command | undefined {
  const font = LINE_FONTS.find((known) => Math.abs(known.width - width) <= FONT_LATITUDE * width);
  const { x, y } = subtract(to, from);
  if (!font || Math.max(Math.abs(x), Math.abs(y)) < SHORTEST_SLOPE) return undefined;

  const across = Math.abs(x);
  for (const run of SLOPE_RUNS) {
    const rise = Math.round((y / across) * run);
    const fits = Math.abs((rise / run) * across - y) <= SLOPE_LATITUDE;
    if (fits && SLOPE_RUNS.includes(Math.abs(rise))) {
      const line = `\\line(${Math.sign(x) * run},${rise}){${formatNumber(across)}}`;
      return { setup: font.setup, text: put(from, line) };
    }
  }
  return undefined;
}
