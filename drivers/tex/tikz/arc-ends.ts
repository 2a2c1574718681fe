import type { Path } from '../../../src/geometry/path.ts';
import { distance, type Point, toRadians } from '../../../src/geometry/point.ts';
import type { ArcHint } from '../../../src/geometry/shape-hint.ts';
import { arcBetween } from '../../../src/scene/queries.ts';
import type { Arrows, Tip } from '../../../src/scene/scene.ts';
import { isDrawableArc } from './geometry.ts';

/** In bp. */
const ON_CIRCLE = 1e-6;
/** In degrees. pgf takes Béziers off an arc until one is enough, and shorter ones near its end. */
const PIECE = { longest: 90, short: 60, nearEnd: 115 };

/** The arc of a shaft, continued to its tips. Undefined where pgf could not lay them on its chords. */
export function arcToTips({ shape }: Path, { start, end, spine }: Arrows): ArcHint | undefined {
  if (shape?.kind !== 'arc' || !isDrawableArc(shape)) return undefined;
  const tips = [start, end].filter((tip) => tip !== undefined);
  if (!tips.every(({ aim }) => isOnCircle(aim, shape))) return undefined;

  const arc = arcBetween(shape, spine.start, spine.end);
  const sweep = Math.abs(arc.endAngle - arc.startAngle);
  const spans = tips.map((tip) => spanOf(tip, arc));
  // A tip follows only the Bézier at its own end, which both share on a short arc.
  const needed = sweep > PIECE.longest ? Math.max(...spans) : spans.reduce((a, b) => a + b, 0);
  return needed <= arc.radius * toRadians(lastPiece(sweep)) ? arc : undefined;
}

/** The length of the arc over the chord on which a head lies. */
export function spanOf({ point, aim }: Tip, { radius }: ArcHint): number {
  return 2 * radius * Math.asin(Math.min(distance(point, aim) / (2 * radius), 1));
}

function lastPiece(sweep: number): number {
  let rest = sweep;
  while (rest > PIECE.longest) rest -= rest > PIECE.nearEnd ? PIECE.longest : PIECE.short;
  return rest;
}

function isOnCircle(point: Point, { center, radius }: ArcHint): boolean {
  return Math.abs(distance(point, center) - radius) < ON_CIRCLE;
}
