import type { Line } from '../../../geometry/lines.ts';
import {
  add,
  advance,
  direction,
  midpoint,
  type Point,
  subtract,
  toRadians,
} from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { drawAxis, stepsBetween } from './axis.ts';
import type { Plotter } from './plotter.ts';
import { readAxis } from './read-axis.ts';
import type { ArrowShape } from './settings.ts';
import type { Words } from './words.ts';

export type TexCommand = (words: Words, plotter: Plotter) => void | Promise<void>;

/** In points, between a label and the arrows beside it. */
const ARROW_GAP = 4;
/** Like the head of TeX's `\rightarrow`. */
const TEXT_ARROW: ArrowShape = { length: 2.5, waist: 0.6, spread: 2 };
/** For a whole ellipse. Each is a parabola, which strays by a ten-thousandth of the radius. */
const ELLIPSE_PIECES = 24;

function readSweep(words: Words): { sweep: number; start: Point; center: Point } {
  const sweep = toRadians(Math.min(Math.max(words.number(), -360), 360));
  return { sweep, start: words.point('degrees', 'from'), center: words.point('center', 'at') };
}

function readLabel(words: Words): { source: string; sides: string; offset: Point } {
  return { source: words.source(), sides: words.optionalWord() ?? '', offset: words.offset() };
}

/** Reads `from x y to x y`, and gives it in points. */
function readLine(words: Words, plotter: Plotter, offset: Point): Line {
  const [from, to] = plotter.lineOnPaper([words.point('from'), words.point('to')]);
  return [add(from, offset), add(to, offset)];
}

export const DRAWING_COMMANDS: Record<string, TexCommand> = {
  axis: (words, plotter) => drawAxis(plotter, readAxis(words, plotter)),

  async put(words, plotter) {
    const { source, sides, offset } = readLabel(words);
    await plotter.put(source, words.point('at'), sides, offset);
  },

  async multiput(words, plotter) {
    const { source, sides, offset } = readLabel(words);
    words.expect('at');
    for (const point of words.upToSlash(() => words.point())) {
      await plotter.put(source, point, sides, offset);
    }
  },

  plot(words, plotter) {
    const points = words.upToSlash(() => words.point());
    const isCurved = plotter.settings.quadratic;
    if (points.length < 2) throw new TexError('it needs two points');
    if (isCurved && points.length % 2 === 0) {
      throw new TexError('it needs an odd number of points');
    }
    if (isCurved) plotter.parabolas(points);
    else plotter.plot(points);
  },

  putrule(words, plotter) {
    const offset = words.offset();
    plotter.rule(readLine(words, plotter, offset));
  },

  putrectangle(words, plotter) {
    plotter.rectangle(words.point('corners', 'at'), words.point('and'));
  },

  grid(words, plotter) {
    const { minX, minY, maxX, maxY } = plotter.settings.area;
    const divisions = (low: number, high: number): number[] => {
      const count = words.number();
      plotter.budget.spend('scriptObjects', count, plotter.place);
      return stepsBetween(low, high, (high - low) / count);
    };
    const [columns, rows] = [divisions(minX, maxX), divisions(minY, maxY)];
    const draw = (...line: Line): void => {
      plotter.segments([line]);
    };
    for (const x of columns) draw({ x, y: minY }, { x, y: maxY });
    for (const y of rows) draw({ x: minX, y }, { x: maxX, y });
  },

  circulararc(words, plotter) {
    const { sweep, start, center } = readSweep(words);
    plotter.arc(center, start, sweep);
  },

  ellipticalarc(words, plotter) {
    const ratio = words.number('axes', 'ratio') / words.number(':');
    const { unit } = plotter.settings;
    // The ratio holds on the paper. This much of x, in units, is as good as one of y.
    const stretch = (ratio * unit.y) / unit.x;
    const { sweep, start, center } = readSweep(words);
    const { x, y } = subtract(start, center);
    const points = stepsBetween(0, 1, 1 / (2 * ELLIPSE_PIECES)).map((share) => {
      const [cos, sin] = [Math.cos(share * sweep), Math.sin(share * sweep)];
      return add(center, { x: x * cos - y * sin * stretch, y: (x * sin) / stretch + y * cos });
    });
    plotter.parabolas(points);
  },

  arrow(words, plotter) {
    const { x: length } = words.offset();
    const [waist = NaN, spread = NaN] = (words.optionalWord() ?? '').split(',').map(Number);
    if (!Number.isFinite(waist + spread)) throw new TexError("the head's shape is missing");
    const offset = words.offset();
    plotter.arrow(readLine(words, plotter, offset), { length, waist, spread });
  },

  async betweenarrows(words, plotter) {
    const { source, offset } = readLabel(words);
    const ends = readLine(words, plotter, offset);
    const middle = midpoint(...ends);
    const label = await plotter.measure(source);
    plotter.putOnPaper(label, middle, '');
    for (const end of ends) {
      const heading = direction(middle, end);
      if (!heading) continue;
      const size =
        Math.abs(heading.x * label.width) + Math.abs(heading.y * (label.height + label.depth));
      plotter.arrow([advance(middle, heading, size / 2 + ARROW_GAP), end], TEXT_ARROW);
    }
  },

  plotheading(words, plotter) {
    const { area, headingSkip } = plotter.settings;
    const top = { x: (area.minX + area.maxX) / 2, y: area.maxY };
    return plotter.put(words.source(), top, 'b', { x: 0, y: headingSkip });
  },
};
