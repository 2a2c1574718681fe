const MM_PER_UNIT_AT_FULL_SCALE = 0.2;

/** The length on the page of one of the model's units, at a scale in percent. */
export const mmPerUnit = (scale: number): number => (MM_PER_UNIT_AT_FULL_SCALE * scale) / 100;
