import { viewOf } from '../bytes.ts';
import type { Rgb } from '../model/color.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Raster extends Size {
  /** RGBA, top row first, not premultiplied. */
  data: Uint8Array;
}

/** A picture is unknown, damaged or too large. The message is a clause, fit to follow a name. */
export class ImageError extends Error {
  override readonly name = 'ImageError';
}

/** One pixel, packed as 0xRRGGBBAA. */
export type Pixel = number;

export const BYTES_PER_PIXEL = 4;
export const OPAQUE = 255;
export const TRANSPARENT_PIXEL: Pixel = 0;

const ALPHA_OFFSET = 3;

export function hasTransparency({ data }: Raster): boolean {
  for (let offset = ALPHA_OFFSET; offset < data.length; offset += BYTES_PER_PIXEL) {
    if (data[offset] !== OPAQUE) return true;
  }
  return false;
}

/** Each channel runs from 0 to 255. */
export function packPixel(red: number, green: number, blue: number, alpha = OPAQUE): Pixel {
  return ((red << 24) | (green << 16) | (blue << 8) | alpha) >>> 0;
}

export function pixelOf({ r, g, b }: Rgb, alpha = OPAQUE): Pixel {
  return packPixel(Math.round(r), Math.round(g), Math.round(b), alpha);
}

export function rgbOf(pixel: Pixel): Rgb {
  return { r: pixel >>> 24, g: (pixel >>> 16) & 0xff, b: (pixel >>> 8) & 0xff };
}

export const alphaOf = (pixel: Pixel): number => pixel & 0xff;

export function grayPixel(level: number, alpha = OPAQUE): Pixel {
  return packPixel(level, level, level, alpha);
}

/** Asks for each pixel once, in reading order. */
export function paintRaster(
  width: number,
  height: number,
  pixelAt: (x: number, y: number) => Pixel,
): Raster {
  const data = new Uint8Array(width * height * BYTES_PER_PIXEL);
  const view = viewOf(data);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      view.setUint32((y * width + x) * BYTES_PER_PIXEL, pixelAt(x, y));
    }
  }
  return { width, height, data };
}

/**
 * Visits each stretch of equal pixels, in reading order, until `visit` returns false. Drawings are
 * mostly flat colour, so this is far less work than a visit to each pixel.
 * @returns whether it reached the end
 */
export function forEachRun(
  { width, height, data }: Raster,
  visit: (pixel: Pixel, start: number, end: number) => unknown,
): boolean {
  const view = viewOf(data);
  const count = width * height;
  let start = 0;
  while (start < count) {
    // Signed, because the engine compares those without boxing them.
    const pixel = view.getInt32(start * BYTES_PER_PIXEL);
    let end = start + 1;
    while (end < count && view.getInt32(end * BYTES_PER_PIXEL) === pixel) end++;
    if (visit(pixel >>> 0, start, end) === false) return false;
    start = end;
  }
  return true;
}

/** Changes the picture in place. */
export function recolor(raster: Raster, change: (pixel: Pixel) => Pixel): Raster {
  const view = viewOf(raster.data);
  forEachRun(raster, (pixel, start, end) => {
    const changed = change(pixel);
    if (changed === pixel) return;
    for (let at = start; at < end; at++) view.setUint32(at * BYTES_PER_PIXEL, changed);
  });
  return raster;
}
