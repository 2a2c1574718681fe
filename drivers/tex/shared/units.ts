import { BP_PER_PT } from '../../../src/model/units.ts';
import { formatNumber } from '../../shared/numbers.ts';

/** In bp. TeX's lengths end at 16,383 pt, and the diagonal of a figure must stay below that. */
export const MAX_TEX_SIDE = 11_000;

export const inBp = (length: number): string => `${formatNumber(length)}bp`;

/** A bare number of TeX points. */
export const points = (length: number): string => formatNumber(length / BP_PER_PT);
