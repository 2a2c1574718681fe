import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import { BP_PER_CM, BP_PER_INCH, BP_PER_MM, BP_PER_PT } from '../../../src/model/units.ts';

/** In bp: the widths of LaTeX's two line fonts. */
export const THIN_LINE = 0.4 * BP_PER_PT;
export const THICK_LINE = 0.8 * BP_PER_PT;

const TEX_UNITS = new Map([
  ['pt', BP_PER_PT],
  ['pc', 12 * BP_PER_PT],
  ['bp', 1],
  ['in', BP_PER_INCH],
  ['cm', BP_PER_CM],
  ['mm', BP_PER_MM],
]);

export function parseWidth(dimension: string): number {
  const [, number, unit = ''] = /^\s*([\d.]+)\s*([a-z]+)\s*$/.exec(dimension.toLowerCase()) ?? [];
  const width = Number(number) * (TEX_UNITS.get(unit) ?? NaN);
  if (width > 0 && width <= BP_PER_INCH) return width;
  throw new FigconvertError(`${quote(dimension)} is not a line width`, {
    hint: `give up to one inch, as a number and one of ${[...TEX_UNITS.keys()].join(', ')}`,
  });
}
