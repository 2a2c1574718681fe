import { platform } from '#platform';
import { fromByteString, joinBytes, uintBytes } from '../../bytes.ts';
import { paletteBytes } from '../palette.ts';
import { alphaOf, hasTransparency, OPAQUE, type Raster } from '../raster.ts';
import { type IndexedRaster, indexExactly } from '../reduce/indexed.ts';
import { indexRows, rgbaRows, rgbRows, type Rows, splitRows } from './rows.ts';

/** Each character stands for one byte. */
export const SIGNATURE = '\x89PNG\r\n\x1a\n';

export const COLOR_TYPE = { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgba: 6 } as const;

const METERS_PER_INCH = 0.0254;
const UNIT_METER = 1;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** Deflate, the standard set of filters, and no interlacing. */
const METHODS = [0, 0, 0];

/** With a palette wherever the colours fit into one, which is both smaller and quicker. */
export function encodePng(
  picture: Raster | IndexedRaster,
  { dpi }: { dpi?: number } = {},
): Uint8Array {
  const reduced = 'palette' in picture ? picture : (indexExactly(picture) ?? picture);
  const { colorType, bitDepth, rows, paletteChunks } =
    'palette' in reduced ? paletteLayout(reduced) : trueColorLayout(reduced);
  return joinBytes([
    fromByteString(SIGNATURE),
    chunk('IHDR', uint32(picture.width), uint32(picture.height), [bitDepth, colorType], METHODS),
    ...(dpi === undefined ? [] : [resolutionChunk(dpi)]),
    ...paletteChunks,
    chunk('IDAT', platform.zlib.deflate(unfiltered(rows))),
    chunk('IEND'),
  ]);
}

function paletteLayout(indexed: IndexedRaster) {
  const { palette } = indexed;
  const bitDepth = ([1, 4] as const).find((bits) => palette.length <= 2 ** bits) ?? 8;
  const paletteChunks = [chunk('PLTE', paletteBytes(palette))];
  const alphas = Uint8Array.from(palette, alphaOf);
  if (alphas.some((alpha) => alpha !== OPAQUE)) paletteChunks.push(chunk('tRNS', alphas));
  const rows = indexRows(indexed, bitDepth);
  return { colorType: COLOR_TYPE.palette, bitDepth, rows, paletteChunks };
}

function trueColorLayout(raster: Raster) {
  const samples = hasTransparency(raster)
    ? { colorType: COLOR_TYPE.rgba, rows: rgbaRows(raster) }
    : { colorType: COLOR_TYPE.rgb, rows: rgbRows(raster) };
  return { ...samples, bitDepth: 8, paletteChunks: [] };
}

/** Each row follows a zero, for no filter: plain deflate packs flat colour best. */
function unfiltered(rows: Rows): Uint8Array {
  const lines = splitRows(rows);
  const stride = 1 + rows.rowLength;
  const bytes = new Uint8Array(lines.length * stride);
  for (const [y, line] of lines.entries()) bytes.set(line, y * stride + 1);
  return bytes;
}

function resolutionChunk(dpi: number): Uint8Array {
  const pixelsPerMeter = uint32(Math.min(Math.round(dpi / METERS_PER_INCH) || 1, LARGEST_INTEGER));
  return chunk('pHYs', pixelsPerMeter, pixelsPerMeter, [UNIT_METER]);
}

function chunk(type: string, ...data: ArrayLike<number>[]): Uint8Array {
  const typeAndData = joinBytes([fromByteString(type), ...data]);
  const length = typeAndData.length - type.length;
  return joinBytes([uint32(length), typeAndData, uint32(platform.zlib.crc32(typeAndData))]);
}

const uint32 = (value: number): number[] => uintBytes(value, 4);
