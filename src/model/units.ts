/** Every length in a figure or a scene is in PostScript points (bp). */
export const BP_PER_INCH = 72;
export const BP_PER_CM = BP_PER_INCH / 2.54;
export const BP_PER_MM = BP_PER_CM / 10;
/** TeX's point is 1/72.27 inch. */
export const BP_PER_PT = BP_PER_INCH / 72.27;

export type Units = 'inches' | 'metric';

/** The length of the figure's own large unit: an inch or a centimetre. */
export const unitLength = (units: Units): number => (units === 'metric' ? BP_PER_CM : BP_PER_INCH);

/** xfig's screen pixel: 1/80 inch, stretched in metric drawings so that 30 make a centimetre. */
export const pixelLength = (units: Units): number =>
  units === 'metric' ? BP_PER_CM / 30 : BP_PER_INCH / 80;
