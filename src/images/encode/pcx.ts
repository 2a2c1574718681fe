import { joinBytes, viewOf } from '../../bytes.ts';
import { paletteBytes } from '../palette.ts';
import {
  END_PALETTE_MARK,
  END_PALETTE_SIZE,
  FIELD,
  HEADER_LENGTH,
  MAX_RUN,
  RUN_FLAG,
} from '../pcx.ts';
import { BYTES_PER_PIXEL, type Raster } from '../raster.ts';
import { indexExactly } from '../reduce/indexed.ts';
import { indexRows, repeatsAt, RGB_SAMPLES, rgbaRows, splitRows } from './rows.ts';

/** ZSoft's mark, version 3.0, run-length encoding, and 8 bits in each plane. */
const SIGNATURE = [0x0a, 5, 1, 8];
const COLOR_PALETTE = 1;
const LARGEST_WORD = 0xffff;

/** With a palette wherever the colours fit into one, and otherwise in three planes. */
export function encodePcx(raster: Raster, { dpi }: { dpi: number }): Uint8Array {
  const indexed = indexExactly(raster);
  if (!indexed) {
    const lines = splitRows(rgbaRows(raster)).flatMap((row) => planesOf(row).map(encodeLine));
    return joinBytes([header(raster, RGB_SAMPLES, dpi), ...lines]);
  }
  const palette = Array.from({ length: END_PALETTE_SIZE }, (_, at) => indexed.palette[at] ?? 0);
  return joinBytes([
    header(raster, 1, dpi),
    ...splitRows(indexRows(indexed, 8)).map(encodeLine),
    [END_PALETTE_MARK],
    paletteBytes(palette),
  ]);
}

function header({ width, height }: Raster, planes: number, dpi: number): Uint8Array {
  const resolution = Math.min(Math.round(dpi) || 1, LARGEST_WORD);
  const bytes = new Uint8Array(HEADER_LENGTH);
  const view = viewOf(bytes);
  bytes.set(SIGNATURE);
  view.setUint16(FIELD.right, width - 1, true);
  view.setUint16(FIELD.bottom, height - 1, true);
  view.setUint16(FIELD.dpiAcross, resolution, true);
  view.setUint16(FIELD.dpiDown, resolution, true);
  bytes[FIELD.planes] = planes;
  view.setUint16(FIELD.planeLength, width + (width % 2), true);
  view.setUint16(FIELD.paletteKind, COLOR_PALETTE, true);
  return bytes;
}

function planesOf(rgba: Uint8Array): Uint8Array[] {
  return Array.from({ length: RGB_SAMPLES }, (_, channel) => {
    const plane = new Uint8Array(rgba.length / BYTES_PER_PIXEL);
    for (let x = 0; x < plane.length; x++) plane[x] = rgba[x * BYTES_PER_PIXEL + channel] ?? 0;
    return plane;
  });
}

/** A line is padded to an even length. A byte that looks like a count is written as a run of one. */
function encodeLine(line: Uint8Array): Uint8Array {
  const encoded: number[] = [];
  let x = 0;
  while (x < line.length) {
    const value = line[x] ?? 0;
    const repeats = repeatsAt(line, x, MAX_RUN);
    if (repeats > 1 || value >= RUN_FLAG) encoded.push(RUN_FLAG | repeats);
    encoded.push(value);
    x += repeats;
  }
  if (line.length % 2 === 1) encoded.push(0);
  return Uint8Array.from(encoded);
}
