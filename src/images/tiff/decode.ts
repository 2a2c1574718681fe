import type { Meter } from '../../geometry/meter.ts';
import { asBuffer, readSample } from '../bytes.ts';
import { damaged, truncated, unsupported } from '../faults.ts';
import { joinSegments, readSegments } from '../jpeg-segments.ts';
import { decodeJpeg, readJpegHeader } from '../jpeg.ts';
import { BYTES_PER_PIXEL, paintRaster, type Raster } from '../raster.ts';
import { pixelReader, type PixelReader } from './color.ts';
import { COMPRESSION, unpackBlock } from './compression.ts';
import { Directory } from './directory.ts';
import { readBlocks, readLayout, type Layout } from './layout.ts';

/** The values of the Orientation tag that mirror or transpose the stored picture. */
const MIRRORS_COLUMNS = [2, 3, 7, 8];
const MIRRORS_ROWS = [3, 4, 6, 7];
const TRANSPOSES = [5, 6, 7, 8];

/**
 * Gives the first page. utif2 is no use here: it prints when it meets tiles, needs a browser for
 * CMYK, and can loop for ever on a damaged directory or damaged LZW or fax data.
 */
export async function decodeTiff(bytes: Buffer, meter?: Meter): Promise<Raster> {
  const directory = new Directory(bytes);
  const layout = readLayout(directory, meter);
  const isJpeg = directory.value('Compression', COMPRESSION.none) === COMPRESSION.jpeg;
  const pixelAt = isJpeg
    ? await jpegPixels(directory, layout, meter)
    : samplePixels(directory, layout, meter);
  return paintUpright(layout, directory.value('Orientation', 1), pixelAt);
}

function samplePixels(directory: Directory, layout: Layout, meter?: Meter): PixelReader {
  const { planes, interleavedSamples, blockWidth, blockHeight, rowLength, bitsPerSample } = layout;
  const blocks = readBlocks(directory, layout, meter).map((block) =>
    unpackBlock(block, directory, layout),
  );
  return pixelReader(directory, layout, (x, y, channel) => {
    const block = blockAt(blocks, layout, x, y, channel % planes);
    const index = (x % blockWidth) * interleavedSamples + (channel % interleavedSamples);
    return readSample(block, (y % blockHeight) * rowLength, index, bitsPerSample);
  });
}

/** Each block is a JPEG of its own, except that the blocks may share their coding tables. */
async function jpegPixels(
  directory: Directory,
  layout: Layout,
  meter?: Meter,
): Promise<PixelReader> {
  const { blockWidth, blockHeight } = layout;
  if (layout.planes > 1) throw unsupported('tiff', 'JPEG in separate planes');
  const tables = directory.has('JPEGTables')
    ? readSegments(Buffer.from(directory.values('JPEGTables')))
    : [];

  const blocks: Buffer[] = [];
  for (const { data, rows } of readBlocks(directory, layout, meter)) {
    const jpeg = joinSegments([...tables, ...readSegments(data)]);
    const { width, height } = readJpegHeader(jpeg);
    if (width !== blockWidth || height < rows || height > blockHeight) {
      throw damaged('tiff', 'a strip or tile has the wrong size');
    }
    blocks.push(asBuffer((await decodeJpeg(jpeg, meter)).data));
  }
  return (x, y) => {
    const index = (y % blockHeight) * blockWidth + (x % blockWidth);
    return blockAt(blocks, layout, x, y, 0).readUInt32BE(index * BYTES_PER_PIXEL);
  };
}

function blockAt(blocks: Buffer[], layout: Layout, x: number, y: number, plane: number): Buffer {
  const column = Math.floor(x / layout.blockWidth);
  const row = Math.floor(y / layout.blockHeight);
  const block = blocks[plane * layout.blocksPerPlane + row * layout.blocksAcross + column];
  if (!block) throw truncated('tiff');
  return block;
}

function paintUpright(
  { width, height }: Layout,
  orientation: number,
  pixelAt: PixelReader,
): Raster {
  const mirrorsColumns = MIRRORS_COLUMNS.includes(orientation);
  const mirrorsRows = MIRRORS_ROWS.includes(orientation);
  const mirroredAt: PixelReader = (x, y) =>
    pixelAt(mirrorsColumns ? width - 1 - x : x, mirrorsRows ? height - 1 - y : y);
  return TRANSPOSES.includes(orientation)
    ? paintRaster(height, width, (x, y) => mirroredAt(y, x))
    : paintRaster(width, height, mirroredAt);
}
