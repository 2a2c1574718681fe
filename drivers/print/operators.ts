// PDF's operators for paths and pens. The PostScript prolog defines the same names.

import type { Box } from '../../src/geometry/box.ts';
import type { Matrix } from '../../src/geometry/matrix.ts';
import type { Path } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { rectangle } from '../../src/geometry/shapes.ts';
import { type Color, colorFractions } from '../../src/model/color.ts';
import { LINE_CAPS, LINE_JOINS } from '../../src/model/style.ts';
import type { Pen } from '../../src/scene/scene.ts';
import { type Decimals, formatNumber, formatNumbers } from '../numbers.ts';

const COLOR_STEPS = 1000;

export const coordinates = ({ x, y }: Point): string => `${formatNumber(x)} ${formatNumber(y)}`;

/** Rounded up, because some viewers cut a fraction off where they should round it to 8 bits. */
export function colorOperands(color: Color): string {
  return formatNumbers(
    colorFractions(color).map((fraction) => Math.ceil(fraction * COLOR_STEPS) / COLOR_STEPS),
    3,
  );
}

export const matrixOperands = (matrix: Matrix, decimals: Decimals = 4): string =>
  `${formatNumbers(matrix.slice(0, 4), decimals)} ${formatNumbers(matrix.slice(4))}`;

/** One operator to a line, each line ended. */
export function pathOperators(path: Path): string {
  let text = '';
  for (const { start, segments, closed } of path) {
    text += `${coordinates(start)} m\n`;
    for (const segment of segments) {
      const to = coordinates(segment.to);
      if (segment.kind === 'line') text += `${to} l\n`;
      else text += `${coordinates(segment.control1)} ${coordinates(segment.control2)} ${to} c\n`;
    }
    if (closed) text += 'h\n';
  }
  return text;
}

export const clipOperators = (box: Box): string => `${pathOperators([rectangle(box)])}W n\n`;

/** Remembers the graphics state, so that only changes are written. */
export class GraphicsState {
  private readonly operands = new Map<string, string>();

  /** A line with the operator, or nothing if its operands are in force. */
  set(operator: string, operands: string): string {
    if (this.operands.get(operator) === operands) return '';
    this.operands.set(operator, operands);
    return `${operands} ${operator}\n`;
  }

  /** All but the colour. */
  setPen({ width, cap, join, dash }: Pen): string {
    const dashes = dash
      ? `[${formatNumbers(dash.lengths, 3)}] ${formatNumber(dash.phase, 3)}`
      : '[] 0';
    return (
      this.set('w', formatNumber(width, 3)) +
      this.set('J', String(LINE_CAPS.indexOf(cap))) +
      this.set('j', String(LINE_JOINS.indexOf(join))) +
      this.set('d', dashes)
    );
  }

  /** After an earlier state has been restored. */
  forget(): void {
    this.operands.clear();
  }
}
