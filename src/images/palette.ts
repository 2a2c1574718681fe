import { byteAt, joinBytes, uintBytes } from '../bytes.ts';
import { packPixel, type Pixel } from './raster.ts';

export const BYTES_PER_PALETTE_ENTRY = 3;

/** Reads `count` triples of red, green and blue. */
export function readPalette(bytes: Uint8Array, start: number, count: number): Pixel[] {
  return Array.from({ length: count }, (_, index) => {
    const entry = start + index * BYTES_PER_PALETTE_ENTRY;
    return packPixel(byteAt(bytes, entry), byteAt(bytes, entry + 1), byteAt(bytes, entry + 2));
  });
}

export function paletteBytes(palette: readonly Pixel[]): Uint8Array {
  return joinBytes(palette.map((pixel) => uintBytes(pixel >>> 8, BYTES_PER_PALETTE_ENTRY)));
}

/** Viewers show an index beyond the palette as black, and some writers rely on it. */
export function lookUp(palette: readonly Pixel[], index: number): Pixel {
  return palette[index] ?? packPixel(0, 0, 0);
}
