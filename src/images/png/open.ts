import { platform } from '#platform';
import { joinBytes, readUint, toByteString } from '../../bytes.ts';
import type { Meter } from '../../geometry/meter.ts';
import { MAX_CHANNEL } from '../../model/color.ts';
import { encodePng, SIGNATURE } from '../encode/png.ts';
import { RGB_SAMPLES } from '../encode/rows.ts';
import { damaged, truncated } from '../faults.ts';
import { BYTES_PER_PIXEL, type Raster } from '../raster.ts';
import { asksForTurn } from '../tiff/directory.ts';
import { decodePixels } from './pixels.ts';

interface Chunk {
  type: string;
  data: Uint8Array;
  /** With length, type and checksum. */
  whole: Uint8Array;
}

/** Length and type come before a chunk's data, the checksum after it. */
const CHUNK_PREFIX_LENGTH = 8;
const TYPE_OFFSET = 4;
const CHECKSUM_LENGTH = 4;
const PIXEL_CHUNK_TYPES = ['PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Colour spaces, an orientation and an animation, which only some viewers obey. */
const VIEWING_CHUNK_TYPES = ['gAMA', 'cHRM', 'iCCP', 'cICP', 'eXIf', 'acTL'];
const GAMMA_LENGTH = 4;
const GAMMA_UNIT = 100_000;
const DISPLAY_GAMMA = 2.2;
/** A smaller correction is not made, so that the many files that state about 1 / 2.2 stay as they are. */
const NEGLIGIBLE = 0.05;

/** As xfig does, it obeys the gamma, but no colour profile and no orientation. */
export function openPng(bytes: Uint8Array, meter?: Meter) {
  const [header, ...rest] = readChunks(bytes);
  if (header?.type !== 'IHDR') throw damaged('png', 'it has no header');
  const essentials = [header, ...rest.filter(({ type }) => PIXEL_CHUNK_TYPES.includes(type))];
  const dataOf = (wanted: string) => rest.find(({ type }) => type === wanted)?.data;
  const deflated = joinBytes(rest.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  const stored = decodePixels(
    { header: header.data, palette: dataOf('PLTE'), transparency: dataOf('tRNS'), deflated },
    meter,
  );
  // A flaw in the metadata does no harm.
  if (!essentials.every(isIntact)) throw damaged('png', 'a checksum is wrong');

  // The mark of sRGB overrides any gamma.
  const corrected = dataOf('sRGB') ? undefined : correctGamma(stored, dataOf('gAMA'));
  const exif = dataOf('eXIf');
  const uncorrected = VIEWING_CHUNK_TYPES.some(dataOf)
    ? joinBytes([bytes.subarray(0, SIGNATURE.length), ...essentials.map(({ whole }) => whole)])
    : bytes;
  return {
    raster: corrected ?? stored,
    /** Has just these pixels, and no metadata that would change them. */
    plainFile: corrected ? encodePng(corrected) : uncorrected,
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
      type: toByteString(bytes.subarray(start + TYPE_OFFSET, dataStart)),
      data: bytes.subarray(dataStart, dataEnd),
      whole: bytes.subarray(start, end),
    });
    start = end;
  }
  return chunks;
}

/** The checksum covers the type and the data. */
function isIntact({ whole }: Chunk): boolean {
  const end = whole.length - CHECKSUM_LENGTH;
  const stated = readUint(whole, end, CHECKSUM_LENGTH);
  return platform.zlib.crc32(whole.subarray(TYPE_OFFSET, end)) === stated;
}
