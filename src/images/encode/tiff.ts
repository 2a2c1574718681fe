import { platform } from '#platform';
import { joinBytes } from '../../bytes.ts';
import { BYTES_PER_PIXEL, grayPixel, hasTransparency, type Raster, rgbOf } from '../raster.ts';
import { type IndexedRaster, indexExactly, MAX_PALETTE_SIZE } from '../reduce/indexed.ts';
import { COMPRESSION, EXTRA_SAMPLE, PHOTOMETRIC } from '../tiff/directory.ts';
import { indexRows, repeatsAt, RGB_SAMPLES, rgbaRows, rgbRows, splitRows } from './rows.ts';
import { type Field, long, rational, shorts, tiffFile } from './tiff-file.ts';

export interface TiffSettings {
  readonly dpi: number;
  /** Deflate is smaller; PackBits is part of baseline TIFF, which every reader knows. */
  readonly compression: 'deflate' | 'packBits';
}

const UNIT_INCH = 2;
const BYTE_TO_16_BITS = 0x101;
const LONGEST_PACKET = 128;
/** A shorter run takes no less room than its bytes do. */
const SHORTEST_RUN = 3;

/** A picture from `toBilevel` takes one bit for each pixel. */
export function encodeTiff(
  picture: Raster | IndexedRaster,
  { dpi, compression }: TiffSettings,
): Uint8Array {
  const { rows, fields } = 'palette' in picture ? indexedLayout(picture) : rasterLayout(picture);
  const strip =
    compression === 'deflate'
      ? platform.zlib.deflate(rows.bytes)
      : joinBytes(splitRows(rows).map(packBits));
  return tiffFile(strip, [
    ...fields,
    long('ImageWidth', picture.width),
    long('ImageLength', picture.height),
    long('RowsPerStrip', picture.height),
    shorts('Compression', [COMPRESSION[compression]]),
    rational('XResolution', dpi),
    rational('YResolution', dpi),
    shorts('ResolutionUnit', [UNIT_INCH]),
  ]);
}

function rasterLayout(raster: Raster) {
  if (hasTransparency(raster)) {
    const alpha = shorts('ExtraSamples', [EXTRA_SAMPLE.alpha]);
    const fields = [...sampleFields(PHOTOMETRIC.rgb, BYTES_PER_PIXEL, 8), alpha];
    return { rows: rgbaRows(raster), fields };
  }
  const indexed = indexExactly(raster);
  if (indexed) return indexedLayout(indexed);
  return { rows: rgbRows(raster), fields: sampleFields(PHOTOMETRIC.rgb, RGB_SAMPLES, 8) };
}

function indexedLayout(indexed: IndexedRaster) {
  const { palette } = indexed;
  if (palette.length === 2 && palette[0] === grayPixel(255) && palette[1] === grayPixel(0)) {
    return { rows: indexRows(indexed, 1), fields: sampleFields(PHOTOMETRIC.whiteIsZero, 1, 1) };
  }
  const colors = Array.from({ length: MAX_PALETTE_SIZE }, (_, place) => rgbOf(palette[place] ?? 0));
  const colorMap = (['r', 'g', 'b'] as const).flatMap((channel) =>
    colors.map((color) => color[channel] * BYTE_TO_16_BITS),
  );
  const fields = [...sampleFields(PHOTOMETRIC.palette, 1, 8), shorts('ColorMap', colorMap)];
  return { rows: indexRows(indexed, 8), fields };
}

function sampleFields(photometric: number, samples: number, bits: number): Field[] {
  return [
    shorts('PhotometricInterpretation', [photometric]),
    shorts('SamplesPerPixel', [samples]),
    shorts('BitsPerSample', new Array<number>(samples).fill(bits)),
  ];
}

/** TIFF 6.0, section 9: a count n is followed by n + 1 bytes or, if negative, by one to repeat. */
function packBits(row: Uint8Array): Uint8Array {
  const packed: number[] = [];
  let start = 0;
  while (start < row.length) {
    const repeats = repeatsAt(row, start, LONGEST_PACKET);
    if (repeats >= SHORTEST_RUN) {
      packed.push(1 - repeats, row[start] ?? 0);
      start += repeats;
    } else {
      const end = endOfLiteral(row, start);
      packed.push(end - start - 1, ...row.subarray(start, end));
      start = end;
    }
  }
  return Uint8Array.from(packed);
}

function endOfLiteral(row: Uint8Array, start: number): number {
  const limit = Math.min(start + LONGEST_PACKET, row.length);
  let end = start + 1;
  while (end < limit && repeatsAt(row, end, SHORTEST_RUN) < SHORTEST_RUN) end++;
  return end;
}
