import { platform } from '#platform';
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
import { Surface } from './surface.ts';

/** The pixels of a page. Its pictures must be bitmaps; any others are left out. */
export function rasterize(
  page: Page,
  settings: BitmapSettings,
  budget: Budget,
): Promise<Raster & { dpi: number }> {
  return withPaintedCanvas(page, settings, budget, ({ graphics, context, grid }) => {
    const { width, height, dpi } = grid;
    const { buffer, byteOffset, byteLength } = graphics.pixelsOf(context, !settings.transparent);
    return { width, height, dpi, data: new Uint8Array(buffer, byteOffset, byteLength) };
  });
}

type Painting = BitmapSettings & {
  /** Fills that touch may show a hairline between them, as they do in SVG. That is much quicker. */
  readonly allowsSeams?: boolean;
};

/** The canvas is good only until `read` is done. */
export async function withPaintedCanvas<Result>(
  page: Page,
  settings: Painting,
  budget: Budget,
  read: (surface: Surface) => Result | Promise<Result>,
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

  const smooth = smoothing === undefined || smoothing > 1;
  const surface = new Surface(await platform.loadGraphics(), grid, smooth);
  try {
    if (!transparent) paintPaper(page.background ?? WHITE, surface);
    const mendsSeams = smooth && !settings.allowsSeams;
    const touching = mendsSeams ? touchingFills(page.marks, grid) : new Set<Mark>();
    await paintMarks(page.marks, touching, surface, budget);
    return await read(surface);
  } finally {
    surface.release();
  }
}

async function paintMarks(
  marks: readonly Mark[],
  touching: ReadonlySet<Mark>,
  surface: Surface,
  budget: Budget,
): Promise<void> {
  const pictures = await loadPictures(marks, surface);
  const layer = planFineLayer(marks, touching, surface.grid, budget);
  const painter = new Painter(surface, pictures, touching);
  painter.paint(marks.slice(0, layer?.start));
  if (!layer) return;
  paintFineLayer(layer, touching, pictures, surface);
  painter.paint(marks.slice(layer.end));
}
