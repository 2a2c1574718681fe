import { platform } from '#platform';
import { byteAt, reverseBits, signedByte } from '../../bytes.ts';
import { truncated, unsupported } from '../faults.ts';
import { decodeLzw } from '../lzw.ts';
import { COMPRESSION, type Directory } from './directory.ts';
import { decodeFax } from './fax.ts';
import type { Block, Layout, Subsampling } from './layout.ts';
import { restoreSamples } from './predictor.ts';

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

  if (layout.subsampling) {
    if (directory.value('Predictor', 1) > 1) {
      throw unsupported('tiff', 'a predictor on subsampled colours');
    }
    return upsample(samples, rows, layout.blockWidth, layout.subsampling);
  }
  restoreSamples(samples, directory, layout);
  return samples;
}

/** Subsampled colours come in units: the luma of each pixel in a small rectangle, then its Cb and Cr. */
function storedLength(rows: number, { rowLength, blockWidth, subsampling }: Layout): number {
  if (!subsampling) return rows * rowLength;
  const { across, down } = subsampling;
  return Math.ceil(blockWidth / across) * Math.ceil(rows / down) * (across * down + CHROMA_SAMPLES);
}

/** From such units to three samples for each pixel. */
function upsample(units: Uint8Array, rows: number, blockWidth: number, unitSize: Subsampling) {
  const { across, down } = unitSize;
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
  const { blockWidth, blockHeight, interleavedSamples } = layout;
  const length = storedLength(rows, layout);
  const compression = directory.value('Compression', COMPRESSION.none);
  switch (compression) {
    case COMPRESSION.none:
      return new Uint8Array(data);
    case COMPRESSION.packBits:
      return decodePackBits(data, length);
    case COMPRESSION.lzw:
      return decodeLzw(data, length, 'tiff');
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      // Some writers pad the last strip.
      return platform.zlib.inflate(data, {
        format: 'zlib',
        maxLength: storedLength(blockHeight, layout),
      });
    case COMPRESSION.modifiedHuffman:
    case COMPRESSION.group3:
    case COMPRESSION.group4:
      if (interleavedSamples === 1) return decodeFax({ data, rows }, blockWidth, directory);
      throw unsupported('tiff', 'fax compression of several samples to a pixel');
    default: {
      const name = OTHER_COMPRESSIONS.get(compression);
      throw unsupported('tiff', name ? `${name} compression` : `compression scheme ${compression}`);
    }
  }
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
