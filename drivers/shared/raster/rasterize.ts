import { setImmediate } from 'node:timers/promises';
import type { Canvas } from '@napi-rs/canvas';
import type { Budget } from '../../../src/budget.ts';
import { FigconvertError } from '../../../src/diagnostics.ts';
import type { Raster } from '../../../src/images/raster.ts';
import { WHITE } from '../../../src/model/color.ts';
import type { Mark, Page } from '../../../src/scene/scene.ts';
import { payForPainting } from './cost.ts';
import { paintFineLayer, planFineLayer } from './fine-layer.ts';
import { checkPixelLimit, pixelGrid } from './grid.ts';
import type { BitmapSettings } from './options.ts';
import { Painter, paintPaper } from './paint.ts';
import { loadPictures } from './pictures.ts';
import { touchingFills } from './seams.ts';
import { loadSkia } from './skia.ts';
import { Surface } from './surface.ts';

/** The pixels of a page. Its pictures must be bitmaps; any others are left out. */
export function rasterize(
  page: Page,
  settings: BitmapSettings,
  budget: Budget,
): Promise<Raster & { dpi: number }> {
  return withPaintedCanvas(page, settings, budget, (canvas, dpi) => {
    const { width, height } = canvas;
    // The canvas's own bytes are quicker to get, but multiplied by their alpha.
    const { buffer, byteOffset, byteLength } = settings.transparent
      ? canvas.getContext('2d').getImageData(0, 0, width, height).data
      : canvas.data();
    return { width, height, dpi, data: new Uint8Array(buffer, byteOffset, byteLength) };
  });
}

/** The canvas is good only until `read` returns. */
export async function withPaintedCanvas<Result>(
  page: Page,
  settings: BitmapSettings,
  budget: Budget,
  read: (canvas: Canvas, dpi: number) => Result,
): Promise<Result> {
  const { transparent = false, smoothing } = settings;
  if (transparent && page.background) {
    throw new FigconvertError('--transparent and --background (-g) both set the background', {
      hint: 'give only one of them',
    });
  }
  const grid = pixelGrid(page, settings);
  checkPixelLimit(grid, settings);
  payForPainting(page.marks, grid, budget);

  // Native memory of earlier conversions is returned only between turns of the event loop.
  await setImmediate();
  const surface = new Surface(await loadSkia(), grid, smoothing === undefined || smoothing > 1);
  try {
    if (!transparent) paintPaper(page.background ?? WHITE, surface);
    await paintMarks(page.marks, surface, budget);
    return read(surface.context.canvas, grid.dpi);
  } finally {
    surface.release();
  }
}

async function paintMarks(marks: readonly Mark[], surface: Surface, budget: Budget): Promise<void> {
  const { grid, smooth } = surface;
  const pictures = await loadPictures(marks, surface);
  const touching = smooth ? touchingFills(marks, grid) : new Set<Mark>();
  const layer = planFineLayer(marks, touching, grid, budget);
  const painter = new Painter(surface, pictures, touching);
  painter.paint(marks.slice(0, layer?.start));
  if (!layer) return;
  paintFineLayer(layer, touching, pictures, surface);
  painter.paint(marks.slice(layer.end));
}
