import type { Budget } from '../../budget.ts';
import { pathBounds } from '../../geometry/bounds.ts';
import { Region } from '../../geometry/clip.ts';
import { flatten, polyline } from '../../geometry/path.ts';
import { cuttingMeter, polylinesOf } from '../costs.ts';
import { patternLineCount, patternLines, patternTile } from '../patterns.ts';
import { plainPen } from '../pens.ts';
import type { PathMark } from '../scene.ts';

/** In bp. A pattern's small arcs are many, and need not be as smooth as the drawing's own curves. */
const PATTERN_FLATNESS = 0.1;

/** The fill, then the pattern's lines cut to the shape, then the outline. */
export function drawPattern(mark: PathMark, budget: Budget): PathMark[] {
  const { pattern, path, source, clip } = mark;
  const box = pattern && pathBounds(path);
  if (!pattern || !box) return [mark];

  const tile = patternTile(pattern.name);
  budget.spend('patternLines', patternLineCount(tile, box), source);
  const meter = cuttingMeter(mark, budget);
  const region = new Region(polylinesOf(mark, budget), meter);
  const lines = patternLines(tile, box)
    .flatMap((subpath) => region.clipPolyline(flatten(subpath, PATTERN_FLATNESS), meter))
    .map((points) => {
      budget.spend('points', points.length, source);
      return polyline(points);
    });

  const plain = { ...mark, pattern: undefined };
  return [
    { ...plain, pen: undefined },
    {
      kind: 'path',
      role: 'pattern',
      source,
      clip,
      path: lines,
      pen: plainPen(pattern.color, tile.lineWidth),
    },
    { ...plain, fill: undefined, comments: undefined },
  ];
}
