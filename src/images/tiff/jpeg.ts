import { byteAt, fromByteString, joinBytes } from '../../bytes.ts';
import type { Meter } from '../../geometry/meter.ts';
import { MAX_CHANNEL } from '../../model/color.ts';
import { damaged, unsupported } from '../faults.ts';
import { joinSegments, MARKER, newSegment, readSegments, type Segment } from '../jpeg-segments.ts';
import {
  decodeJpeg,
  findFrame,
  FRAME_COMPONENT_LENGTH,
  FRAME_FIELD,
  readJpegHeader,
} from '../jpeg.ts';
import { BYTES_PER_PIXEL } from '../raster.ts';
import type { Directory } from './directory.ts';
import type { Block, Layout } from './layout.ts';

/**
 * A TIFF's tags say what the components of its JPEG mean, but jpeg-js gives only RGB. It passes three
 * components through as they are, and of four it gives the first three, each multiplied by the last.
 * So the frame header is rewritten to list the components in these orders, one for each pass.
 */
const PASSES: Readonly<Record<number, number[][]>> = {
  1: [[0]],
  2: [[0, 1, 1]],
  3: [[0, 1, 2]],
  4: [
    [0, 1, 2, 3],
    [3, 1, 2, 0],
  ],
};
const PASSED_COMPONENTS = 3;

/** With this quantisation table, all zeros, the last of four components is 128 throughout. The others then lose their lowest bit. */
const FLAT_TABLE = { number: 4, entries: 64, level: 128 };

/** The last byte says that there is no colour transform. */
const ADOBE_SEGMENT = newSegment(MARKER.adobe, fromByteString('Adobe\0d\0\0\0\0\0'));
const FLAT_TABLE_DATA = joinBytes([[FLAT_TABLE.number], new Uint8Array(FLAT_TABLE.entries)]);
const PREAMBLE = [ADOBE_SEGMENT, newSegment(MARKER.quantizationTables, FLAT_TABLE_DATA)];

/** Each block is a JPEG of its own, except that the blocks may share their coding tables. */
export async function unpackJpegBlocks(
  blocks: readonly Block[],
  directory: Directory,
  layout: Layout,
  meter?: Meter,
): Promise<Uint8Array[]> {
  if (layout.bitsPerSample !== 8) throw unsupported('tiff', `${layout.bitsPerSample}-bit JPEG`);
  const passes = PASSES[layout.interleavedSamples];
  if (!passes) throw unsupported('tiff', `JPEG of ${layout.interleavedSamples} components`);
  const tables = directory.has('JPEGTables')
    ? readSegments(new Uint8Array(directory.values('JPEGTables')))
    : [];
  const unpacked = [];
  for (const { data, rows } of blocks) {
    const segments = [...tables, ...readSegments(data)];
    unpacked.push(await decodeSamples(segments, passes, rows, layout, meter));
  }
  return unpacked;
}

async function decodeSamples(
  segments: readonly Segment[],
  passes: readonly (readonly number[])[],
  rows: number,
  { interleavedSamples, blockWidth, blockHeight }: Layout,
  meter?: Meter,
): Promise<Uint8Array> {
  if (byteAt(findFrame(segments).data, FRAME_FIELD.componentCount) !== interleavedSamples) {
    throw damaged('tiff', 'its JPEG data has the wrong number of components');
  }

  const samples = new Uint8ClampedArray(rows * blockWidth * interleavedSamples);
  for (const order of passes) {
    const jpeg = withComponents(segments, order);
    const { width, height } = readJpegHeader(jpeg);
    if (width !== blockWidth || height < rows || height > blockHeight) {
      throw damaged('tiff', 'a strip or tile has the wrong size');
    }
    const { data } = await decodeJpeg(jpeg, meter);
    const gain = order.length > PASSED_COMPONENTS ? MAX_CHANNEL / FLAT_TABLE.level : 1;
    for (const [channel, component] of order.slice(0, PASSED_COMPONENTS).entries()) {
      for (let pixel = 0; pixel < rows * width; pixel++) {
        const level = data[pixel * BYTES_PER_PIXEL + channel] ?? 0;
        samples[pixel * interleavedSamples + component] = level * gain;
      }
    }
  }
  return new Uint8Array(samples.buffer);
}

/** Scans name their components, so the frame may list them in any order. */
function withComponents(segments: readonly Segment[], order: readonly number[]): Uint8Array {
  const frame = findFrame(segments);
  const components = order.map((index) => {
    const start = FRAME_FIELD.components + index * FRAME_COMPONENT_LENGTH;
    return frame.data.subarray(start, start + FRAME_COMPONENT_LENGTH);
  });
  const size = frame.data.subarray(0, FRAME_FIELD.componentCount);
  const header = joinBytes([size, [order.length], ...components]);
  // A component's last byte is the number of its table.
  if (order.length > PASSED_COMPONENTS) header[header.length - 1] = FLAT_TABLE.number;

  const rest = segments
    .filter(({ marker }) => marker !== MARKER.adobe)
    .map((segment) => (segment === frame ? newSegment(frame.marker, header) : segment));
  return joinSegments([...PREAMBLE, ...rest]);
}
