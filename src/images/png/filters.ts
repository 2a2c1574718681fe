import { damaged } from '../faults.ts';

/** Guesses a byte from those of the pixels beside it. */
type Predictor = (left: number, above: number, aboveLeft: number) => number;

const NO_FILTER = 0;

/** Sub, Up, Average and Paeth, by their numbers. */
const PREDICTORS: Partial<Record<number, Predictor>> = {
  1: (left) => left,
  2: (_, above) => above,
  3: (left, above) => (left + above) >> 1,
  4: paeth,
};

function paeth(left: number, above: number, aboveLeft: number): number {
  const estimate = left + above - aboveLeft;
  const toLeft = Math.abs(estimate - left);
  const toAbove = Math.abs(estimate - above);
  const toAboveLeft = Math.abs(estimate - aboveLeft);
  if (toLeft <= toAbove && toLeft <= toAboveLeft) return left;
  return toAbove <= toAboveLeft ? above : aboveLeft;
}

/** Restores a row in place. `step` is the length of a pixel in whole bytes. */
export function unfilter(row: Uint8Array, above: Uint8Array, filter: number, step: number): void {
  if (filter === NO_FILTER) return;
  const predict = PREDICTORS[filter];
  if (!predict) throw damaged('png', 'a row has an unknown filter');
  for (let at = 0; at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const aboveLeft = at < step ? 0 : (above[at - step] ?? 0);
    row[at] = (row[at] ?? 0) + predict(left, above[at] ?? 0, aboveLeft);
  }
}
