import { viewOf } from '../bytes.ts';
import { BYTES_PER_PIXEL, type Pixel, type Raster } from '../raster.ts';

/**
 * Visits each stretch of equal pixels, in reading order, until `visit` returns false. Drawings are
 * mostly flat colour, so this is far less work than a visit to each pixel.
 * @returns whether it reached the end
 */
export function everyRun(
  { width, height, data }: Raster,
  visit: (pixel: Pixel, start: number, end: number) => boolean,
): boolean {
  const view = viewOf(data);
  const count = width * height;
  let start = 0;
  while (start < count) {
    // Signed, because the engine compares those without boxing them.
    const pixel = view.getInt32(start * BYTES_PER_PIXEL);
    let end = start + 1;
    while (end < count && view.getInt32(end * BYTES_PER_PIXEL) === pixel) end++;
    if (!visit(pixel >>> 0, start, end)) return false;
    start = end;
  }
  return true;
}

export function forEachRun(
  raster: Raster,
  visit: (pixel: Pixel, start: number, end: number) => void,
): void {
  everyRun(raster, (pixel, start, end) => {
    visit(pixel, start, end);
    return true;
  });
}

/** Changes the picture in place. */
export function recolor(raster: Raster, change: (pixel: Pixel) => Pixel): void {
  const view = viewOf(raster.data);
  forEachRun(raster, (pixel, start, end) => {
    const changed = change(pixel);
    if (changed === pixel) return;
    for (let at = start; at < end; at++) view.setUint32(at * BYTES_PER_PIXEL, changed);
  });
}
