// The lines of the package cancel, which have the slopes of LaTeX's picture mode.

import { IDENTITY } from '../../geometry/matrix.ts';
import { pathBounds } from '../../geometry/bounds.ts';
import { polylines } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import type { RgbColor } from '../../model/color.ts';
import { assemble, type Dimensions, gap, type TexBox } from './boxes.ts';

/** A line rises to the right, or falls. */
export type Strike = 'up' | 'down';

/** In points. */
const LINE = { width: 0.4, leastLength: 8, overshoot: 2 };
const LEAST_BOX = { width: 2, height: 6 };
const HEAD = { length: 4, halfWidth: 1.2 };
/** The shorter side of a line over its longer, by the same ratio of the box in fifths. */
const SLOPES = [1 / 6, 1 / 4, 1 / 2, 3 / 4, 1];

/** How far the line runs, and how far it rises. */
function reachAcross({ width, height, depth }: Dimensions): Point {
  const across = Math.max(width, LEAST_BOX.width);
  const up = Math.max(height + depth, LEAST_BOX.height);
  const slope = (ratio: number): number => SLOPES[Math.floor(SLOPES.length * ratio)] ?? 1;
  if (up < across) {
    const run = Math.max(across, LINE.leastLength);
    const x = run + LINE.overshoot;
    return { x, y: x * slope(up / run) };
  }
  const y = Math.max(up, LINE.leastLength) + LINE.overshoot;
  return { x: y * slope(across / y), y };
}

/** A line through the origin, from one corner of `reach` to the other. */
function line(reach: Point, hasHead: boolean, color: RgbColor | undefined): TexBox {
  const length = Math.hypot(reach.x, reach.y);
  const [cos, sin] = [reach.x / length, reach.y / length];
  const neck = length / 2 - (hasHead ? HEAD.length : 0);
  const head = hasHead
    ? [
        [neck, HEAD.halfWidth],
        [length / 2, 0],
      ]
    : [];
  const side = [[-length / 2, LINE.width / 2], [neck, LINE.width / 2], ...head];
  const otherSide = side.map(([along = 0, off = 0]) => [along, -off]).reverse();
  const corners = [...side, ...otherSide].map(([along = 0, off = 0]) => ({
    x: along * cos - off * sin,
    y: along * sin + off * cos,
  }));
  const path = polylines([corners], true);
  const box = pathBounds(path);
  const height = Math.abs(reach.y) / 2;
  if (!box) return gap(0);
  return {
    width: 0,
    height,
    depth: height,
    items: [{ kind: 'ink', outline: { path, box }, matrix: IDENTITY, color }],
  };
}

/** As in LaTeX, the lines add only to the height. */
export function struck(
  box: TexBox,
  strikes: readonly Strike[],
  color: RgbColor | undefined,
  hasHead = false,
): TexBox {
  const { x, y } = reachAcross(box);
  const middle = { x: box.width / 2, y: (box.height - box.depth) / 2 };
  const lines = strikes.map((strike) => ({
    box: line({ x, y: strike === 'up' ? y : -y }, hasHead, color),
    ...middle,
  }));
  return { ...assemble(box.width, [{ box }, ...lines]), depth: box.depth };
}
