/** The share of the size at which capitals are as high as the small capitals of Computer Modern. */
export const SMALL_CAPS_SCALE = 0.75;
/** In points: TeX's \scriptspace. */
export const AFTER_SCRIPT = 0.5;

/** In points: a formula's own size, that of its scripts, and that of theirs. */
export type MathSizes = readonly [text: number, script: number, scriptScript: number];

/** LaTeX's \DeclareMathSizes, which has a row for each size of its fonts. */
const STANDARD_SIZES: readonly MathSizes[] = [
  [5, 5, 5],
  [6, 5, 5],
  [7, 5, 5],
  [8, 6, 5],
  [9, 6, 5],
  [10, 7, 5],
  [10.95, 8, 6],
  [12, 8, 6],
  [14.4, 10, 7],
  [17.28, 12, 10],
  [20.74, 14.4, 12],
  [24.88, 20.74, 17.28],
];

function nearestRow(size: number): MathSizes {
  const distance = ([text]: MathSizes): number => Math.abs(text - size);
  return STANDARD_SIZES.reduce((best, row) => (distance(row) < distance(best) ? row : best));
}

/** The size whose fonts LaTeX takes in the place of this one. */
export const standardSize = (size: number): number => nearestRow(size)[0];

/** Between the standard sizes, the proportions are those of the nearest. */
export function mathSizes(size: number): MathSizes {
  const [text, script, scriptScript] = nearestRow(size);
  return [size, (script * size) / text, (scriptScript * size) / text];
}
