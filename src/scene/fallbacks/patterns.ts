import type { Budget } from '../../budget.ts';
import { pathBounds } from '../../geometry/bounds.ts';
import { Region } from '../../geometry/clip.ts';
import { flatten } from '../../geometry/flatten.ts';
import { polylines } from '../../geometry/path.ts';
import { cuttingMeter, polylinesOf } from '../costs.ts';
import { derive, interiorOf, plainPen, strokeOf } from '../derive.ts';
import { patternLineCount, patternLines, patternTile } from '../marks/patterns.ts';
import type { PathMark } from '../scene.ts';

/** In bp. A pattern's small arcs are many, and need not be as smooth as the drawing's own curves. */
const PATTERN_FLATNESS = 0.1;

/** The fill, then the pattern's lines cut to the shape, then the outline. */
export function drawPattern(mark: PathMark, budget: Budget): PathMark[] {
  const { pattern, path, source } = mark;
  const box = pattern && pathBounds(path);
  if (!pattern || !box) return [mark];

  const tile = patternTile(pattern.name);
  budget.spend('patternLines', patternLineCount(tile, box), source);
  const meter = cuttingMeter(mark, budget);
  const region = new Region(polylinesOf(mark, budget), meter);
  const lines = patternLines(tile, box).flatMap((subpath) =>
    region.clipPolyline(flatten(subpath, PATTERN_FLATNESS), meter),
  );
  for (const { length } of lines) budget.spend('points', length, source);

  const pen = plainPen(pattern.color, tile.lineWidth);
  return [
    { ...interiorOf(mark), pattern: undefined },
    derive(mark, { role: 'pattern', path: polylines(lines), pen }),
    strokeOf(mark),
  ];
}
