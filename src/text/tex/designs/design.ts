// TeX has a font of its own for each size of a family: cmr5 is much wider than cmr10 at half size.
//
// A family's table starts with its designs' sizes, and the least size at which each is used. Each
// other line has a quantity, its value in each design, and the keys for which it has those values.

import type { Matrix } from '../../../geometry/matrix.ts';
import { memoize } from '../../../memoize.ts';
import { standardSize } from './sizes.ts';

export const UNITS_PER_EM = 10_000;
/** The size of the design whose outlines we have. */
export const DRAWN_SIZE = 10;

/** TeX's \fontdimen, in order. The fonts of symbols and of large symbols have theirs after those of text. */
export const PARAMETERS = {
  text: ['slant', 'space', 'spaceStretch', 'spaceShrink', 'xHeight', 'quad', 'extraSpace'],
  symbols: [
    'num1',
    'num2',
    'num3',
    'denom1',
    'denom2',
    'sup1',
    'sup2',
    'sup3',
    'sub1',
    'sub2',
    'supDrop',
    'subDrop',
    'delim1',
    'delim2',
    'axis',
  ],
  extension: ['rule', 'aboveGap', 'belowGap', 'aboveRise', 'belowDrop', 'limitMargin'],
} as const;

export type Parameter = (typeof PARAMETERS)[keyof typeof PARAMETERS][number] | 'outlineStretch';

/** In ems. */
export interface CharacterMetrics {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** The italic correction. */
  readonly italic: number;
  /** How far to the right of the middle an accent goes. */
  readonly skew: number;
}

/** By quantity and key: the value in each design. */
type Values = ReadonlyMap<string, readonly number[]>;

/** The metrics of one font. Lengths are in ems. */
export class Design {
  constructor(
    readonly size: number,
    private readonly values: Values,
    private readonly column: number,
  ) {}

  readonly character = memoize((key: string): CharacterMetrics | undefined => {
    if (!this.values.has(`width ${key}`)) return undefined;
    return {
      width: this.value('width', key),
      height: this.value('height', key),
      depth: this.value('depth', key),
      italic: this.value('italic', key),
      skew: this.value('skew', key),
    };
  });

  readonly parameter = memoize((name: Parameter): number => this.value('parameter', name));

  /** Of a character that LaTeX takes from another font, or builds, where this one is in force. */
  borrowedWidth(key: string): number | undefined {
    return this.value('borrowed', key) || undefined;
  }

  /** A ligature counts as the kern that gives the pair its width. */
  kern(left: string, right: string): number {
    return this.value('kern', left + right);
  }

  /** Widens a 10 pt outline about its middle, and keeps its slant. Both widths are in any one unit. */
  fitting(drawnWidth: number, width: number, isUpright = false): Matrix {
    const stretch = this.parameter('outlineStretch');
    const shear = isUpright ? 0 : (1 - stretch) * this.parameter('slant');
    return [stretch, 0, shear, 1, (width - stretch * drawnWidth) / 2, 0];
  }

  private value(quantity: string, key: string): number {
    return (this.values.get(`${quantity} ${key}`)?.[this.column] ?? 0) / UNITS_PER_EM;
  }
}

const numbersIn = (list: string): number[] => list.split(',').map(Number);

/** Gives the design that LaTeX takes for a size in points. */
export function readFamily(table: string): (size: number) => Design {
  const [head = '', ...lines] = table.split('\n');
  const [sizes = [], leastSizes = []] = head.split(' ').map(numbersIn);
  const values = new Map<string, readonly number[]>();
  for (const line of lines) {
    const [quantity = '', list = '', ...keys] = line.split(' ');
    const numbers = numbersIn(list);
    for (const key of keys) values.set(`${quantity} ${key}`, numbers);
  }
  const designAt = memoize(
    (column: number) => new Design(sizes[column] ?? DRAWN_SIZE, values, column),
  );
  return (size) => {
    const standard = standardSize(size);
    const column = leastSizes.findLastIndex((least) => least <= standard);
    return designAt(Math.max(column, 0));
  };
}
