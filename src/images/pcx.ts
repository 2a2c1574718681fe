import type { Meter } from '../geometry/meter.ts';
import { byteAt, packedLength, readSample, readUint, scaleToByte } from '../bytes.ts';
import { damaged, truncated, unsupported } from './faults.ts';
import { checkSize, checkUnpackedLength } from './limits.ts';
import { BYTES_PER_PALETTE_ENTRY, lookUp, readPalette } from './palette.ts';
import { grayPixel, OPAQUE, packPixel, paintRaster, type Pixel, type Raster } from './raster.ts';

export const HEADER_LENGTH = 128;
export const FIELD = {
  encoding: 2,
  bitsPerSample: 3,
  left: 4,
  top: 6,
  right: 8,
  bottom: 10,
  dpiAcross: 12,
  dpiDown: 14,
  palette: 16,
  planes: 65,
  planeLength: 66,
  paletteKind: 68,
};

/** A byte with its two highest bits set counts the repeats of the next. */
export const RUN_FLAG = 0xc0;
export const MAX_RUN = 63;

export const END_PALETTE_MARK = 0x0c;
export const END_PALETTE_SIZE = 256;
const HEADER_PALETTE_BITS = 4;

export function decodePcx(bytes: Uint8Array, meter?: Meter): Raster {
  if (bytes.length < HEADER_LENGTH) throw truncated('pcx');
  const word = (field: number) => readUint(bytes, field, 2, 'little');
  const width = word(FIELD.right) - word(FIELD.left) + 1;
  const height = word(FIELD.bottom) - word(FIELD.top) + 1;
  checkSize('pcx', width, height, meter);

  const bits = byteAt(bytes, FIELD.bitsPerSample);
  const planes = byteAt(bytes, FIELD.planes);
  const isTrueColor = bits === 8 && (planes === 3 || planes === 4);
  const hasEndPalette = bits === 8 && planes === 1;
  const hasHeaderPalette = planes > 0 && bits * planes <= HEADER_PALETTE_BITS;
  if (!isTrueColor && !hasEndPalette && !hasHeaderPalette) {
    throw unsupported('pcx', `${planes} planes of ${bits} bits`);
  }
  const planeLength = word(FIELD.planeLength);
  if (planeLength < packedLength(width, bits)) throw damaged('pcx', 'its rows are too short');

  const { samples, rest } = readBody(bytes, planeLength * planes * height);
  const sampleAt = (x: number, y: number, plane: number) =>
    readSample(samples, (y * planes + plane) * planeLength, x, bits);

  if (isTrueColor) {
    return paintRaster(width, height, (x, y) => {
      const alpha = planes === 4 ? sampleAt(x, y, 3) : OPAQUE;
      return packPixel(sampleAt(x, y, 0), sampleAt(x, y, 1), sampleAt(x, y, 2), alpha);
    });
  }
  const palette = hasEndPalette ? endPalette(rest) : headerPalette(bytes, 1 << (bits * planes));
  return paintRaster(width, height, (x, y) => {
    let index = 0;
    for (let plane = 0; plane < planes; plane++) index |= sampleAt(x, y, plane) << (plane * bits);
    return lookUp(palette, index);
  });
}

function readBody(bytes: Uint8Array, length: number): { samples: Uint8Array; rest: Uint8Array } {
  const body = bytes.subarray(HEADER_LENGTH);
  const isRunLengthCoded = byteAt(bytes, FIELD.encoding) !== 0;
  const mostPossible = isRunLengthCoded ? Math.ceil(body.length / 2) * MAX_RUN : body.length;
  if (length > mostPossible) throw truncated('pcx');
  checkUnpackedLength(length);
  if (!isRunLengthCoded) return { samples: body, rest: body.subarray(length) };

  // Runs may cross the ends of rows, so the body is decoded as a whole.
  const samples = new Uint8Array(length);
  let offset = 0;
  let written = 0;
  while (written < length) {
    const byte = byteAt(body, offset++);
    if (byte < RUN_FLAG) {
      samples[written++] = byte;
    } else {
      const end = Math.min(written + byte - RUN_FLAG, length);
      samples.fill(byteAt(body, offset++), written, end);
      written = end;
    }
  }
  return { samples, rest: body.subarray(offset) };
}

/** Writers of black-and-white pictures often leave the palette blank. */
function headerPalette(bytes: Uint8Array, size: number): Pixel[] {
  const palette = readPalette(bytes, FIELD.palette, size);
  return new Set(palette).size > 1 ? palette : grayRamp(size);
}

/** The palette of 256 colours ends the file. A grey picture may have none. */
function endPalette(rest: Uint8Array): Pixel[] {
  if (rest.length === 0) return grayRamp(END_PALETTE_SIZE);
  const length = 1 + END_PALETTE_SIZE * BYTES_PER_PALETTE_ENTRY;
  const mark = [rest.length - length, 0].find((offset) => rest[offset] === END_PALETTE_MARK);
  if (mark === undefined) throw damaged('pcx', 'its palette is missing');
  return readPalette(rest, mark + 1, END_PALETTE_SIZE);
}

function grayRamp(size: number): Pixel[] {
  return Array.from({ length: size }, (_, index) => grayPixel(scaleToByte(index, size - 1)));
}
