// PDF's operators for paths and pens. The PostScript prolog defines the same names.

import type { Matrix } from '../../../src/geometry/matrix.ts';
import type { Path, PathVisitor } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { rectangle } from '../../../src/geometry/shapes.ts';
import { memoize } from '../../../src/memoize.ts';
import { type Color, colorFractions, solidColor } from '../../../src/model/color.ts';
import { LINE_CAPS, LINE_JOINS } from '../../../src/model/style.ts';
import type { Mark, Pen } from '../../../src/scene/scene.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { type Decimals, formatNumber, formatNumbers } from '../../shared/numbers.ts';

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

function penOperators({ width, cap, join, dash }: Pen): [setting: string, line: string][] {
  const dashes = `[${formatNumbers(dash?.lengths ?? [], 3)}] ${formatNumber(dash?.phase ?? 0, 3)}`;
  return [
    ['width', `${formatNumber(width, 3)} w\n`],
    ['cap', `${LINE_CAPS.indexOf(cap)} J\n`],
    ['join', `${LINE_JOINS.indexOf(join)} j\n`],
    ['dash', `${dashes} d\n`],
  ];
}

/** Writes one operator to a line, and of the graphics state only what changes. */
export class Operators implements PathVisitor {
  readonly out = new ByteWriter();
  readonly state = new GraphicsState();
  private readonly colorOperands = memoize(colorOperands);
  private readonly penOperators = memoize(penOperators);

  moveTo(to: Point): void {
    this.point(to).text('m\n');
  }

  lineTo(to: Point): void {
    this.point(to).text('l\n');
  }

  curveTo(control1: Point, control2: Point, to: Point): void {
    this.point(control1);
    this.point(control2);
    this.point(to).text('c\n');
  }

  close(): void {
    this.out.text('h\n');
  }

  setColor(operator: 'rg' | 'RG', color: Color): void {
    if (!this.state.change(operator, solidColor(color))) return;
    this.out.write`${this.colorOperands(color)} ${operator}\n`;
  }

  /** All but the colour. */
  setPen(pen: Pen): void {
    if (!this.state.change('pen', pen)) return;
    for (const [setting, line] of this.penOperators(pen)) {
      if (this.state.change(setting, line)) this.out.text(line);
    }
  }

  /** Has a mark painted, within its clip box if it has one. */
  paint(mark: Mark, paintMark: (mark: Mark) => void): void {
    if (mark.clip) {
      this.out.text('q\n');
      rectangle(mark.clip).walk(this);
      this.out.text('W n\n');
    }
    paintMark(mark);
    if (mark.clip) {
      this.out.text('Q\n');
      this.state.forget();
    }
  }

  private point({ x, y }: Point): ByteWriter {
    return this.out.number(x).text(' ').number(y).text(' ');
  }
}

export function pathOperators(path: Path): ByteWriter {
  const operators = new Operators();
  path.walk(operators);
  return operators.out;
}
