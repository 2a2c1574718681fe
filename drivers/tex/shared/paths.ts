import { joinPaths, type Path, type PathVisitor } from '../../../src/geometry/path.ts';
import { ORIGIN, type Point, samePoint } from '../../../src/geometry/point.ts';
import type { PointWriter } from './units.ts';

/** In bp. TeX's sines have five digits, which is too few for the centre of a flatter arc. */
export const LARGEST_ARC_RADIUS = 1000;

/** Metafont's notation, which TikZ and Asymptote share. A line may break between the pieces. */
export function joinedPieces(path: Path, point: PointWriter): string[] {
  const pieces: string[] = [];
  let start = ORIGIN;
  /** Where the last segment ends. */
  let end: Point | undefined;
  path.walk({
    moveTo(to) {
      pieces.push(point(to));
      start = to;
      end = undefined;
    },
    lineTo(to) {
      pieces.push(`-- ${point(to)}`);
      end = to;
    },
    curveTo(control1, control2, to) {
      pieces.push(`.. controls ${point(control1)} and ${point(control2)} .. ${point(to)}`);
      end = to;
    },
    close() {
      const returning = end && samePoint(end, start) ? pieces.pop() : undefined;
      pieces.push(`${returning?.slice(0, -point(start).length) ?? '-- '}cycle`);
    },
  });
  return pieces;
}

/** A macro for each step of a path. Its points follow it. */
export type PathMacros = Record<keyof PathVisitor, string>;

/** PostScript's operators as macros, which pict2e and PSTricks share. */
const OPERATORS = {
  moveTo: '\\moveto',
  lineTo: '\\lineto',
  curveTo: '\\curveto',
  close: '\\closepath',
};

export function macroPieces(
  path: Path,
  point: PointWriter,
  macros: PathMacros = OPERATORS,
): string[] {
  const pieces: string[] = [];
  path.walk({
    moveTo: (to) => pieces.push(macros.moveTo + point(to)),
    lineTo: (to) => pieces.push(macros.lineTo + point(to)),
    curveTo: (...points) => pieces.push(macros.curveTo + points.map(point).join('')),
    close: () => pieces.push(macros.close),
  });
  return pieces;
}

const SUBPATHS_AT_ONCE = 40;

/** TeX copies a path each time that it grows, so many dashes or lines are stroked a few at a time. */
export function inBatches(path: Path): Path[] {
  const subpaths = path.subpaths();
  return Array.from({ length: Math.ceil(subpaths.length / SUBPATHS_AT_ONCE) }, (_, batch) =>
    joinPaths(subpaths.slice(batch * SUBPATHS_AT_ONCE, (batch + 1) * SUBPATHS_AT_ONCE)),
  );
}
