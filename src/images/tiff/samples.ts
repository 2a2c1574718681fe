import { readSample, readUint, viewOf } from '../../bytes.ts';
import { unsupported } from '../faults.ts';
import type { Directory } from './directory.ts';

/** How samples are stored, and how they become levels from 0 to `maximum`. */
export interface SampleFormat {
  readonly maximum: number;
  read(rows: Uint8Array, rowStart: number, index: number): number;
}

const FORMAT = { unsigned: 1, floatingPoint: 3, unspecified: 4 };
const MAX_INTEGER_BITS = 32;
const FLOAT_LEVELS = 0xffff;
/** IEEE 754's binary16: a sign, a biased exponent and a fraction. */
const HALF = { exponentBits: 5, fractionBits: 10, bias: 15 };

const FLOAT_READERS = new Map<number, (bytes: Uint8Array, offset: number) => number>([
  [16, (bytes, offset) => halfFloat(readUint(bytes, offset, 2))],
  [32, (bytes, offset) => viewOf(bytes).getFloat32(offset)],
  [64, (bytes, offset) => viewOf(bytes).getFloat64(offset)],
]);

export function readSampleFormat(directory: Directory, bits: number): SampleFormat {
  const format = directory.value('SampleFormat', FORMAT.unsigned);
  if (format === FORMAT.floatingPoint) return floats(bits);
  // Programs disagree on which signed value is black.
  if (format !== FORMAT.unsigned && format !== FORMAT.unspecified) {
    throw unsupported('tiff', 'signed or complex samples');
  }
  if (bits > MAX_INTEGER_BITS) throw unsupported('tiff', `${bits}-bit samples`);
  return {
    maximum: 2 ** bits - 1,
    read: (rows, rowStart, index) => readSample(rows, rowStart, index, bits),
  };
}

/** From 0 to 1. Anything beyond is cut off. */
function floats(bits: number): SampleFormat {
  const readFloat = FLOAT_READERS.get(bits);
  if (!readFloat) throw unsupported('tiff', `${bits}-bit floating-point samples`);
  return {
    maximum: FLOAT_LEVELS,
    read(rows, rowStart, index) {
      const value = readFloat(rows, rowStart + (index * bits) / 8);
      return value > 0 ? Math.round(Math.min(value, 1) * FLOAT_LEVELS) : 0;
    },
  };
}

function halfFloat(code: number): number {
  const { exponentBits, fractionBits, bias } = HALF;
  const sign = code >> (exponentBits + fractionBits) === 0 ? 1 : -1;
  const exponent = (code >> fractionBits) % 2 ** exponentBits;
  const fraction = (code / 2 ** fractionBits) % 1;
  const size =
    exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias);
  return sign * size;
}
