export const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000] as const;
/** From here on JavaScript prints an exponent, which few output languages can read. */
const TOO_LARGE = 1e21;

/** Up to here, arithmetic stays in 32-bit integers. */
export const LARGEST_SMALL = 2 ** 30;
/** By thousandths: `.25` for 250, and nothing for 0. */
const fractions = new Array<string | undefined>(1000);

export type Decimals = 0 | 1 | 2 | 3 | 4 | 5 | 6;

/** The digits of a number as it is written, without their point. Every output rounds here. */
export function roundedDigits(value: number, decimals: Decimals): number {
  if (!(Math.abs(value) < TOO_LARGE)) throw new RangeError(`${value} cannot be written`);
  return Math.round(value * POWERS_OF_TEN[decimals]);
}

/** With no exponent and no trailing zeros. */
export function formatNumber(value: number, decimals: Decimals = 2): string {
  const digits = roundedDigits(value, decimals);
  const unit = POWERS_OF_TEN[decimals];
  const size = Math.abs(digits);
  if (decimals > 3 || size > LARGEST_SMALL) return String(digits / unit);
  // Whole numbers print many times faster than fractions do.
  const thousandths = (size % unit) * (1000 / unit);
  const fraction = (fractions[thousandths] ??= String(thousandths / 1000).slice(1));
  return (digits < 0 ? '-' : '') + String(Math.floor(size / unit)) + fraction;
}

/** With blanks between them. */
export function formatNumbers(values: readonly number[], decimals: Decimals = 2): string {
  return values.map((value) => formatNumber(value, decimals)).join(' ');
}
