import { boxCorners } from '../../../src/geometry/box.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Path, Subpath } from '../../../src/geometry/path.ts';
import { bezierPoints } from '../../../src/geometry/segments.ts';
import type { ShapeHint } from '../../../src/geometry/shape-hint.ts';
import type { PathMark } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { inBatches, LARGEST_ARC_RADIUS, macroPieces } from '../shared/paths.ts';
import { centimetres, inBp, type PointWriter } from '../shared/units.ts';

/** Two controls and an end. */
const POINTS_PER_SEGMENT = 3;

/** A command without its paint. A line may break between its pieces. */
export interface Shape {
  readonly name: string;
  readonly options?: readonly string[];
  readonly pieces: readonly string[];
}

export function shapesOf(mark: PathMark, point: PointWriter): Shape[] {
  const { path, fill, pattern } = mark;
  const { shape } = path;
  // A hatching would turn with its ellipse.
  const turnsHatching = pattern && shape?.kind === 'ellipse' && shape.angle !== 0;
  const named = shape && !turnsHatching && namedShape(shape, point);
  if (named) return [named];

  if (path.isSubpath && !path.isClosed) return [openLine(path, point)];
  if (path.isPolyline) return [{ name: '\\pspolygon', pieces: path.points().map(point) }];
  return ((fill ?? pattern) ? [path] : inBatches(path)).map((part) => custom(part, point));
}

/** The commands that take PSTricks' arrowheads. */
export function openLine(subpath: Subpath, point: PointWriter): Shape {
  if (subpath.isStraight) return { name: '\\psline', pieces: subpath.points().map(point) };
  return bezier(bezierPoints(subpath).map(point));
}

/**
 * With pstricks-add, a \psbezier whose last three points equal its first never ends in PostScript.
 * So a curve stops when it is back at its start for good. Points count as equal if they print alike.
 */
function bezier(points: readonly string[]): Shape {
  const start = itemAt(points, 0);
  const lastAway = points.findLastIndex((point) => point !== start);
  if (lastAway < 0) return { name: '\\psline', pieces: [start, start] };

  const segments = Math.floor(lastAway / POINTS_PER_SEGMENT) + 1;
  const pieces = points.slice(0, segments * POINTS_PER_SEGMENT + 1);
  // A segment with both controls at its end is straight, and stays so with one at its beginning.
  const returnsStraight = lastAway === pieces.length - 1 - POINTS_PER_SEGMENT;
  if (returnsStraight) pieces[lastAway + 1] = itemAt(points, lastAway);
  return { name: '\\psbezier', pieces };
}

function custom(path: Path, point: PointWriter): Shape {
  const [first = '', ...rest] = macroPieces(path, point);
  return { name: '\\pscustom', pieces: [`{${first}`, ...rest, '}'] };
}

function namedShape(shape: ShapeHint, point: PointWriter): Shape | undefined {
  if (shape.kind === 'rectangle') {
    const [low, , high] = boxCorners(shape.box);
    const radius = shape.cornerRadius;
    const options = radius > 0 ? ['cornersize=absolute', `linearc=${inBp(radius)}`] : [];
    return { name: '\\psframe', options, pieces: [point(low), point(high)] };
  }
  const center = point(shape.center);
  if (shape.kind === 'ellipse') {
    const [radiusX, radiusY] = [centimetres(shape.radiusX), centimetres(shape.radiusY)];
    if (radiusX === radiusY) return { name: '\\pscircle', pieces: [`${center}{${radiusX}}`] };
    const options = shape.angle === 0 ? [] : [`rot=${formatNumber(shape.angle)}`];
    return { name: '\\psellipse', options, pieces: [`${center}(${radiusX},${radiusY})`] };
  }
  const { radius, startAngle, endAngle, wedge } = shape;
  if (radius > LARGEST_ARC_RADIUS) return undefined;
  const [from, to] = [Math.min(startAngle, endAngle), Math.max(startAngle, endAngle)];
  const pieces = [`${center}{${centimetres(radius)}}{${formatNumber(from)}}{${formatNumber(to)}}`];
  return { name: wedge ? '\\pswedge' : '\\psarc', pieces };
}
