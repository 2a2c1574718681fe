import { BP_PER_CM, BP_PER_INCH, BP_PER_MM, BP_PER_PT } from '../../model/units.ts';

const DIDOT = 1238 / 1157;

export const POINTS_PER_UNIT: Readonly<Record<string, number>> = {
  pt: 1,
  pc: 12,
  dd: DIDOT,
  cc: 12 * DIDOT,
  sp: 2 ** -16,
  bp: 1 / BP_PER_PT,
  in: BP_PER_INCH / BP_PER_PT,
  cm: BP_PER_CM / BP_PER_PT,
  mm: BP_PER_MM / BP_PER_PT,
};
