import { subpathLength } from '../../../src/geometry/flatten.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import { distance } from '../../../src/geometry/point.ts';
import type { ArcHint } from '../../../src/geometry/shape-hint.ts';
import { Memo } from '../../../src/memoize.ts';
import type { Arrows, PathMark, Pen, Tip } from '../../../src/scene/scene.ts';
import { arcToTips, spanOf } from './arc-ends.ts';
import { curveToTips } from './curve-ends.ts';
import type { Geometry } from './geometry.ts';
import type { Facet } from './styles.ts';
import { type Aiming, tipSpecification, type TipSpecification } from './tips.ts';

/** In bp. pgf loses the direction of a shorter path in its arithmetic. */
const SHORTEST_PATH = 0.5;
/** Spans are rounded to this share of a bp, so that equal heads on similar arcs share a style. */
const SPAN_STEPS = 4;

/** What a tip lies on. */
type Course = 'line' | 'curve' | ArcHint;

/** TikZ's own arrow tips for the shafts of one picture. */
export class Tips {
  /** Whether a tip so far needs the library `bending`. */
  needsBending = false;
  private readonly specifications = new Memo<TipSpecification | undefined>();
  private readonly facets = new Memo<Facet>();

  /** Undefined if its heads must be drawn as shapes, or it has none. */
  facetFor({ path, arrows, pen }: PathMark): Facet | undefined {
    if (!arrows || !pen || isTooShort(arrows.spine)) return undefined;
    const course = path.isStraight ? 'line' : (arcToTips(path, arrows) ?? 'curve');
    const start = arrows.start ? this.specify(arrows.start, pen, course)?.start : '';
    const end = arrows.end ? this.specify(arrows.end, pen, course)?.end : '';
    if (start === undefined || end === undefined) return undefined;
    const kind = typeof course === 'string' ? course : 'arc';
    if (kind === 'arc') this.needsBending = true;
    return this.facets.get([start, end], () => {
      const arrow = start && end ? 'double arrow' : start ? 'back arrow' : 'arrow';
      return { name: kind === 'line' ? arrow : `${kind} ${arrow}`, options: `${start}-${end}` };
    });
  }

  /** The shaft, continued to the points of its tips. */
  pieces({ path, pen }: PathMark, arrows: Arrows, geometry: Geometry): string[] {
    if (path.isStraight || !pen) return geometry.outline(arrows.spine);
    const arc = arcToTips(path, arrows);
    if (arc) return geometry.arc(arc);
    const shortening = (tip: Tip): number => this.specify(tip, pen, 'curve')?.shortening ?? 0;
    return geometry.outline(curveToTips(path, arrows, shortening));
  }

  private specify(tip: Tip, { width }: Pen, course: Course): TipSpecification | undefined {
    const { head } = tip;
    const aiming = aimingOf(tip, course);
    const keys = [head.shape, head.filled, head.width, head.length, head.lineWidth, width, aiming];
    return this.specifications.get(keys, () => tipSpecification(head, width, aiming));
  }
}

function aimingOf(tip: Tip, course: Course): Aiming | undefined {
  if (course === 'line') return undefined;
  return course === 'curve' ? 'quick' : Math.round(spanOf(tip, course) * SPAN_STEPS) / SPAN_STEPS;
}

const isTooShort = (spine: Subpath): boolean =>
  distance(spine.start, spine.end) < SHORTEST_PATH && subpathLength(spine) < SHORTEST_PATH;
