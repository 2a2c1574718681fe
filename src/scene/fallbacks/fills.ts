import type { Budget } from '../../budget.ts';
import { simplePolygons, windsOnce } from '../../geometry/areas.ts';
import { boxAround, boxHeight } from '../../geometry/box.ts';
import { itemAt, multiplesBetween } from '../../geometry/list.ts';
import { EMPTY_PATH, joinPaths, type Path, polylines } from '../../geometry/path.ts';
import { type Point, rotate } from '../../geometry/point.ts';
import { scanlines } from '../../geometry/scanlines.ts';
import { BLACK, type Color, darkness, WHITE } from '../../model/color.ts';
import { cuttingMeter, filledArea, payFor } from '../costs.ts';
import { derive, interiorOf, plainPen, strokeOf, withPath } from '../derive.ts';
import type { SceneRequest } from '../request.ts';
import type { PathMark } from '../scene.ts';
import { isInkLike, isWhite } from './colors.ts';
import { finestLine, warnOfLoss } from './context.ts';

/** Shading is slanted, so that it is not taken for the drawing's own level and upright lines. */
const SHADING_ANGLE = Math.PI / 4;
/** A darker grey is drawn as black. */
const DARKEST_SHADING = 0.9;
/** Strokes that make up a solid fill are this share of their width apart, so that no gap shows. */
const SOLID_PITCH = 0.9;

/** A grey fill as black lines on white, which cover as much of it as the grey is dark. */
export function shadeFill(mark: PathMark, context: SceneRequest): PathMark[] {
  const { fill } = mark;
  if (!fill || fill === 'default' || fill === BLACK) return [mark];
  if (isWhite(fill)) return [{ ...mark, fill: WHITE }];
  if (darkness(fill) > DARKEST_SHADING) return [{ ...mark, fill: BLACK }];

  const lines = hatching(mark, finestLine(context) / darkness(fill), SHADING_ANGLE, context.budget);
  return [
    { ...interiorOf(mark), fill: WHITE },
    penned(mark, polylines(lines), BLACK, context),
    strokeOf(mark),
  ];
}

/** A solid fill as strokes side by side. */
export function hatchFill(mark: PathMark, context: SceneRequest): PathMark[] {
  const { fill, pen, path } = mark;
  if (!fill) return [mark];
  const lines = hatching(mark, SOLID_PITCH * finestLine(context), 0, context.budget);
  // Without a line along its edge, a level stem as thin as the pen could fall between two strokes.
  const isThin = lines.length === 0 || mark.role === 'glyphs';
  const edge = isThin && !pen ? path.closed() : EMPTY_PATH;
  return [penned(mark, joinPaths([polylines(lines), edge]), fill, context), strokeOf(mark)];
}

/** What has no line around it gets one, so that it does not vanish with its fill. */
export function dropFill(mark: PathMark, context: SceneRequest): PathMark[] {
  const { fill, pen, path, role } = mark;
  if (!fill) return [mark];
  if (isInkLike(mark) && !isWhite(fill)) return hatchFill(mark, context);

  const bare = { ...mark, fill: undefined };
  if (isWhite(fill)) return [bare];
  warnOfLoss('filled areas', mark, context);
  if (pen || role === 'background') return [bare];
  return [{ ...bare, path: path.closed(), pen: plainPen(fill, finestLine(context)) }];
}

/** One mark for each simple polygon of the fill, and then the stroke. */
export function splitFill(mark: PathMark, context: SceneRequest): PathMark[] {
  if (!mark.fill || mark.path.shape) return [mark];
  const outlines = piecesOfFill(mark, context);
  if (!outlines) return [mark];
  const pieces = outlines.subpaths().map((outline) => withPath(interiorOf(mark), outline));
  payFor(pieces, context.budget);
  return [...pieces, strokeOf(mark)];
}

/** Undefined where the language can fill the path as it is. */
function piecesOfFill(mark: PathMark, { budget, capabilities }: SceneRequest): Path | undefined {
  const hasNonZero = capabilities.holes === 'non-zero';
  if (hasNonZero && mark.nonZero) return undefined;
  if (mark.inPieces) return mark.path;
  const area = filledArea(mark, budget);
  const meter = cuttingMeter(mark, budget);
  const isWhole = (hasNonZero || area.polygons.length === 1) && windsOnce(area.polygons, meter);
  return isWhole ? undefined : polylines(simplePolygons(area, [], meter), true);
}

function penned(mark: PathMark, path: Path, color: Color, context: SceneRequest): PathMark {
  return derive(mark, { role: 'pattern', path, pen: plainPen(color, finestLine(context)) });
}

/** Parallel lines across a mark's fill. Those of neighbouring fills line up. */
function hatching(mark: PathMark, pitch: number, radians: number, budget: Budget): Point[][] {
  const area = filledArea(mark, budget);
  const polygons = area.polygons.map((polygon) => polygon.map((point) => rotate(point, -radians)));
  const box = boxAround(polygons.flat());
  if (!box) return [];

  budget.spend('patternLines', boxHeight(box) / pitch, mark.source);
  const heights = multiplesBetween(box.minY, box.maxY, pitch);
  const rows = scanlines({ ...area, polygons }, heights, cuttingMeter(mark, budget));
  return rows.flatMap((intervals, row) => {
    const y = itemAt(heights, row);
    // The first of each row has been paid for.
    budget.spend('patternLines', intervals.length - 1, mark.source);
    return intervals.map(({ left, right }) => [left, right].map((x) => rotate({ x, y }, radians)));
  });
}
