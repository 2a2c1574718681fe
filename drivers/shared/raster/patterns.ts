import type { Context } from '#platform';
import { type Box, growBox } from '../../../src/geometry/box.ts';
import { joinPaths } from '../../../src/geometry/path.ts';
import { Memo } from '../../../src/memoize.ts';
import { solidColor } from '../../../src/model/color.ts';
import type { Pattern } from '../../../src/model/style.ts';
import { plainPen } from '../../../src/scene/derive.ts';
import { patternLines, patternTile } from '../../../src/scene/queries.ts';
import { setPath, stroke } from './paths.ts';
import type { Surface } from './surface.ts';

type Fill = Context['fillStyle'];

/** In pixels: the longest side of a block of cells. */
const LONGEST_SPAN = 512;
const MOST_CELLS = 32;
/** In pixels. A span that is this close to a whole number is as good as any longer one. */
const CLOSE_ENOUGH = 0.001;

/**
 * Fills areas with patterns. A cell is rarely a whole number of pixels, and would blur if it were
 * scaled. So a block of cells that is one is drawn once, and repeated pixel for pixel.
 */
export class PatternPainter {
  private readonly fills = new Memo<Fill>();

  constructor(private readonly surface: Surface) {}

  /** Fills the page's current path, which it may replace. */
  fill(pattern: Pattern): void {
    const { context, grid } = this.surface;
    const { width, height } = patternTile(pattern.name);
    context.save();
    if (Math.max(width, height) * grid.pixelsPerBp > LONGEST_SPAN) {
      // So few cells fit on the page that their lines are drawn directly.
      context.clip('evenodd');
      const [maxX, maxY] = [grid.width / grid.pixelsPerBp, grid.height / grid.pixelsPerBp];
      this.strokeLines(context, pattern, { minX: 0, minY: 0, maxX, maxY });
    } else {
      context.imageSmoothingEnabled = false;
      context.fillStyle = this.fills.get([pattern.name, pattern.color], () =>
        this.drawBlock(pattern),
      );
      context.fill('evenodd');
    }
    context.restore();
  }

  private drawBlock(pattern: Pattern): Fill {
    const { context, grid } = this.surface;
    const { width, height } = patternTile(pattern.name);
    const across = wholeSpan(width * grid.pixelsPerBp);
    const up = wholeSpan(height * grid.pixelsPerBp);
    const box = { minX: 0, minY: 0, maxX: across.cells * width, maxY: up.cells * height };

    const block = this.surface.addCanvas(across.pixels, up.pixels);
    block.scale(across.pixels / box.maxX, up.pixels / box.maxY);
    const ink = { color: solidColor(pattern.color), bounds: () => box };
    this.surface.apply(ink, () => this.strokeLines(block, pattern, box), block);
    const fill = context.createPattern(block.canvas, 'repeat');
    if (!fill) throw new Error('a block of cells has no pixels');
    fill.setTransform({ a: 1 / grid.pixelsPerBp, d: 1 / grid.pixelsPerBp });
    return fill;
  }

  private strokeLines(context: Context, { name, color }: Pattern, box: Box): void {
    const tile = patternTile(name);
    setPath(context, joinPaths(patternLines(tile, growBox(box, tile.lineWidth))));
    stroke(context, plainPen(color, tile.lineWidth), this.surface);
  }
}

/** Neighbouring cells along one axis, which together take a whole number of pixels. */
function wholeSpan(cellPixels: number): { cells: number; pixels: number } {
  const most = Math.min(Math.floor(LONGEST_SPAN / cellPixels), MOST_CELLS);
  let best = { cells: 1, pixels: 1, error: Infinity };
  for (let cells = 1; cells <= most && best.error > CLOSE_ENOUGH; cells++) {
    const pixels = Math.round(cells * cellPixels) || 1;
    const error = Math.abs(pixels / cells - cellPixels);
    if (error < best.error) best = { cells, pixels, error };
  }
  return best;
}
