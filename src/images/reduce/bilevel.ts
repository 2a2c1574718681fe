import { luminance } from '../../model/color.ts';
import { BYTES_PER_PIXEL, grayPixel, type Raster } from '../raster.ts';
import type { IndexedRaster } from './indexed.ts';

const WHITE_LEVEL = 255;
const BLACK_LEVEL = 0;
const INK = 1;
/** Floyd and Steinberg's shares of a pixel's error, for its neighbours. */
const SHARES = { right: 7 / 16, belowLeft: 3 / 16, below: 5 / 16, belowRight: 1 / 16 };

/** An opaque picture in white (0) and black (1). Other colours are dithered. */
export function toBilevel({ width, height, data }: Raster): IndexedRaster {
  const indices = new Uint8Array(width * height);
  // Each row of errors has a spare place at both ends.
  let errors = new Float32Array(width + 2);
  let errorsBelow = new Float32Array(width + 2);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const level = levelAt(data, y * width + x);
      // Paper and black ink take no error, so that no specks stray from a shaded area.
      const isPure = level === WHITE_LEVEL || level === BLACK_LEVEL;
      const wanted = isPure ? level : level + (errors[x + 1] ?? 0);
      const isInk = wanted < WHITE_LEVEL / 2;
      if (isInk) indices[y * width + x] = INK;
      if (!isPure) spread(wanted - (isInk ? BLACK_LEVEL : WHITE_LEVEL), x + 1, errors, errorsBelow);
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
  return { width, height, palette: [grayPixel(WHITE_LEVEL), grayPixel(BLACK_LEVEL)], indices };
}

function levelAt(data: Uint8Array, pixel: number): number {
  const at = pixel * BYTES_PER_PIXEL;
  return Math.round(luminance({ r: data[at] ?? 0, g: data[at + 1] ?? 0, b: data[at + 2] ?? 0 }));
}

function spread(error: number, at: number, row: Float32Array, below: Float32Array): void {
  row[at + 1] = (row[at + 1] ?? 0) + error * SHARES.right;
  below[at - 1] = (below[at - 1] ?? 0) + error * SHARES.belowLeft;
  below[at] = (below[at] ?? 0) + error * SHARES.below;
  below[at + 1] = (below[at + 1] ?? 0) + error * SHARES.belowRight;
}
