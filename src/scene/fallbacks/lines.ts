import { simplePolygons, windsOnce } from '../../geometry/areas.ts';
import { parallelLine } from '../../geometry/offset.ts';
import { PathBuilder, polylines } from '../../geometry/path.ts';
import { hasCorners } from '../../geometry/segments.ts';
import { cuttingMeter } from '../costs.ts';
import { derive, interiorOf } from '../derive.ts';
import type { SceneRequest } from '../request.ts';
import type { PathMark, Pen } from '../scene.ts';
import { isWhite } from './colors.ts';
import { finestLine, warnOfLoss } from './context.ts';
import { inkedLines, strokedArea } from './dashes.ts';

/** In bp. On a narrower line the shape of the ends and corners hardly shows. */
const WIDE_LINE = 2;
/** A line up to this many times as wide as the pen is drawn in one stroke. */
const ONE_STROKE = 1.5;

const ONLY_ENDS = {
  round: { cap: 'round', join: 'round' },
  butt: { cap: 'butt', join: 'miter' },
} as const;

/** Makes up for the widths, caps and joins that a language lacks, and for a white pen. */
export function adaptLine(mark: PathMark, context: SceneRequest): PathMark[] {
  const { pen } = mark;
  if (!pen) return [mark];
  const { lineWidths, capsAndJoins, fills, colors } = context.capabilities;
  if (colors === 'gray-fills' && isWhite(pen.color)) return fillOutline(mark, pen, context);

  if (lineWidths !== 'native' && pen.width > ONE_STROKE * finestLine(context)) {
    if (lineWidths === 'lost') warnOfLoss('line widths', mark, context);
    else return (fills === 'native' ? fillOutline : strokeSideBySide)(mark, pen, context);
  }
  if (capsAndJoins === 'native' || pen.width <= WIDE_LINE) return [mark];
  if (looksAlike(mark, pen, ONLY_ENDS[capsAndJoins === 'round' ? 'round' : 'butt'])) return [mark];
  if (capsAndJoins !== 'lost') return fillOutline(mark, pen, context);
  warnOfLoss('line caps and joins', mark, context);
  return [mark];
}

function looksAlike({ path }: PathMark, pen: Pen, other: Pick<Pen, 'cap' | 'join'>): boolean {
  const hasEnds = pen.dash !== undefined || !path.isClosed;
  return (pen.cap === other.cap || !hasEnds) && (pen.join === other.join || !hasCorners(path));
}

function fillOutline(mark: PathMark, pen: Pen, { budget }: SceneRequest): PathMark[] {
  const area = strokedArea(mark, pen, budget);
  const meter = cuttingMeter(mark, budget);
  // The mark is filled by the even-odd rule, and the area by the other.
  const polygons = windsOnce(area.polygons, meter)
    ? area.polygons
    : simplePolygons(area, [], meter);
  const path = polylines(polygons, true);
  return [interiorOf(mark), derive(mark, { path, fill: pen.color, role: mark.role })];
}

function strokeSideBySide(mark: PathMark, pen: Pen, context: SceneRequest): PathMark[] {
  const width = finestLine(context);
  const count = Math.ceil(pen.width / width);
  const spread = pen.width - width;
  const solid = inkedLines(mark, context.budget).subpaths();
  context.budget.spend('patternLines', count * solid.length, mark.source);
  const meter = context.budget.meter('points', mark.source);

  const offsets = Array.from({ length: count }, (_, index) => spread * (index / (count - 1) - 0.5));
  const builder = new PathBuilder();
  for (const subpath of solid) {
    for (const offset of offsets) {
      const points = parallelLine(subpath, offset, pen.join, meter);
      if (points.length > 1) builder.polyline(points, subpath.isClosed);
    }
  }
  const thin = { ...pen, width, dash: undefined };
  return [interiorOf(mark), derive(mark, { path: builder.finish(), pen: thin, role: mark.role })];
}
