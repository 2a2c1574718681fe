import type { Budget } from '../../../src/budget.ts';
import { flattenAll } from '../../../src/geometry/flatten.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { distance } from '../../../src/geometry/point.ts';
import type { Mark, PathMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import type { Dialect, Nib } from './dialect.ts';
import { isUpright } from './runs.ts';

/** Each dot or rule takes some 35 of the five million words that TeX Live gives TeX for a page. */
const MOST_PIECES = 110_000;
const COARSEST = 8;
/** Up to here, nobody sees that the grain is coarser. */
const UNNOTICED = 1.3;

/** In bp: the height of the rules along a slanted edge of a fill. */
const FINEST_STEP = 0.25;
/** Square dots this share of their width apart make a line of about that width at any slope. */
const DOT_GAP_SHARE = 0.8;
const DOT_GAPS = { min: 0.2, max: 0.5 };

/** A rule serves a left and a right edge, but few shapes have both slanted all the way. */
const RULES_PER_STEP = 0.7;
const RULES_PER_CORNER = 0.3;

const finestGap = (width: number): number =>
  Math.min(Math.max(DOT_GAP_SHARE * width, DOT_GAPS.min), DOT_GAPS.max);

/** How finely a page is built from dots and rules. */
export interface Grain {
  readonly step: number;
  nib(width: number): Nib;
}

interface Cost {
  /** Pieces that are needed however coarse the grain. */
  fixed: number;
  /** Further ones at the finest grain. */
  fine: number;
}

/** The finest grain at which the page fits into TeX's memory. */
export function grainFor(
  marks: readonly Mark[],
  dialect: Dialect,
  { report, budget }: DriverContext,
): Grain {
  const cost = { fixed: 0, fine: 0 };
  for (const mark of marks) {
    if (mark.kind === 'path') addCost(cost, mark, dialect, budget);
    else cost.fixed += mark.kind === 'text' ? mark.content.length : 1;
  }
  const needed = cost.fine / Math.max(MOST_PIECES - cost.fixed, 1);
  const coarseness = Math.min(Math.max(needed, 1), COARSEST);
  const pieces = cost.fixed + cost.fine / coarseness;
  budget.spend('texPieces', pieces);
  const hint =
    'make it smaller with -m, or choose a language with real lines and fills, such as pict2e';
  if (needed > COARSEST || cost.fixed > MOST_PIECES) {
    report.warn("the drawing is likely to exceed TeX's memory", { hint });
  } else if (coarseness > UNNOTICED) {
    report.warn("slanted lines and edges are drawn more coarsely, to fit TeX's memory", { hint });
  }
  return {
    step: FINEST_STEP * coarseness,
    nib: (width) => ({ width, dotGap: finestGap(width) * coarseness }),
  };
}

function addCost(cost: Cost, mark: PathMark, dialect: Dialect, budget: Budget): void {
  const fill = mark.fill && !dialect.shape?.(mark, budget);
  const { pen } = mark;
  for (const points of flattenAll(mark.path)) {
    for (const [index, to] of points.entries()) {
      const from = itemAt(points, index - 1);
      const isSlanted = !isUpright(from, to);
      if (fill && isSlanted) {
        // A rule grows upwards until the edge is half a step away from it.
        const steps = Math.min(Math.abs(to.y - from.y), 2 * Math.abs(to.x - from.x)) / FINEST_STEP;
        cost.fine += steps * RULES_PER_STEP;
      }
      if (fill && !isSlanted) cost.fixed += RULES_PER_CORNER;
      if (index === 0 || (fill && !pen)) continue;
      cost.fixed += 1;
      if (pen && isSlanted && dialect.drawsWithDots) {
        cost.fine += distance(from, to) / finestGap(pen.width);
      }
    }
  }
}
