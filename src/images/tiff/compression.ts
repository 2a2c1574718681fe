import { inflateSync } from 'node:zlib';
import { truncated, unsupported } from '../faults.ts';
import { decodeLzw } from '../lzw.ts';
import type { Directory } from './directory.ts';
import { decodeFax } from './fax.ts';
import type { Block, Layout } from './layout.ts';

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

const LOWEST_BIT_FIRST = 2;
const T4_TWO_DIMENSIONAL = 1;
const HORIZONTAL_PREDICTOR = 2;
/** Two bytes stand for a run of up to 128. */
const PACK_BITS_MAX_EXPANSION = 64;
const PACK_BITS_NO_OPERATION = -128;

/** Gives the block's rows of samples, highest bit and highest byte first. */
export function unpackBlock(block: Block, directory: Directory, layout: Layout): Buffer {
  const isReversed = directory.value('FillOrder', 1) === LOWEST_BIT_FIRST;
  const data = isReversed ? Buffer.from(block.data.map(reverseBits)) : block.data;
  const length = block.rows * layout.rowLength;
  const samples = decompress({ ...block, data }, directory, layout).subarray(0, length);
  if (samples.length < length) throw truncated('tiff');

  if (layout.bitsPerSample === 16 && directory.isLittleEndian) samples.swap16();
  if (directory.value('Predictor', 1) === HORIZONTAL_PREDICTOR) addUpDifferences(samples, layout);
  return samples;
}

/** Never returns a view of the file, as the samples are then changed in place. */
function decompress({ data, rows }: Block, directory: Directory, layout: Layout): Buffer {
  const { rowLength, blockWidth, blockHeight } = layout;
  const compression = directory.value('Compression', COMPRESSION.none);
  switch (compression) {
    case COMPRESSION.none:
      return Buffer.from(data);
    case COMPRESSION.packBits:
      return decodePackBits(data, rows * rowLength);
    case COMPRESSION.lzw:
      return decodeLzw(data, rows * rowLength, { format: 'tiff', literalBits: 8 });
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      // Some writers pad the last strip.
      return inflateSync(data, { maxOutputLength: blockHeight * rowLength });
    case COMPRESSION.modifiedHuffman:
      return decodeFax(data, blockWidth, rows, 'modified-huffman');
    case COMPRESSION.group3: {
      const isMixed = (directory.value('T4Options', 0) & T4_TWO_DIMENSIONAL) !== 0;
      return decodeFax(data, blockWidth, rows, isMixed ? 'group3-2d' : 'group3-1d');
    }
    case COMPRESSION.group4:
      return decodeFax(data, blockWidth, rows, 'group4');
    default:
      throw unsupported('tiff', `compression scheme ${compression}`);
  }
}

function decodePackBits(input: Buffer, length: number): Buffer {
  if (length > input.length * PACK_BITS_MAX_EXPANSION) throw truncated('tiff');
  const output = Buffer.alloc(length);
  let offset = 0;
  let written = 0;
  while (written < length) {
    const control = input.readInt8(offset++);
    if (control >= 0) {
      const end = offset + control + 1;
      written += input.copy(output, written, offset, end);
      offset = end;
    } else if (control !== PACK_BITS_NO_OPERATION) {
      const end = Math.min(written + 1 - control, length);
      output.fill(input.readUInt8(offset++), written, end);
      written = end;
    }
  }
  return output;
}

/** The predictor stores each sample as its difference from the pixel on the left. */
function addUpDifferences(samples: Buffer, layout: Layout): void {
  const { bitsPerSample, interleavedSamples, rowLength } = layout;
  if (bitsPerSample < 8) throw unsupported('tiff', `a predictor on ${bitsPerSample}-bit samples`);
  const size = bitsPerSample / 8;
  const pixelLength = size * interleavedSamples;
  const mask = (1 << bitsPerSample) - 1;
  for (let row = 0; row < samples.length; row += rowLength) {
    for (let offset = row + pixelLength; offset < row + rowLength; offset += size) {
      const sum = samples.readUIntBE(offset, size) + samples.readUIntBE(offset - pixelLength, size);
      samples.writeUIntBE(sum & mask, offset, size);
    }
  }
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}
