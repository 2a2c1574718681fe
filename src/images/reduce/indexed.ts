import { forEachRun, type Pixel, type Raster, type Size } from '../raster.ts';

/** A picture whose pixels are places in a palette. */
export interface IndexedRaster extends Size {
  readonly palette: readonly Pixel[];
  /** One byte for each pixel, top row first. */
  readonly indices: Uint8Array;
}

export const MAX_PALETTE_SIZE = 256;

/**
 * The very same picture, or undefined if it has more colours than a palette holds.
 * @param change gives the colour that is to stand for each, and is asked only once
 */
export function indexExactly(
  raster: Raster,
  change = (pixel: Pixel) => pixel,
): IndexedRaster | undefined {
  const { width, height } = raster;
  const palette: Pixel[] = [];
  const places = new Map<Pixel, number>();
  const indices = new Uint8Array(width * height);
  const fits = forEachRun(raster, (pixel, start, end) => {
    let place = places.get(pixel);
    if (place === undefined) {
      const color = change(pixel);
      if (!palette.includes(color)) palette.push(color);
      place = palette.indexOf(color);
      places.set(pixel, place);
    }
    // Most runs are a single pixel of an edge, for which `fill` is slow.
    if (end - start === 1) indices[start] = place;
    else indices.fill(place, start, end);
    return place < MAX_PALETTE_SIZE;
  });
  return fits ? { width, height, palette, indices } : undefined;
}
