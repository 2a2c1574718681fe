import type { Meter } from '../../geometry/meter.ts';
import { truncated } from '../faults.ts';
import { paintRaster, type Raster, type Size } from '../raster.ts';
import { pixelReader, type PixelReader } from './color.ts';
import { unpackBlock } from './compression.ts';
import { COMPRESSION, Directory } from './directory.ts';
import { unpackJpegBlocks } from './jpeg.ts';
import { readBlocks, readLayout } from './layout.ts';
import { readSampleFormat } from './samples.ts';

/** The values of the Orientation tag that mirror or transpose the stored picture. */
const MIRRORS_COLUMNS = [2, 3, 7, 8];
const MIRRORS_ROWS = [3, 4, 6, 7];
const TRANSPOSES = [5, 6, 7, 8];

/**
 * Gives the first page. utif2 is no use here: it prints when it meets tiles, needs a browser for
 * CMYK, and can loop for ever on a damaged directory or damaged LZW or fax data.
 */
export async function decodeTiff(bytes: Uint8Array, meter?: Meter): Promise<Raster> {
  const directory = new Directory(bytes);
  const layout = readLayout(directory, meter);
  const { planes, interleavedSamples, blockWidth, blockHeight, blocksAcross, rowLength } = layout;
  const format = readSampleFormat(directory, layout.bitsPerSample);
  // This comes first, so that an unknown colour space is named before its data can seem damaged.
  const pixelAt = pixelReader(directory, format.maximum, (x, y, channel) => {
    const place = Math.floor(y / blockHeight) * blocksAcross + Math.floor(x / blockWidth);
    const block = blocks[(channel % planes) * layout.blocksPerPlane + place];
    if (!block) throw truncated('tiff');
    const index = (x % blockWidth) * interleavedSamples + (channel % interleavedSamples);
    return format.read(block, (y % blockHeight) * rowLength, index);
  });

  const stored = readBlocks(directory, layout, meter);
  const blocks =
    directory.value('Compression', COMPRESSION.none) === COMPRESSION.jpeg
      ? await unpackJpegBlocks(stored, directory, layout, meter)
      : stored.map((block) => unpackBlock(block, directory, layout));
  return paintUpright(layout, directory.value('Orientation', 1), pixelAt);
}

function paintUpright({ width, height }: Size, orientation: number, pixelAt: PixelReader): Raster {
  const mirrorsColumns = MIRRORS_COLUMNS.includes(orientation);
  const mirrorsRows = MIRRORS_ROWS.includes(orientation);
  const mirroredAt: PixelReader = (x, y) =>
    pixelAt(mirrorsColumns ? width - 1 - x : x, mirrorsRows ? height - 1 - y : y);
  return TRANSPOSES.includes(orientation)
    ? paintRaster(height, width, (x, y) => mirroredAt(y, x))
    : paintRaster(width, height, mirroredAt);
}
