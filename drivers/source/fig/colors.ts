import type { Reporter } from '../../../src/diagnostics.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { type Color, type RgbColor, STANDARD_COLORS, toRgb } from '../../../src/model/color.ts';
import {
  DEFAULT_COLOR,
  FIRST_USER_COLOR,
  LAST_USER_COLOR,
  OBJECT,
} from '../../../src/model/fig-codes.ts';
import { nearestIn } from '../../cad/shared/autocad-colors.ts';

/** Numbers the colours of a file. Those that the author defined keep their numbers. */
export class ColorTable {
  private readonly numbers = new Map<Color, number>([['default', DEFAULT_COLOR]]);
  private readonly defined = new Map<number, RgbColor>();

  constructor(
    palette: Readonly<Record<string, RgbColor>>,
    private readonly report: Reporter,
  ) {
    for (const [number, [, color]] of STANDARD_COLORS.entries()) this.numbers.set(color, number);
    for (const [key, color] of Object.entries(palette)) {
      const number = Number(key);
      if (Number.isInteger(number) && number >= FIRST_USER_COLOR && number <= LAST_USER_COLOR) {
        this.define(number, color);
      }
    }
  }

  number(color: Color): number {
    const known = this.numbers.get(color);
    if (known !== undefined || color === 'default') return known ?? DEFAULT_COLOR;

    let free = FIRST_USER_COLOR;
    while (this.defined.has(free)) free++;
    if (free <= LAST_USER_COLOR) return this.define(free, color);

    this.report.warn(
      `Fig has room for ${this.defined.size} colours; the nearest stand in for the rest`,
    );
    const place = nearestIn(Array.from(this.defined.values(), toRgb), toRgb(color));
    const nearest = itemAt([...this.defined.keys()], place);
    this.numbers.set(color, nearest);
    return nearest;
  }

  definitions(): string[] {
    return [...this.defined]
      .sort(([a], [b]) => a - b)
      .map(([number, color]) => `${OBJECT.color} ${number} ${color}`);
  }

  private define(number: number, color: RgbColor): number {
    this.defined.set(number, color);
    if (!this.numbers.has(color)) this.numbers.set(color, number);
    return number;
  }
}
