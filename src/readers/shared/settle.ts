const STEPS_PER_UNIT = 1e9;

/**
 * For a length in bp or an angle in degrees that comes of trigonometry. JavaScript engines differ in
 * the last bit of that, and a figure's JSON would show it. There is no -0 among the results.
 */
export const settled = (value: number): number =>
  Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT + 0;
