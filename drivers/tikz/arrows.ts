import { endOf, subpathLength } from '../../src/geometry/path.ts';
import { distance, type Point } from '../../src/geometry/point.ts';
import { arcBetween } from '../../src/scene/arrows/marks.ts';
import type { ArcHint, Arrows, PathMark } from '../../src/scene/scene.ts';
import { arcOperation, type Geometry, isDrawableArc } from './geometry.ts';
import type { Facet } from './styles.ts';
import { tipSpecification } from './tips.ts';

export interface TippedPath {
  readonly facet: Facet;
  readonly pieces: string[];
}

/** In bp. pgf loses the direction of a shorter path in its arithmetic. */
const SHORTEST_PATH = 0.5;

/** The shaft with TikZ's own arrow tips, or undefined if its heads must be drawn as shapes. */
export function tippedPath(
  { arrows, pen, shape }: PathMark,
  geometry: Geometry,
): TippedPath | undefined {
  if (!arrows || !pen || subpathLength(arrows.spine) < SHORTEST_PATH) return undefined;
  const start = arrows.start ? tipSpecification(arrows.start.head, pen.width)?.start : '';
  const end = arrows.end ? tipSpecification(arrows.end.head, pen.width)?.end : '';
  if (start === undefined || end === undefined) return undefined;

  const name = start && end ? 'double arrow' : start ? 'back arrow' : 'arrow';
  const onArc = shape?.kind === 'arc' ? arcPieces(shape, arrows, geometry) : undefined;
  return {
    facet: { name, options: `${start}-${end}` },
    pieces: onArc ?? geometry.path([arrows.spine]),
  };
}

/** A tip follows the path's last stretch, so the chord on which each head lies is drawn straight. */
function arcPieces(
  shaft: ArcHint,
  { start, end, spine }: Arrows,
  geometry: Geometry,
): string[] | undefined {
  const aimsOnArc = [start, end].every((tip) => !tip || isOnCircle(tip.aim, shaft));
  const arc = arcBetween(shaft, start?.aim ?? spine.start, end?.aim ?? endOf(spine));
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
