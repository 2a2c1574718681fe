import { pathBounds } from '../../geometry/bounds.ts';
import { type Box, boxCorners, boxHeight, boxWidth, growBox } from '../../geometry/box.ts';
import { multiplesBetween } from '../../geometry/list.ts';
import { joinPaths, type Path, polyline, type Subpath } from '../../geometry/path.ts';
import { dot, type Point, toRadians } from '../../geometry/point.ts';
import { arc, circle } from '../../geometry/shapes.ts';
import type { PatternName } from '../../model/style.ts';

/** The endless parallel lines on which ax + by = c, modulo `period`. */
type Ruling = readonly [a: number, b: number, c: number, period: number];

/**
 * The repeating cell of a pattern, in bp with y up. Cells are counted from the page's lower left
 * corner and are never magnified. The lines have butt caps and mitred joins.
 */
export interface Tile {
  readonly width: number;
  readonly height: number;
  readonly lineWidth: number;
  readonly rulings: readonly Ruling[];
  /** Repeated in every cell. They may reach into its neighbours. */
  readonly motifs: readonly Subpath[];
}

type Coordinates = readonly (readonly [x: number, y: number])[];

const pointsOf = (list: Coordinates): Point[] => list.map(([x, y]) => ({ x, y }));
const line = (...points: Coordinates): Subpath => polyline(pointsOf(points));
const polygon = (...points: Coordinates): Subpath => polyline(pointsOf(points), true);
const bow = (x: number, y: number, radius: number, from: number, to: number): Subpath =>
  arc({ x, y }, radius, toRadians(from), toRadians(to - from));

function tile(
  width: number,
  height: number,
  lineWidth: number,
  rulings: Ruling[],
  ...motifs: Subpath[]
): Tile {
  return { width, height, lineWidth, rulings, motifs };
}

function transposed({ width, height, lineWidth, rulings, motifs }: Tile): Tile {
  const exchange = ({ x, y }: Point): Point => ({ x: y, y: x });
  const turned = rulings.map(([a, b, c, period]): Ruling => [b, a, c, period]);
  return tile(height, width, lineWidth, turned, ...motifs.map((motif) => motif.mapped(exchange)));
}

const FALLING_30: Ruling = [1, 2, 4, 8];
const RISING_30: Ruling = [1, -2, 4, 8];
const FALLING_45: Ruling = [1, 1, 6, 8];
const RISING_45: Ruling = [1, -1, 2, 8];
const HORIZONTAL: Ruling = [0, 1, 2, 4];
const VERTICAL: Ruling = [1, 0, 2, 4];
const COURSES: Ruling = [0, 1, 2, 8];

const bricks = (): Tile =>
  tile(16, 16, 1, [COURSES], line([2, 2], [2, 10]), line([10, 10], [10, 18]));
const rightShingles = (): Tile =>
  tile(
    24,
    24,
    1,
    [COURSES],
    line([10, 2], [14, 10]),
    line([2, 10], [6, 18]),
    line([18, 18], [22, 26]),
  );
const leftShingles = (): Tile =>
  tile(
    24,
    24,
    1,
    [COURSES],
    line([14, 2], [10, 10]),
    line([22, 10], [18, 18]),
    line([6, 18], [2, 26]),
  );
// The zigzag starts and ends halfway along a slope, so that every corner has its mitre.
const treads = (): Tile => tile(8, 8, 0.8, [], line([0, 4], [2, 2], [6, 6], [8, 4]));

const TILES: Record<PatternName, () => Tile> = {
  'falling-30': () => tile(8, 4, 0.7, [FALLING_30]),
  'rising-30': () => tile(8, 4, 0.7, [RISING_30]),
  'crosshatch-30': () => tile(8, 4, 0.7, [FALLING_30, RISING_30]),
  'falling-45': () => tile(8, 8, 1, [FALLING_45]),
  'rising-45': () => tile(8, 8, 1, [RISING_45]),
  'crosshatch-45': () => tile(8, 8, 1, [FALLING_45, RISING_45]),
  bricks,
  'vertical-bricks': () => transposed(bricks()),
  'horizontal-lines': () => tile(4, 4, 1, [HORIZONTAL]),
  'vertical-lines': () => tile(4, 4, 1, [VERTICAL]),
  grid: () => tile(4, 4, 1, [HORIZONTAL, VERTICAL]),
  'right-shingles': rightShingles,
  'left-shingles': leftShingles,
  'falling-shingles': () => transposed(leftShingles()),
  'rising-shingles': () => transposed(rightShingles()),
  'fish-scales': () => tile(16, 8, 0.7, [], bow(8, 1, 11, 223, 317), bow(0, 5, 11, 223, 317)),
  'small-fish-scales': () => tile(8, 8, 0.7, [], bow(2, 2, 4, 180, 360), bow(6, 6, 4, 180, 360)),
  circles: () => tile(16, 16, 0.7, [], circle({ x: 8, y: 8 }, 8)),
  hexagons: () =>
    tile(
      26,
      16,
      0.7,
      [],
      polygon([2, 8], [6, 0], [15, 0], [19, 8], [15, 16], [6, 16]),
      line([19, 8], [28, 8]),
    ),
  octagons: () =>
    tile(
      16,
      16,
      0.8,
      [],
      polygon([5, 0], [11, 0], [16, 5], [16, 11], [11, 16], [5, 16], [0, 11], [0, 5]),
    ),
  'tire-treads': treads,
  'vertical-tire-treads': () => transposed(treads()),
};

export const patternTile = (name: PatternName): Tile => TILES[name]();

/** What a tiling language strokes in one cell, clipped to it: its own lines and its neighbours'. */
export function cellPath(cell: Tile): Path {
  const box = { minX: 0, minY: 0, maxX: cell.width, maxY: cell.height };
  return joinPaths(patternLines(cell, growBox(box, cell.lineWidth / 2)));
}

/** Every line of a pattern that reaches into a box. They are not cut to it. */
export function patternLines(cell: Tile, box: Box): Subpath[] {
  return [
    ...cell.rulings.flatMap((ruling) => rulingLines(ruling, box)),
    ...cell.motifs.flatMap((motif) => motifCopies(motif, cell, box)),
  ];
}

/** About how many lines `patternLines` would give. */
export function patternLineCount({ width, height, rulings, motifs }: Tile, box: Box): number {
  const columns = boxWidth(box) / width + 1;
  const rows = boxHeight(box) / height + 1;
  return rulings.length * (columns + rows) + motifs.length * columns * rows;
}

function rulingLines([a, b, c, period]: Ruling, box: Box): Subpath[] {
  const levels = boxCorners(box).map((corner) => dot(corner, { x: a, y: b }) - c);
  return multiplesBetween(Math.min(...levels), Math.max(...levels), period).map((multiple) => {
    const level = multiple + c;
    if (b === 0) return line([level / a, box.minY], [level / a, box.maxY]);
    return line([box.minX, (level - a * box.minX) / b], [box.maxX, (level - a * box.maxX) / b]);
  });
}

function motifCopies(motif: Subpath, { width, height }: Tile, box: Box): Subpath[] {
  const own = pathBounds(motif);
  if (!own) return [];
  const columns = multiplesBetween(box.minX - own.maxX, box.maxX - own.minX, width);
  const rows = multiplesBetween(box.minY - own.maxY, box.maxY - own.minY, height);
  return rows.flatMap((y) => columns.map((x) => motif.moved({ x, y })));
}
