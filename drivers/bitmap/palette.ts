import type { Budget } from '../../src/budget.ts';
import {
  alphaOf,
  OPAQUE,
  packPixel,
  type Pixel,
  pixelOf,
  type Raster,
  recolor,
  rgbOf,
} from '../../src/images/raster.ts';
import { type IndexedRaster, indexExactly } from '../../src/images/reduce/indexed.ts';
import { quantize } from '../../src/images/reduce/quantize.ts';
import { type Color, MAX_CHANNEL, toRgb, WHITE } from '../../src/model/color.ts';
import type { Mark, Page } from '../../src/scene/scene.ts';
import type { BitmapSettings } from '../shared/raster/options.ts';
import { rasterize } from '../shared/raster/rasterize.ts';

/** Of 255. Rounding to its multiples moves a level by at most 2, and leaves 52 of them. */
const SHADE_STEP = 5;

/**
 * A page's pixels with fewer shades on smooth edges, which take most of the bytes of a PNG. The colours
 * that it was drawn in stay exact, and so does all of a page that has a picture.
 */
export function withFewerShades(raster: Raster, page: Page): Raster | IndexedRaster {
  if (page.marks.some(({ kind }) => kind === 'image')) return raster;
  const inks = inksOf(page);
  const shadeOf = (pixel: Pixel): Pixel => (inks.has(pixel) ? pixel : nearestShade(pixel));
  return indexExactly(raster, shadeOf) ?? recolor(raster, shadeOf);
}

function nearestShade(pixel: Pixel): Pixel {
  const { r, g, b } = rgbOf(pixel);
  return packPixel(roundLevel(r), roundLevel(g), roundLevel(b), roundLevel(alphaOf(pixel)));
}

const roundLevel = (level: number): number => Math.round(level / SHADE_STEP) * SHADE_STEP;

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
  return quantize(raster, inksOf(page));
}

function inksOf({ background = WHITE, marks }: Page): Set<Pixel> {
  const colors = new Set([WHITE, background, ...marks.flatMap(colorsOf)]);
  return new Set([...colors].map((color) => pixelOf(toRgb(color))));
}

function colorsOf(mark: Mark): Color[] {
  if (mark.kind === 'image') return [];
  if (mark.kind === 'text') return [mark.color];
  return [mark.fill, mark.pattern?.color, mark.pen?.color].filter((color) => color !== undefined);
}

/** A palette has no half tones of transparency, so smooth edges are blended with white. */
function makeClearOrOpaque(raster: Raster, clearColor: Color | undefined): void {
  const key = clearColor && pixelOf(toRgb(clearColor));
  const clear = pixelOf(toRgb(clearColor ?? WHITE), 0);
  recolor(raster, (pixel) => (alphaOf(pixel) === 0 || pixel === key ? clear : overWhite(pixel)));
}

function overWhite(pixel: Pixel): Pixel {
  const cover = alphaOf(pixel) / OPAQUE;
  const blend = (level: number): number => Math.round(level * cover + MAX_CHANNEL * (1 - cover));
  const { r, g, b } = rgbOf(pixel);
  return packPixel(blend(r), blend(g), blend(b));
}
