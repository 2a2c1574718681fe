import { subpathLength } from '../../../src/geometry/flatten.ts';
import type { Path, Subpath } from '../../../src/geometry/path.ts';
import { distance, type Point } from '../../../src/geometry/point.ts';
import type { ArcHint } from '../../../src/geometry/shape-hint.ts';
import { Memo } from '../../../src/memoize.ts';
import type { Arrowhead } from '../../../src/model/style.ts';
import { arcBetween } from '../../../src/scene/queries.ts';
import type { Arrows, PathMark } from '../../../src/scene/scene.ts';
import { arcOperation, type Geometry, isDrawableArc } from './geometry.ts';
import type { Facet } from './styles.ts';
import { tipSpecification, type TipSpecification } from './tips.ts';

/** In bp. pgf loses the direction of a shorter path in its arithmetic. */
const SHORTEST_PATH = 0.5;

/** TikZ's own arrow tips for the shafts of one picture. */
export class Tips {
  private readonly specifications = new Memo<TipSpecification | undefined>();
  private readonly facets = new Memo<Facet>();

  /** Undefined if its heads must be drawn as shapes, or it has none. */
  facetFor({ arrows, pen }: PathMark): Facet | undefined {
    if (!arrows || !pen || isTooShort(arrows.spine)) return undefined;
    const start = arrows.start ? this.specify(arrows.start.head, pen.width)?.start : '';
    const end = arrows.end ? this.specify(arrows.end.head, pen.width)?.end : '';
    if (start === undefined || end === undefined) return undefined;
    const name = start && end ? 'double arrow' : start ? 'back arrow' : 'arrow';
    return this.facets.get([start, end], () => ({ name, options: `${start}-${end}` }));
  }

  private specify(head: Arrowhead, shaftWidth: number): TipSpecification | undefined {
    const keys = [head.shape, head.filled, head.width, head.length, head.lineWidth, shaftWidth];
    return this.specifications.get(keys, () => tipSpecification(head, shaftWidth));
  }
}

const isTooShort = (spine: Subpath): boolean =>
  distance(spine.start, spine.end) < SHORTEST_PATH && subpathLength(spine) < SHORTEST_PATH;

/** The shaft, continued to the points of its tips. */
export function tippedPieces({ shape }: Path, arrows: Arrows, geometry: Geometry): string[] {
  const onArc = shape?.kind === 'arc' ? arcPieces(shape, arrows, geometry) : undefined;
  return onArc ?? geometry.outline(arrows.spine);
}

/** A tip follows the path's last stretch, so the chord on which each head lies is drawn straight. */
function arcPieces(
  shaft: ArcHint,
  { start, end, spine }: Arrows,
  geometry: Geometry,
): string[] | undefined {
  const aimsOnArc = [start, end].every((tip) => !tip || isOnCircle(tip.aim, shaft));
  const arc = arcBetween(shaft, start?.aim ?? spine.start, end?.aim ?? spine.end);
  const keepsSense = (arc.endAngle - arc.startAngle) * (shaft.endAngle - shaft.startAngle) > 0;
  if (!aimsOnArc || !keepsSense || !isDrawableArc(arc)) return undefined;
  return [
    start ? `${geometry.point(start.point)} -- ${geometry.arcStart(arc)}` : geometry.arcStart(arc),
    arcOperation(arc),
    ...(end ? [`-- ${geometry.point(end.point)}`] : []),
  ];
}

const ON_CIRCLE = 1e-6;

function isOnCircle(point: Point, { center, radius }: ArcHint): boolean {
  return Math.abs(distance(point, center) - radius) < ON_CIRCLE;
}
