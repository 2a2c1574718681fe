import { packedLength } from '../../bytes.ts';
import { BYTES_PER_PIXEL, type Raster } from '../raster.ts';
import type { IndexedRaster } from '../reduce/indexed.ts';

/** Samples as most formats store them: row after row from the top, each padded to a whole byte. */
export interface Rows {
  readonly bytes: Uint8Array;
  readonly rowLength: number;
}

export const RGB_SAMPLES = 3;

export function splitRows({ bytes, rowLength }: Rows): Uint8Array[] {
  return Array.from({ length: bytes.length / rowLength }, (_, y) =>
    bytes.subarray(y * rowLength, (y + 1) * rowLength),
  );
}

export function rgbaRows({ width, data }: Raster): Rows {
  return { bytes: data, rowLength: width * BYTES_PER_PIXEL };
}

export function rgbRows({ width, height, data }: Raster): Rows {
  const bytes = new Uint8Array(width * height * RGB_SAMPLES);
  for (let from = 0, to = 0; to < bytes.length; from += BYTES_PER_PIXEL, to += RGB_SAMPLES) {
    bytes[to] = data[from] ?? 0;
    bytes[to + 1] = data[from + 1] ?? 0;
    bytes[to + 2] = data[from + 2] ?? 0;
  }
  return { bytes, rowLength: width * RGB_SAMPLES };
}

/** The first pixel of a byte is in its highest bits. */
export function indexRows({ width, height, indices }: IndexedRaster, bits: 1 | 4 | 8): Rows {
  if (bits === 8) return { bytes: indices, rowLength: width };
  const rowLength = packedLength(width, bits);
  const bytes = new Uint8Array(rowLength * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const index = indices[y * width + x];
      if (!index) continue;
      const at = y * rowLength + ((x * bits) >> 3);
      bytes[at] = (bytes[at] ?? 0) | (index << (8 - bits - ((x * bits) % 8)));
    }
  }
  return { bytes, rowLength };
}

/** How often the byte at `start` occurs there in a row, up to `most` times. */
export function repeatsAt(row: Uint8Array, start: number, most: number): number {
  let count = 1;
  while (count < most && row[start + count] === row[start]) count++;
  return count;
}
