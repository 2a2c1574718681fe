import { quadraticToCubic } from '../../../geometry/bezier.ts';
import type { Path } from '../../../geometry/path.ts';
import { interpolate, ORIGIN, type Point } from '../../../geometry/point.ts';
import { closedContours, endOf, type Segment } from '../../../geometry/segments.ts';

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g;

const numbersIn = (text: string): number[] => (text.match(NUMBER) ?? []).map(Number);

/** How many numbers each command takes. */
const OPERANDS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2 };

/** The outline of a glyph, in the absolute commands of SVG that MathJax's fonts use. */
export function parsePathData(data: string): Path {
  const contours: Segment[][] = [];
  let [current, control] = [ORIGIN, ORIGIN];
  for (const [, letter = '', list = ''] of data.matchAll(/([MLHVCSQT])([^A-Z]*)/g)) {
    const operands = numbersIn(list);
    for (let command = letter; operands.length > 0; command = command.replace('M', 'L')) {
      const step = follow(
        command,
        operands.splice(0, OPERANDS[command] ?? operands.length),
        current,
        control,
      );
      if (command === 'M') contours.push([]);
      else contours.at(-1)?.push(step.segment);
      current = endOf(step.segment);
      control = step.control ?? current;
    }
  }
  return closedContours(contours);
}

function follow(
  command: string,
  operands: readonly number[],
  from: Point,
  lastControl: Point,
): { segment: Segment; control?: Point } {
  const point = (index: number): Point => ({
    x: operands[2 * index] ?? 0,
    y: operands[2 * index + 1] ?? 0,
  });
  const mirrored = interpolate(lastControl, from, 2);
  switch (command) {
    case 'H':
      return { segment: [from, { x: point(0).x, y: from.y }] };
    case 'V':
      return { segment: [from, { x: from.x, y: point(0).x }] };
    case 'C':
      return { segment: [from, point(0), point(1), point(2)], control: point(1) };
    case 'S':
      return { segment: [from, mirrored, point(0), point(1)], control: point(0) };
    case 'Q':
      return { segment: quadraticToCubic(from, point(0), point(1)), control: point(0) };
    case 'T':
      return { segment: quadraticToCubic(from, mirrored, point(0)), control: mirrored };
    default:
      return { segment: [from, point(0)] };
  }
}
