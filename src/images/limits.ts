import type { Meter } from '../geometry/meter.ts';
import { damaged } from './faults.ts';
import type { BitmapFormat } from './image.ts';
import { ImageError } from './raster.ts';

export const MAX_PICTURE_PIXELS = 100_000_000;

/** Room for the largest picture at four bytes a pixel. */
export const MAX_UNPACKED_BYTES = 500_000_000;

const BYTES_PER_MEGABYTE = 1_000_000;

/** A raster, and the samples that a driver makes of it. */
const BYTES_PER_USED_PIXEL = 8;

/**
 * To be called with the size that a header states, before anything is allocated for it.
 * @param meter is told of the bytes that the pixels will take
 */
export function checkSize(
  format: BitmapFormat,
  width: number,
  height: number,
  meter?: Meter,
): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw damaged(format, 'it has no valid width and height');
  }
  if (width * height > MAX_PICTURE_PIXELS) {
    const limit = `${MAX_PICTURE_PIXELS / 1e6} million`;
    throw new ImageError(`the picture has ${width} x ${height} pixels; the limit is ${limit}`);
  }
  meter?.(width * height * BYTES_PER_USED_PIXEL);
}

export function checkUnpackedLength(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) throw unpacksTooLarge();
}

export function unpacksTooLarge(): ImageError {
  const megabytes = MAX_UNPACKED_BYTES / BYTES_PER_MEGABYTE;
  return new ImageError(`the picture unpacks to more than ${megabytes} MB`);
}
