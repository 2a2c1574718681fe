import { inflateSync } from 'node:zlib';
import { byteAt, reverseBits, signedByte } from '../../bytes.ts';
import { truncated, unsupported } from '../faults.ts';
import { decodeLzw } from '../lzw.ts';
import type { Directory } from './directory.ts';
import { decodeFax } from './fax.ts';
import type { Block, Layout } from './layout.ts';
import { restoreSamples } from './predictor.ts';

export const COMPRESSION = {
  none: 1,
  modifiedHuffman: 2,
  group3: 3,
  group4: 4,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
};

const FAX_COMPRESSIONS = [COMPRESSION.modifiedHuffman, COMPRESSION.group3, COMPRESSION.group4];
const OTHER_COMPRESSIONS = new Map([
  [6, 'old-style JPEG'],
  [32909, 'PixarLog'],
  [34661, 'JBIG'],
  [34712, 'JPEG 2000'],
  [34887, 'LERC'],
  [34925, 'LZMA'],
  [50000, 'Zstandard'],
  [50001, 'WebP'],
]);

const LOWEST_BIT_FIRST = 2;
const T4_TWO_DIMENSIONAL = 1;
/** Two bytes stand for a run of up to 128. */
const PACK_BITS_MAX_EXPANSION = 64;
const PACK_BITS_NO_OPERATION = -128;
const CHROMA_SAMPLES = 2;

/** Gives the block's rows of samples, highest bit and highest byte first. */
export function unpackBlock(block: Block, directory: Directory, layout: Layout): Uint8Array {
  const isReversed = directory.value('FillOrder', 1) === LOWEST_BIT_FIRST;
  const data = isReversed ? block.data.map(reverseBits) : block.data;
  const { rows } = block;
  const length = storedLength(rows, layout);
  const samples = decompress({ data, rows }, directory, layout).subarray(0, length);
  if (samples.length < length) throw truncated('tiff');

  if (isSubsampled(layout)) {
    if (directory.value('Predictor', 1) > 1) {
      throw unsupported('tiff', 'a predictor on subsampled colours');
    }
    return upsample(samples, rows, layout);
  }
  restoreSamples(samples, directory, layout);
  return samples;
}

const isSubsampled = ({ subsampling: { across, down } }: Layout): boolean => across * down > 1;

function storedLength(rows: number, layout: Layout): number {
  return isSubsampled(layout) ? subsampledLength(rows, layout) : rows * layout.rowLength;
}

/** A unit holds the luma of each pixel in a small rectangle, and then the Cb and Cr that they share. */
function subsampledLength(rows: number, { blockWidth, subsampling }: Layout): number {
  const { across, down } = subsampling;
  return Math.ceil(blockWidth / across) * Math.ceil(rows / down) * (across * down + CHROMA_SAMPLES);
}

/** From such units to three samples for each pixel. */
function upsample(
  units: Uint8Array,
  rows: number,
  { blockWidth, subsampling }: Layout,
): Uint8Array {
  const { across, down } = subsampling;
  const lumas = across * down;
  const unitsAcross = Math.ceil(blockWidth / across);
  const samples = new Uint8Array(rows * blockWidth * (1 + CHROMA_SAMPLES));
  let written = 0;
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < blockWidth; x++) {
      const unit = Math.floor(y / down) * unitsAcross + Math.floor(x / across);
      const start = unit * (lumas + CHROMA_SAMPLES);
      samples[written++] = byteAt(units, start + (y % down) * across + (x % across));
      samples[written++] = byteAt(units, start + lumas);
      samples[written++] = byteAt(units, start + lumas + 1);
    }
  }
  return samples;
}

/** Never returns a view of the file, as the samples are then changed in place. */
function decompress({ data, rows }: Block, directory: Directory, layout: Layout): Uint8Array {
  const { blockWidth, blockHeight } = layout;
  const length = storedLength(rows, layout);
  const compression = directory.value('Compression', COMPRESSION.none);
  if (FAX_COMPRESSIONS.includes(compression) && layout.interleavedSamples > 1) {
    throw unsupported('tiff', 'fax compression of several samples to a pixel');
  }
  switch (compression) {
    case COMPRESSION.none:
      return new Uint8Array(data);
    case COMPRESSION.packBits:
      return decodePackBits(data, length);
    case COMPRESSION.lzw:
      return decodeLzw(data, length, {
        format: 'tiff',
        isLikeGif: isEarlyLzw(data),
        literalBits: 8,
      });
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      // Some writers pad the last strip.
      return inflateSync(data, { maxOutputLength: storedLength(blockHeight, layout) });
    case COMPRESSION.modifiedHuffman:
      return decodeFax(data, blockWidth, rows, 'modified-huffman');
    case COMPRESSION.group3: {
      const isMixed = (directory.value('T4Options', 0) & T4_TWO_DIMENSIONAL) !== 0;
      return decodeFax(data, blockWidth, rows, isMixed ? 'group3-2d' : 'group3-1d');
    }
    case COMPRESSION.group4:
      return decodeFax(data, blockWidth, rows, 'group4');
    default: {
      const name = OTHER_COMPRESSIONS.get(compression);
      throw unsupported('tiff', name ? `${name} compression` : `compression scheme ${compression}`);
    }
  }
}

/** The data starts with the clear code, 256 in nine bits, which shows the order of the bits. */
function isEarlyLzw([first, second = 0]: Uint8Array): boolean {
  return first === 0 && second % 2 === 1;
}

function decodePackBits(input: Uint8Array, length: number): Uint8Array {
  if (length > input.length * PACK_BITS_MAX_EXPANSION) throw truncated('tiff');
  const output = new Uint8Array(length);
  let offset = 0;
  let written = 0;
  while (written < length) {
    const control = signedByte(byteAt(input, offset++));
    if (control >= 0) {
      const literal = input.subarray(offset, offset + Math.min(control + 1, length - written));
      output.set(literal, written);
      written += literal.length;
      offset += control + 1;
    } else if (control !== PACK_BITS_NO_OPERATION) {
      const end = Math.min(written + 1 - control, length);
      output.fill(byteAt(input, offset++), written, end);
      written = end;
    }
  }
  return output;
}
