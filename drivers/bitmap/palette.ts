import type { Budget } from '../../src/budget.ts';
import {
  alphaOf,
  BYTES_PER_PIXEL,
  OPAQUE,
  packPixel,
  type Pixel,
  type Raster,
  rgbOf,
} from '../../src/images/raster.ts';
import type { IndexedRaster } from '../../src/images/reduce/indexed.ts';
import { quantize } from '../../src/images/reduce/quantize.ts';
import { forEachRun } from '../../src/images/reduce/runs.ts';
import { type Color, MAX_CHANNEL, toRgb, WHITE } from '../../src/model/color.ts';
import type { Mark, Page } from '../../src/scene/scene.ts';
import type { BitmapSettings } from '../shared/raster/options.ts';
import { rasterize } from '../shared/raster/rasterize.ts';

/**
 * A page in at most 256 colours, among which are exactly those that it was drawn in.
 * @param clearColor becomes transparent wherever it shows
 */
export async function rasterizeToPalette(
  page: Page,
  settings: BitmapSettings,
  budget: Budget,
  clearColor?: Color,
): Promise<IndexedRaster> {
  const raster = await rasterize(page, settings, budget);
  if (settings.transparent || clearColor) makeClearOrOpaque(raster, clearColor);
  const inks = new Set([WHITE, ...page.marks.flatMap(colorsOf)]);
  return quantize(raster, new Set([...inks].map((color) => pixelOf(color))));
}

function colorsOf(mark: Mark): Color[] {
  if (mark.kind === 'image') return [];
  if (mark.kind === 'text') return [mark.color];
  return [mark.fill, mark.pattern?.color, mark.pen?.color].filter((color) => color !== undefined);
}

function pixelOf(color: Color, alpha = OPAQUE): Pixel {
  const { r, g, b } = toRgb(color);
  return packPixel(r, g, b, alpha);
}

/** A palette has no half tones of transparency, so smooth edges are blended with white. */
function makeClearOrOpaque(raster: Raster, clearColor: Color | undefined): void {
  const { buffer, byteOffset, byteLength } = raster.data;
  const view = new DataView(buffer, byteOffset, byteLength);
  const key = clearColor && pixelOf(clearColor);
  const clear = pixelOf(clearColor ?? WHITE, 0);
  forEachRun(raster, (pixel, start, end) => {
    const result = alphaOf(pixel) === 0 || pixel === key ? clear : overWhite(pixel);
    if (result === pixel) return;
    for (let at = start; at < end; at++) view.setUint32(at * BYTES_PER_PIXEL, result);
  });
}

function overWhite(pixel: Pixel): Pixel {
  const cover = alphaOf(pixel) / OPAQUE;
  const blend = (level: number): number => Math.round(level * cover + MAX_CHANNEL * (1 - cover));
  const { r, g, b } = rgbOf(pixel);
  return packPixel(blend(r), blend(g), blend(b));
}
