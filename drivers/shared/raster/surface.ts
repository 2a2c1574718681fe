import type { Context, Outline } from '#platform';
import type { Size } from '../../../src/images/raster.ts';
import { type Color, solidColor } from '../../../src/model/color.ts';
import type { Graphics, Ink } from '../../../src/platform/platform.ts';
import { markBounds } from '../../../src/scene/bounds.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import type { PixelGrid } from './grid.ts';

export type Canvas = Context['canvas'];

/** In pixels. A hard line that ran exactly between two rows of them would get both, or neither. */
const TIE_BREAK = 1 / 16;

export const inkOf = (mark: Mark, color: Color): Ink => ({
  color: solidColor(color),
  bounds: () => markBounds(mark),
});

/** The canvas of a page or of a part of it, and those of its pictures and patterns. */
export class Surface {
  /** Draws on the page, in bp. */
  readonly context: Context;
  private readonly canvases: Canvas[] = [];

  constructor(
    readonly graphics: Graphics<Context, Outline>,
    readonly grid: PixelGrid,
    readonly smooth: boolean,
    size: Size = grid,
  ) {
    this.context = this.addCanvas(size.width, size.height);
    if (!smooth) this.context.translate(TIE_BREAK, -TIE_BREAK);
    this.context.transform(...grid.toPixels);
  }

  addCanvas(width: number, height: number): Context {
    const context = this.graphics.createContext(width, height);
    this.canvases.push(context.canvas);
    return context;
  }

  /** Runs `paint`, with hard edges unless the surface is smooth. */
  apply(ink: Ink, paint: () => void, context = this.context): void {
    if (this.smooth) paint();
    else this.graphics.withHardEdges(context, ink, paint);
  }

  /** The garbage collector does not see the pixels, and would let them pile up. Resizing frees them. */
  release(): void {
    for (const canvas of this.canvases) {
      canvas.width = 1;
      canvas.height = 1;
    }
  }
}
