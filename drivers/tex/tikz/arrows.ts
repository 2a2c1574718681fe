import { subpathLength } from '../../../src/geometry/flatten.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import { distance } from '../../../src/geometry/point.ts';
import { Memo } from '../../../src/memoize.ts';
import type { Arrows, PathMark, Pen, Tip } from '../../../src/scene/scene.ts';
import { curveToTips } from './curve-ends.ts';
import type { Geometry } from './geometry.ts';
import type { Facet } from './styles.ts';
import {
  ON_CURVE,
  ON_LINE,
  type Spelling,
  tipSpecification,
  type TipSpecification,
} from './tips.ts';

/** In bp. pgf loses the direction of a shorter path in its arithmetic. */
const SHORTEST_PATH = 0.5;

/** TikZ's own arrow tips for the shafts of one picture. */
export class Tips {
  private readonly specifications = new Memo<TipSpecification | undefined>();
  private readonly facets = new Memo<Facet>();

  /** Undefined if its heads must be drawn as shapes, or it has none. */
  facetFor({ path, arrows, pen }: PathMark): Facet | undefined {
    if (!arrows || !pen || isTooShort(arrows.spine)) return undefined;
    const spelling = path.isStraight ? ON_LINE : ON_CURVE;
    const start = arrows.start ? this.specify(arrows.start, pen, spelling)?.start : '';
    const end = arrows.end ? this.specify(arrows.end, pen, spelling)?.end : '';
    if (start === undefined || end === undefined) return undefined;
    return this.facets.get([start, end], () => {
      const arrow = start && end ? 'double arrow' : start ? 'back arrow' : 'arrow';
      return { name: path.isStraight ? arrow : `curve ${arrow}`, options: `${start}-${end}` };
    });
  }

  /** The shaft, continued to the points of its tips. On an `arc`, only the library `bending` would aim them right. */
  pieces({ path, pen }: PathMark, arrows: Arrows, geometry: Geometry): string[] {
    if (path.isStraight || !pen) return geometry.outline(arrows.spine);
    const shortening = (tip: Tip): number => this.specify(tip, pen, ON_CURVE)?.shortening ?? 0;
    return geometry.outline(curveToTips(path, arrows, shortening));
  }

  private specify({ head }: Tip, { width }: Pen, spelling: Spelling): TipSpecification | undefined {
    const keys = [
      head.shape,
      head.filled,
      head.width,
      head.length,
      head.lineWidth,
      width,
      spelling,
    ];
    return this.specifications.get(keys, () => tipSpecification(head, width, spelling));
  }
}

const isTooShort = (spine: Subpath): boolean =>
  distance(spine.start, spine.end) < SHORTEST_PATH && subpathLength(spine) < SHORTEST_PATH;
