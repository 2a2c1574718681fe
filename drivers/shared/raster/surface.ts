import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import type { Size } from '../../../src/images/raster.ts';
import type { PixelGrid } from './grid.ts';
import type { Skia } from './skia.ts';

/** The canvas of a page or of a part of it, and those of its pictures and patterns. */
export class Surface {
  /** Draws on the page, in bp. */
  readonly context: SKRSContext2D;
  private readonly canvases: Canvas[] = [];

  constructor(
    readonly skia: Skia,
    readonly grid: PixelGrid,
    readonly smooth: boolean,
    size: Size = grid,
  ) {
    this.context = this.addCanvas(size.width, size.height);
    this.context.setTransform(...grid.toPixels);
  }

  addCanvas(width: number, height: number): SKRSContext2D {
    const canvas = this.skia.createCanvas(width, height);
    this.canvases.push(canvas);
    const context = canvas.getContext('2d');
    context.antialias = this.smooth ? 'default' : 'none';
    return context;
  }

  /** The garbage collector does not see the pixels, and would let them pile up. Resizing frees them. */
  release(): void {
    for (const canvas of this.canvases) {
      canvas.width = 1;
      canvas.height = 1;
    }
  }
}
