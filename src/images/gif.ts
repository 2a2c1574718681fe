import type { Frame } from 'omggif';
import type { Meter } from '../geometry/meter.ts';
import { byteAt, joinBytes } from '../bytes.ts';
import { damaged, truncated } from './faults.ts';
import { checkSize } from './limits.ts';
import { decodeLzw } from './lzw.ts';
import { lookUp, readPalette } from './palette.ts';
import { paintRaster, type Pixel, type Raster, TRANSPARENT_PIXEL } from './raster.ts';

const TRAILER = 0x3b;
const MIN_LITERAL_BITS = 2;
const MAX_LITERAL_BITS = 8;

const SINGLE_PASS = [{ top: 0, step: 1 }];
const INTERLACE_PASSES = [
  { top: 0, step: 8 },
  { top: 4, step: 8 },
  { top: 2, step: 4 },
  { top: 1, step: 2 },
];

/**
 * Gives the first frame. omggif only finds it: its own pixel decoder prints to standard output
 * and can loop for ever on damaged data.
 */
export async function decodeGif(bytes: Uint8Array, meter?: Meter): Promise<Raster> {
  const { screen, frame } = await findFirstFrame(bytes);
  // Some writers leave the screen too small for the frame, or at zero.
  const width = Math.max(screen.width, frame.x + frame.width);
  const height = Math.max(screen.height, frame.y + frame.height);
  checkSize('gif', frame.width, frame.height);
  checkSize('gif', width, height, meter);

  const palette = paletteOf(bytes, frame);
  const rows = readRows(bytes, frame);
  return paintRaster(width, height, (x, y) => {
    const index = rows[y - frame.y]?.[x - frame.x];
    return index === undefined ? TRANSPARENT_PIXEL : lookUp(palette, index);
  });
}

async function findFirstFrame(bytes: Uint8Array) {
  const { default: omggif } = await import('omggif');
  try {
    const reader = new omggif.GifReader(bytes);
    return { screen: { width: reader.width, height: reader.height }, frame: reader.frameInfo(0) };
  } catch (error) {
    throw bytes.at(-1) === TRAILER ? error : truncated('gif');
  }
}

function paletteOf(bytes: Uint8Array, frame: Frame): Pixel[] {
  if (frame.palette_offset === null || frame.palette_size === null) {
    throw damaged('gif', 'it has no palette');
  }
  const palette = readPalette(bytes, frame.palette_offset, frame.palette_size);
  if (frame.transparent_index !== null) palette[frame.transparent_index] = TRANSPARENT_PIXEL;
  return palette;
}

/** The palette indices of each row, top row first. */
function readRows(bytes: Uint8Array, frame: Frame): Uint8Array[] {
  const literalBits = byteAt(bytes, frame.data_offset);
  if (literalBits < MIN_LITERAL_BITS || literalBits > MAX_LITERAL_BITS) {
    throw damaged('gif', `its LZW code size is ${literalBits}`);
  }
  const codes = joinSubBlocks(bytes, frame.data_offset + 1);
  const indices = decodeLzw(codes, frame.width * frame.height, 'gif', literalBits);

  const rows = new Array<Uint8Array>(frame.height);
  let start = 0;
  for (const { top, step } of frame.interlaced ? INTERLACE_PASSES : SINGLE_PASS) {
    for (let y = top; y < frame.height; y += step) {
      rows[y] = indices.subarray(start, start + frame.width);
      start += frame.width;
    }
  }
  return rows;
}

/** Each sub-block starts with its length; an empty one ends the series. */
function joinSubBlocks(bytes: Uint8Array, start: number): Uint8Array {
  const blocks = [];
  let offset = start;
  while (byteAt(bytes, offset) > 0) {
    const end = offset + 1 + byteAt(bytes, offset);
    blocks.push(bytes.subarray(offset + 1, end));
    offset = end;
  }
  return joinBytes(blocks);
}
