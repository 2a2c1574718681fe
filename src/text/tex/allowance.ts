import { TexError } from './error.ts';

/** For one label. Past them it is drawn as its source. TeX's own limits are of the same order. */
export const LABEL_LIMITS = {
  tokens: { max: 20_000, what: 'tokens in a TeX label, with its macros expanded' },
  mathNodes: { max: 10_000, what: 'parts of formulae in a TeX label, about two to a symbol' },
  side: { max: 16_384, what: 'points in the width or height of a TeX label' },
  nesting: { max: 60, what: 'levels of groups in a TeX label' },
} as const;

export function checkLabelLimit(limit: keyof typeof LABEL_LIMITS, amount: number): void {
  const { max, what } = LABEL_LIMITS[limit];
  if (amount <= max) return;
  throw new TexError(`more than the limit of ${max.toLocaleString('en')} ${what}`);
}

/** What all parts of one label have spent. */
export class Allowance {
  readonly spent = { tokens: 0, mathNodes: 0 };

  /** What is refused does not count as spent. */
  spend(limit: 'tokens' | 'mathNodes', amount: number): void {
    this.check(limit, amount);
    this.spent[limit] += amount;
  }

  check(limit: 'tokens' | 'mathNodes', amount: number): void {
    checkLabelLimit(limit, this.spent[limit] + amount);
  }
}
