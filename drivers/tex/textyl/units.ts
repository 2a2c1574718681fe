import { BP_PER_INCH, BP_PER_PT } from '../../../src/model/units.ts';
import { formatNumber } from '../../shared/numbers.ts';

/** In bp. TeXtyl's line fonts are from 1 to 12 dots thick, on a printer with 300 to the inch. */
export const THICKNESS_UNIT = BP_PER_INCH / 300;
export const THICKEST = 12;

const SP_PER_PT = 65_536;

export const scaledPoints = (length: number): string =>
  formatNumber((length / BP_PER_PT) * SP_PER_PT, 0);
