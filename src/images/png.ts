import { inflateSync } from 'node:zlib';
import { byteAt, joinBytes, packedLength, readUint, toByteString } from '../bytes.ts';
import type { Meter } from '../geometry/meter.ts';
import { MAX_CHANNEL } from '../model/color.ts';
import { COLOR_TYPE, encodePng, SIGNATURE } from './encode/png.ts';
import { RGB_SAMPLES } from './encode/rows.ts';
import { damaged, truncated } from './faults.ts';
import { checkSize, checkUnpackedLength } from './limits.ts';
import { BYTES_PER_PIXEL, type Raster } from './raster.ts';
import { asksForTurn } from './tiff/directory.ts';

interface Chunk {
  type: string;
  data: Uint8Array;
  /** With length, type and checksum. */
  whole: Uint8Array;
}

/** Length and type come before a chunk's data, the checksum after it. */
const CHUNK_PREFIX_LENGTH = 8;
const CHECKSUM_LENGTH = 4;
const HEADER_FIELD = { width: 0, height: 4, bitDepth: 8, colorType: 9, interlace: 12 };
/** What our check and pngjs hold at once of the unpacked data. */
const INFLATED_COPIES = 4;
const PIXEL_CHUNK_TYPES = ['PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Colour spaces, an orientation and an animation, which only some viewers obey. */
const VIEWING_CHUNK_TYPES = ['gAMA', 'cHRM', 'iCCP', 'cICP', 'eXIf', 'acTL'];
const GAMMA_LENGTH = 4;
const GAMMA_UNIT = 100_000;
const DISPLAY_GAMMA = 2.2;
/** A smaller correction is not made, so that the many files that state about 1 / 2.2 stay as they are. */
const NEGLIGIBLE = 0.05;

const SAMPLES_PER_PIXEL = new Map<number, number>([
  [COLOR_TYPE.gray, 1],
  [COLOR_TYPE.rgb, 3],
  [COLOR_TYPE.palette, 1],
  [COLOR_TYPE.grayAlpha, 2],
  [COLOR_TYPE.rgba, 4],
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

/** As xfig does, it obeys the gamma, but no colour profile and no orientation. */
export async function openPng(bytes: Uint8Array, meter?: Meter) {
  const [header, ...rest] = readChunks(bytes);
  if (header?.type !== 'IHDR') throw damaged('png', 'it has no header');
  const chunks = rest.filter(({ type }) => PIXEL_CHUNK_TYPES.includes(type));
  checkImageData(header.data, chunks, meter);

  // pngjs rejects bytes after IEND and flaws in metadata, so it gets only what makes the pixels.
  const signature = bytes.subarray(0, SIGNATURE.length);
  const essentials = joinBytes([signature, header.whole, ...chunks.map(({ whole }) => whole)]);
  const { default: pngjs } = await import('pngjs');
  const { width, height, data } = pngjs.PNG.sync.read(Buffer.from(essentials));
  const stored = { width, height, data };

  const dataOf = (wanted: string) => rest.find(({ type }) => type === wanted)?.data;
  // The mark of sRGB overrides any gamma.
  const corrected = dataOf('sRGB') ? undefined : correctGamma(stored, dataOf('gAMA'));
  const exif = dataOf('eXIf');
  const uncorrected = VIEWING_CHUNK_TYPES.some(dataOf) ? essentials : bytes;
  return {
    raster: corrected ?? stored,
    /** Has just these pixels, and no metadata that would change them. */
    plainFile: corrected ? await encodePng(corrected) : uncorrected,
    wasCorrected: corrected !== undefined,
    ignoresTurn: exif !== undefined && asksForTurn(exif),
  };
}

/** The same picture for a display. Undefined if that would change next to nothing. */
function correctGamma(raster: Raster, chunk: Uint8Array | undefined): Raster | undefined {
  // The power to which the samples have raised the light.
  const gamma = chunk?.length === GAMMA_LENGTH ? readUint(chunk, 0, GAMMA_LENGTH) / GAMMA_UNIT : 0;
  if (gamma === 0 || Math.abs(gamma * DISPLAY_GAMMA - 1) < NEGLIGIBLE) return undefined;
  const levels = Uint8Array.from({ length: MAX_CHANNEL + 1 }, (_, level) =>
    Math.round(MAX_CHANNEL * (level / MAX_CHANNEL) ** (1 / (gamma * DISPLAY_GAMMA))),
  );
  const data = raster.data.map((level, index) =>
    index % BYTES_PER_PIXEL < RGB_SAMPLES ? (levels[level] ?? 0) : level,
  );
  return { ...raster, data };
}

function readChunks(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  let start = SIGNATURE.length;
  while (chunks.at(-1)?.type !== 'IEND') {
    const dataStart = start + CHUNK_PREFIX_LENGTH;
    const dataEnd = dataStart + readUint(bytes, start, 4);
    const end = dataEnd + CHECKSUM_LENGTH;
    if (end > bytes.length) throw truncated('png');
    chunks.push({
      type: toByteString(bytes.subarray(start + 4, dataStart)),
      data: bytes.subarray(dataStart, dataEnd),
      whole: bytes.subarray(start, end),
    });
    start = end;
  }
  return chunks;
}

/** pngjs allocates whatever the header claims, and inflates interlaced data without a bound. */
function checkImageData(header: Uint8Array, chunks: readonly Chunk[], meter?: Meter): void {
  const width = readUint(header, HEADER_FIELD.width, 4);
  const height = readUint(header, HEADER_FIELD.height, 4);
  checkSize('png', width, height, meter);

  const samples = SAMPLES_PER_PIXEL.get(byteAt(header, HEADER_FIELD.colorType));
  if (samples === undefined) throw damaged('png', 'its colour type is unknown');
  const bitsPerPixel = samples * byteAt(header, HEADER_FIELD.bitDepth);
  const passes = byteAt(header, HEADER_FIELD.interlace) === 0 ? SINGLE_PASS : ADAM7_PASSES;

  let expectedLength = 0;
  for (const { left, top, stepX, stepY } of passes) {
    const columns = Math.ceil((width - left) / stepX);
    const rows = Math.ceil((height - top) / stepY);
    // Each row starts with the number of its filter.
    if (columns > 0) expectedLength += rows * (1 + packedLength(columns, bitsPerPixel));
  }

  checkUnpackedLength(expectedLength);
  meter?.(expectedLength * INFLATED_COPIES);
  const deflated = chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data);
  const inflated = inflateSync(joinBytes(deflated), { maxOutputLength: expectedLength });
  if (inflated.length < expectedLength) throw truncated('png');
}
