import type { Meter } from '../../geometry/meter.ts';
import { packedLength } from '../../bytes.ts';
import { damaged, truncated, unsupported } from '../faults.ts';
import { checkSize, checkUnpackedLength } from '../limits.ts';
import { type Directory, PHOTOMETRIC } from './directory.ts';

/** How the samples are cut into blocks: tiles, or strips, which are tiles of the full width. */
export type Layout = ReturnType<typeof readLayout>;
export type Subsampling = Record<'across' | 'down', number>;

/** A strip or tile as it is stored. */
export interface Block {
  data: Uint8Array;
  rows: number;
}

const SUBSAMPLING_FACTORS = [1, 2, 4];
const SEPARATE_PLANES = 2;

export function readLayout(directory: Directory, meter?: Meter) {
  const width = directory.value('ImageWidth');
  const height = directory.value('ImageLength');
  checkSize('tiff', width, height, meter);

  const isTiled = directory.has('TileWidth');
  const blockWidth = isTiled ? directory.value('TileWidth') : width;
  const blockHeight = isTiled
    ? directory.value('TileLength')
    : Math.min(directory.value('RowsPerStrip', height), height);
  checkSize('tiff', blockWidth, blockHeight);

  const bitsPerSample = readBitsPerSample(directory);
  const samplesPerPixel = directory.value('SamplesPerPixel', 1);
  if (samplesPerPixel === 0) throw damaged('tiff', 'its pixels have no samples');
  const isPlanar = directory.value('PlanarConfiguration', 1) === SEPARATE_PLANES;
  const interleavedSamples = isPlanar ? 1 : samplesPerPixel;
  const blocksAcross = Math.ceil(width / blockWidth);
  return {
    width,
    height,
    bitsPerSample,
    planes: isPlanar ? samplesPerPixel : 1,
    /** Samples per pixel within one plane. */
    interleavedSamples,
    isTiled,
    blockWidth,
    blockHeight,
    blocksAcross,
    blocksPerPlane: blocksAcross * Math.ceil(height / blockHeight),
    /** Bytes in one row of one block. */
    rowLength: packedLength(blockWidth * interleavedSamples, bitsPerSample),
    subsampling: readSubsampling(directory, interleavedSamples, bitsPerSample),
  };
}

function readBitsPerSample(directory: Directory): number {
  const bits = directory.value('BitsPerSample', 1);
  if (bits === 0) throw damaged('tiff', 'its samples have no bits');
  if (directory.values('BitsPerSample').some((other) => other !== bits)) {
    throw unsupported('tiff', 'samples of different sizes');
  }
  return bits;
}

/** How many pixels share their chroma. Undefined if none do, as in all colours but YCbCr. */
function readSubsampling(directory: Directory, samples: number, bits: number) {
  const isYCbCr = directory.value('PhotometricInterpretation', 0) === PHOTOMETRIC.yCbCr;
  const [across = 2, down = 2] = isYCbCr ? directory.values('YCbCrSubSampling') : [1, 1];
  if (![across, down].every((factor) => SUBSAMPLING_FACTORS.includes(factor))) {
    throw unsupported('tiff', `subsampling by ${across} x ${down}`);
  }
  if (across * down === 1) return undefined;
  if (samples !== 3 || bits !== 8) {
    throw unsupported('tiff', 'subsampling of anything but three interleaved 8-bit samples');
  }
  return { across, down };
}

/** Plane by plane, and in reading order within each. */
export function readBlocks(directory: Directory, layout: Layout, meter?: Meter): Block[] {
  const { file } = directory;
  const { isTiled, height, blockHeight, blocksPerPlane } = layout;
  const count = layout.planes * blocksPerPlane;
  // Some writers file their tiles under the tags for strips.
  const hasTileTags = directory.has('TileOffsets');
  const offsets = directory.values(hasTileTags ? 'TileOffsets' : 'StripOffsets');
  const lengths = directory.values(hasTileTags ? 'TileByteCounts' : 'StripByteCounts');
  if (offsets.length < count) throw truncated('tiff');

  const blocks = Array.from(offsets.subarray(0, count), (start, index) => {
    // Early writers give no lengths.
    const end = start + (lengths[index] ?? (offsets[index + 1] ?? file.length) - start);
    const rowsLeft = height - (index % blocksPerPlane) * blockHeight;
    // Tiles are padded to their full size; the last strip is not.
    const rows = isTiled ? blockHeight : Math.min(blockHeight, rowsLeft);
    if (end > file.length) throw truncated('tiff');
    return { data: file.subarray(start, end), rows };
  });

  // Blocks that share their data would let a small file cost any amount of work.
  const storedLength = blocks.reduce((sum, { data }) => sum + data.length, 0);
  if (storedLength > file.length) throw damaged('tiff', 'its strips or tiles overlap');
  const unpackedLength = blocks.reduce((sum, { rows }) => sum + rows * layout.rowLength, 0);
  checkUnpackedLength(unpackedLength);
  meter?.(unpackedLength);
  return blocks;
}
