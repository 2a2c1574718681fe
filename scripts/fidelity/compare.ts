// Decides whether two pages show the same picture, forgiving anti-aliasing and page margins.

import { alignments, type Alignment } from './align.ts';
import { measured, type MeasuredPage, type Page } from './page.ts';
import { sideBySide } from './picture.ts';
import { countStrays, findStrays, marginFor, type Strays } from './strays.ts';

/** Pixels by which a mark may always be displaced: rasterisers disagree by that much. */
export const MIN_RADIUS = 2;
/** So many strays are forgiven however little ink there is. */
const MIN_ALLOWED_STRAYS = 12;
/** The share by which the total darkness may differ. */
const MASS_SHARE = 0.25;
/** The share of all ink by which a change may always be off. */
const CHANGE_NOISE = 0.01;

/** Empty where the pages agree. */
export interface Comparison {
  readonly fault?: string;
  /** The reference, the candidate and the strays (red missing, blue extra), side by side. */
  readonly picture?: Page;
}

export type PagePair = readonly [reference: Page, candidate: Page];

interface Fit {
  readonly alignment: Alignment;
  readonly strays: Strays;
}

/** The first alignment with no more than `allowed` strays, or else the one with the fewest. */
function bestFit(
  reference: MeasuredPage,
  candidate: MeasuredPage,
  radius: number,
  allowed: number,
): Fit {
  let best: Fit | undefined;
  let fewest = Infinity;
  for (const alignment of alignments(reference, candidate, marginFor(radius))) {
    const strays = findStrays(alignment, radius, fewest);
    if (countStrays(strays) >= fewest) continue;
    best = { alignment, strays };
    fewest = countStrays(strays);
    if (fewest <= allowed) break;
  }
  if (!best) throw new Error('the pages have no alignment');
  return best;
}

function percent(share: number, decimals: number): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

/**
 * @param radius Whole pixels by which a mark may be displaced.
 * @param strayShare The share of the reference's ink that may stay unexplained.
 */
export function compare(
  reference: Page,
  candidate: Page,
  radius: number,
  strayShare: number,
): Comparison {
  const expected = measured(reference);
  const found = measured(candidate);
  if (found.ink.pixels === 0) return { fault: 'blank page' };
  if (expected.ink.pixels === 0) return { fault: 'blank reference' };

  const allowed = Math.max(MIN_ALLOWED_STRAYS, strayShare * expected.ink.pixels);
  const { alignment, strays } = bestFit(expected, found, radius, allowed);
  if (countStrays(strays) > allowed) {
    const fault = `${percent(countStrays(strays) / expected.ink.pixels, 1)} of the ink differs`;
    return { fault, picture: sideBySide(alignment, strays) };
  }

  const massRatio = found.ink.mass / expected.ink.mass;
  if (Math.abs(massRatio - 1) > MASS_SHARE) {
    const fault = `${massRatio.toFixed(2)} times the ink (line widths?)`;
    return { fault, picture: sideBySide(alignment, strays) };
  }
  return {};
}

function inkChange(before: Page, after: Page): number {
  const massBefore = measured(before).ink.mass;
  return (measured(after).ink.mass - massBefore) / massBefore;
}

/**
 * Asks only whether both sides gained or lost about the same ink from `before` to `after`.
 * @param changeShare The share of the reference's change by which the candidate's may be off.
 */
export function compareChange(before: PagePair, after: PagePair, changeShare: number): Comparison {
  const expected = inkChange(before[0], after[0]);
  const found = inkChange(before[1], after[1]);
  if (Math.abs(found - expected) <= CHANGE_NOISE + changeShare * Math.abs(expected)) return {};
  return {
    fault: `the ink changes by ${percent(found, 0)}, not ${percent(expected, 0)}`,
    picture: compare(...after, MIN_RADIUS, 0).picture,
  };
}
