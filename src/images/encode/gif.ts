import { alphaOf, OPAQUE } from '../raster.ts';
import type { IndexedRaster } from '../reduce/indexed.ts';

/** The header, the largest palette, and the blocks around the pixels. */
const ROOM_FOR_HEADERS = 1024;
/** At worst each pixel takes a code of 12 bits, and the codes are cut into blocks. */
const ROOM_FOR_A_PIXEL = 1.6;

export async function encodeGif(indexed: IndexedRaster): Promise<Uint8Array> {
  const { width, height, palette, indices } = indexed;
  const { default: omggif } = await import('omggif');
  // A colour table's length is a power of two, and at least 2.
  const length = 2 ** Math.max(Math.ceil(Math.log2(palette.length)), 1);
  const colors = Array.from({ length }, (_, place) => (palette[place] ?? 0) >>> 8);
  const clear = palette.findIndex((pixel) => alphaOf(pixel) !== OPAQUE);

  const room = new Uint8Array(ROOM_FOR_HEADERS + Math.ceil(indices.length * ROOM_FOR_A_PIXEL));
  const writer = new omggif.GifWriter(room, width, height, { palette: colors });
  // Declared as an array of numbers, but only ever indexed.
  const pixels = indices as unknown as number[];
  writer.addFrame(0, 0, width, height, pixels, clear < 0 ? {} : { transparent: clear });
  return room.slice(0, writer.end());
}
