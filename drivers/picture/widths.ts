import { BP_PER_PT } from '../../src/model/units.ts';

/** In bp: the widths of LaTeX's two line fonts. */
export const THIN_LINE = 0.4 * BP_PER_PT;
export const THICK_LINE = 0.8 * BP_PER_PT;
