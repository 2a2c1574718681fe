import { forEachRun, type Pixel, type Raster } from '../raster.ts';

/** A picture whose pixels are places in a palette. */
export interface IndexedRaster {
  readonly width: number;
  readonly height: number;
  readonly palette: readonly Pixel[];
  /** One byte for each pixel, top row first. */
  readonly indices: Uint8Array;
}

export const MAX_PALETTE_SIZE = 256;

/** The very same picture, or undefined if it has more colours than a palette holds. */
export function indexExactly(raster: Raster): IndexedRaster | undefined {
  const { width, height } = raster;
  const places = new Map<Pixel, number>();
  const indices = new Uint8Array(width * height);
  const fits = forEachRun(raster, (pixel, start, end) => {
    let place = places.get(pixel);
    if (place === undefined) {
      place = places.size;
      places.set(pixel, place);
    }
    indices.fill(place, start, end);
    return place < MAX_PALETTE_SIZE;
  });
  return fits ? { width, height, palette: [...places.keys()], indices } : undefined;
}
