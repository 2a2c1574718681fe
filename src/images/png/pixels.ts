import { platform } from '#platform';
import { byteAt, packedLength, readSample, readUint, scaleToByte, viewOf } from '../../bytes.ts';
import type { Meter } from '../../geometry/meter.ts';
import { COLOR_TYPE } from '../encode/png.ts';
import { damaged, truncated } from '../faults.ts';
import { checkSize, checkUnpackedLength } from '../limits.ts';
import { BYTES_PER_PALETTE_ENTRY, readPalette } from '../palette.ts';
import {
  BYTES_PER_PIXEL,
  grayPixel,
  OPAQUE,
  packPixel,
  type Pixel,
  pixelOf,
  type Raster,
  rgbOf,
  TRANSPARENT_PIXEL,
} from '../raster.ts';
import { unfilter } from './filters.ts';

/** The data of IHDR, PLTE and tRNS, and of all IDAT chunks together. */
export interface PixelChunks {
  readonly header: Uint8Array;
  readonly palette: Uint8Array | undefined;
  readonly transparency: Uint8Array | undefined;
  readonly deflated: Uint8Array;
}

type PixelReader = (row: Uint8Array, column: number) => Pixel;

const HEADER_FIELD = {
  width: 0,
  height: 4,
  bitDepth: 8,
  colorType: 9,
  compression: 10,
  filtering: 11,
  interlace: 12,
};
/** The highest number that PNG gives to each method. */
const LAST_METHOD = [
  ['compression', 0],
  ['filtering', 0],
  ['interlace', 1],
] as const;
/** zlib's pieces, and the whole. */
const INFLATED_COPIES = 2;

const LAYOUTS = new Map<number, { samples: number; bitDepths: number[] }>([
  [COLOR_TYPE.gray, { samples: 1, bitDepths: [1, 2, 4, 8, 16] }],
  [COLOR_TYPE.rgb, { samples: 3, bitDepths: [8, 16] }],
  [COLOR_TYPE.palette, { samples: 1, bitDepths: [1, 2, 4, 8] }],
  [COLOR_TYPE.grayAlpha, { samples: 2, bitDepths: [8, 16] }],
  [COLOR_TYPE.rgba, { samples: 4, bitDepths: [8, 16] }],
]);

const SINGLE_PASS = [{ left: 0, top: 0, stepX: 1, stepY: 1 }];
const ADAM7_PASSES = [
  { left: 0, top: 0, stepX: 8, stepY: 8 },
  { left: 4, top: 0, stepX: 8, stepY: 8 },
  { left: 0, top: 4, stepX: 4, stepY: 8 },
  { left: 2, top: 0, stepX: 4, stepY: 4 },
  { left: 0, top: 2, stepX: 2, stepY: 4 },
  { left: 1, top: 0, stepX: 2, stepY: 2 },
  { left: 0, top: 1, stepX: 1, stepY: 2 },
];

export function decodePixels(chunks: PixelChunks, meter?: Meter): Raster {
  const header = readHeader(chunks.header, meter);
  const { width, height, bitsPerPixel } = header;
  const passes = passesOf(header);
  // Each row starts with the number of its filter.
  const length = passes.reduce((sum, { rows, rowLength }) => sum + rows * (1 + rowLength), 0);
  checkUnpackedLength(length);
  meter?.(length * INFLATED_COPIES);
  const filtered = platform.zlib.inflate(chunks.deflated, { format: 'zlib', maxLength: length });
  if (filtered.length < length) throw truncated('png');

  const pixelAt = pixelReader(header, chunks);
  const data = new Uint8Array(width * height * BYTES_PER_PIXEL);
  const pixels = viewOf(data);
  let start = 0;
  for (const { left, top, stepX, stepY, columns, rowLength } of passes) {
    let above: Uint8Array = new Uint8Array(rowLength);
    for (let y = top; y < height; y += stepY) {
      const filter = byteAt(filtered, start++);
      const row = filtered.subarray(start, start + rowLength);
      unfilter(row, above, filter, packedLength(1, bitsPerPixel));
      for (let column = 0; column < columns; column++) {
        const x = left + column * stepX;
        pixels.setUint32((y * width + x) * BYTES_PER_PIXEL, pixelAt(row, column));
      }
      above = row;
      start += rowLength;
    }
  }
  return { width, height, data };
}

