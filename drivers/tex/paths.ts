import type { Path, Subpath } from '../../src/geometry/path.ts';
import { modulo, type Point, samePoint } from '../../src/geometry/point.ts';
import { BP_PER_CM, unitLength } from '../../src/model/units.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';

export type PointWriter = (point: Point) => string;

/** In bp. TeX's sines have five digits, which is too few for the centre of a flatter arc. */
export const LARGEST_ARC_RADIUS = 1000;

export const centimetres = (length: number): string => formatNumber(length / BP_PER_CM, 3);

/** Such as `(12.5,3)`. */
export const pair: PointWriter = ({ x, y }) => `(${formatNumber(x)},${formatNumber(y)})`;

/** Coordinates start near the page's corner, on the author's grid, so round numbers stay round. */
export function inCentimetres({ pages: [{ origin }], units, magnification }: Scene): PointWriter {
  const grid = unitLength(units) * Math.min(magnification, 1);
  const nearCorner = (value: number): number => modulo(value + grid / 2, grid) - grid / 2;
  const [left, bottom] = [nearCorner(origin.x), nearCorner(origin.y)];
  return ({ x, y }) => `(${centimetres(x - left)},${centimetres(y - bottom)})`;
}

/** Metafont's notation, which TikZ and Asymptote share. A line may break between the pieces. */
export function joinedPieces({ start, segments, closed }: Subpath, point: PointWriter): string[] {
  const last = segments.at(-1);
  const returns = closed && last !== undefined && samePoint(last.to, start);
  const pieces = [point(start)];
  for (const segment of segments) {
    const to = returns && segment === last ? 'cycle' : point(segment.to);
    if (segment.kind === 'line') pieces.push(`-- ${to}`);
    else {
      pieces.push(`.. controls ${point(segment.control1)} and ${point(segment.control2)} .. ${to}`);
    }
  }
  if (closed && !returns) pieces.push('-- cycle');
  return pieces;
}

/** PostScript's operators as macros, which pict2e and PSTricks share. */
export function operatorPieces(path: Path, point: PointWriter): string[] {
  return path.flatMap(({ start, segments, closed }) => [
    `\\moveto${point(start)}`,
    ...segments.map((segment) =>
      segment.kind === 'line'
        ? `\\lineto${point(segment.to)}`
        : `\\curveto${[segment.control1, segment.control2, segment.to].map(point).join('')}`,
    ),
    ...(closed ? ['\\closepath'] : []),
  ]);
}

const SUBPATHS_AT_ONCE = 40;

/** TeX copies a path each time that it grows, so many dashes or lines are stroked a few at a time. */
export function inBatches(path: Path): Path[] {
  return Array.from({ length: Math.ceil(path.length / SUBPATHS_AT_ONCE) }, (_, batch) =>
    path.slice(batch * SUBPATHS_AT_ONCE, (batch + 1) * SUBPATHS_AT_ONCE),
  );
}
