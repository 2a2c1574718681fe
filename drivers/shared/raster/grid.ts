import { FigconvertError } from '../../../src/diagnostics.ts';
import type { Matrix } from '../../../src/geometry/matrix.ts';
import type { Size } from '../../../src/images/raster.ts';
import { BP_PER_INCH } from '../../../src/model/units.ts';
import type { Page } from '../../../src/scene/scene.ts';
import type { SizeSettings } from './options.ts';

/** The pixels that cover a page. They start at its lower left corner, as an EPS file's box does. */
export interface PixelGrid extends Size {
  readonly dpi: number;
  readonly pixelsPerBp: number;
  /** From the page to pixels, whose y grows downwards. */
  readonly toPixels: Matrix;
}

/** xfig's screen. */
const DEFAULT_DPI = 80;
/** In pixels. So little overhang is a rounding error, and gets no row of its own. */
const NEGLIGIBLE = 0.001;

export const MAX_PIXELS = 100_000_000;
/** Some readers of PCX and GIF take a side for a signed 16-bit number. */
export const MAX_SIDE = 32_766;

export function pixelGrid(page: Page, settings: SizeSettings): PixelGrid {
  const dpi = resolution(page, settings);
  const pixelsPerBp = dpi / BP_PER_INCH;
  const pixels = (length: number): number =>
    Math.max(Math.ceil(length * pixelsPerBp - NEGLIGIBLE), 1);
  const [width, height] = [pixels(page.width), pixels(page.height)];
  const toPixels: Matrix = [pixelsPerBp, 0, 0, -pixelsPerBp, 0, height];
  return { width, height, dpi, pixelsPerBp, toPixels };
}

function resolution(page: Page, { dpi, width, height }: SizeSettings): number {
  if (width === undefined && height === undefined) return dpi ?? DEFAULT_DPI;
  if (dpi !== undefined) {
    const other = width === undefined ? '--height' : '--width';
    throw new FigconvertError(`--dpi and ${other} both set the number of pixels`, {
      hint: 'give only one of them',
    });
  }
  const fit = Math.min((width ?? Infinity) / page.width, (height ?? Infinity) / page.height);
  return fit * BP_PER_INCH;
}

/** To be called before any memory is taken for the pixels. */
export function checkPixelLimit({ width, height }: PixelGrid, settings: SizeSettings): void {
  if (width * height <= MAX_PIXELS && Math.max(width, height) <= MAX_SIDE) return;
  const limit =
    width * height > MAX_PIXELS ? `${MAX_PIXELS / 1e6} million in all` : `${MAX_SIDE} on a side`;
  const size = `${width} x ${height} pixels`;
  throw new FigconvertError(`the image would have ${size}; the limit is ${limit}`, {
    hint: `${remedy(settings)}, or convert to pdf or svg`,
  });
}

function remedy({ dpi, width, height }: SizeSettings): string {
  if (width !== undefined) return 'lower --width';
  if (height !== undefined) return 'lower --height';
  return dpi === undefined ? 'lower -m or -Z, set --width' : 'lower --dpi';
}