type Header = ReturnType<typeof readHeader>;

function readHeader(header: Uint8Array, meter?: Meter) {
  const width = readUint(header, HEADER_FIELD.width, 4);
  const height = readUint(header, HEADER_FIELD.height, 4);
  checkSize('png', width, height, meter);
  const colorType = byteAt(header, HEADER_FIELD.colorType);
  const bitDepth = byteAt(header, HEADER_FIELD.bitDepth);
  const layout = LAYOUTS.get(colorType);
  if (!layout) throw damaged('png', 'its colour type is unknown');
  if (!layout.bitDepths.includes(bitDepth)) throw damaged('png', 'its bit depth is unknown');
  for (const [method, last] of LAST_METHOD) {
    if (byteAt(header, HEADER_FIELD[method]) > last) {
      throw damaged('png', `its ${method} method is unknown`);
    }
  }
  const { samples } = layout;
  const isInterlaced = byteAt(header, HEADER_FIELD.interlace) !== 0;
  const bitsPerPixel = samples * bitDepth;
  return { width, height, colorType, bitDepth, samples, bitsPerPixel, isInterlaced };
}

/** A pass without columns has no rows either. */
function passesOf({ width, height, bitsPerPixel, isInterlaced }: Header) {
  return (isInterlaced ? ADAM7_PASSES : SINGLE_PASS).flatMap((pass) => {
    const columns = Math.ceil((width - pass.left) / pass.stepX);
    const rows = Math.ceil((height - pass.top) / pass.stepY);
    const rowLength = packedLength(columns, bitsPerPixel);
    return columns > 0 ? [{ columns, rows, rowLength, ...pass }] : [];
  });
}

function pixelReader(header: Header, { palette, transparency }: PixelChunks): PixelReader {
  const { colorType, bitDepth, samples } = header;
  const sample = (row: Uint8Array, column: number, index: number): number =>
    readSample(row, 0, column * samples + index, bitDepth);

  if (colorType === COLOR_TYPE.palette) {
    if (!palette) throw damaged('png', 'it has no palette');
    const count = Math.floor(palette.length / BYTES_PER_PALETTE_ENTRY);
    if (transparency && transparency.length > count) {
      throw damaged('png', 'it has more transparent colours than its palette');
    }
    const colors = readPalette(palette, 0, count).map((color, index) =>
      pixelOf(rgbOf(color), transparency?.[index]),
    );
    return (row, column) => {
      const color = colors[sample(row, column, 0)];
      if (color === undefined) throw damaged('png', 'a pixel lies beyond its palette');
      return color;
    };
  }

  const isGray = colorType === COLOR_TYPE.gray || colorType === COLOR_TYPE.grayAlpha;
  const hasAlpha = colorType === COLOR_TYPE.rgba || colorType === COLOR_TYPE.grayAlpha;
  // Photographs, whose pixels are many.
  if (!isGray && !transparency && bitDepth === 8) {
    return (row, column) => {
      const at = column * samples;
      return packPixel(
        row[at] ?? 0,
        row[at + 1] ?? 0,
        row[at + 2] ?? 0,
        hasAlpha ? row[at + 3] : OPAQUE,
      );
    };
  }

  const levels = Uint8Array.from({ length: 2 ** bitDepth }, (_, value) =>
    scaleToByte(value, 2 ** bitDepth - 1),
  );
  const level: typeof sample = (row, column, index) => levels[sample(row, column, index)] ?? 0;
  // Without an alpha channel, tRNS names one colour that is transparent, in two bytes to a sample.
  const key =
    transparency && !hasAlpha
      ? Array.from({ length: samples }, (_, index) => readUint(transparency, 2 * index, 2))
      : undefined;

  return (row, column) => {
    if (key?.every((value, index) => value === sample(row, column, index))) {
      return TRANSPARENT_PIXEL;
    }
    const alpha = hasAlpha ? level(row, column, samples - 1) : OPAQUE;
    if (isGray) return grayPixel(level(row, column, 0), alpha);
    return packPixel(level(row, column, 0), level(row, column, 1), level(row, column, 2), alpha);
  };
}
