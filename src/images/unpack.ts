import { platform } from '#platform';
import type { Meter } from '../geometry/meter.ts';
import { startsWith } from '../bytes.ts';
import { TooLong } from '../platform/platform.ts';
import { asImageError } from './faults.ts';
import { MAX_UNPACKED_BYTES, unpacksTooLarge } from './limits.ts';
import { ImageError } from './raster.ts';

const GZIP_SIGNATURE = '\x1f\x8b';

const GROWTH = 4;
/** zlib's pieces, the whole, and the same as text for a decoder or a driver. */
const UNPACKED_COPIES = 3;

const OTHER_PACKINGS = [
  { name: 'bzip2', signature: 'BZh' },
  { name: 'xz', signature: '\xfd7zXZ\0' },
  { name: 'zip', signature: 'PK\x03\x04' },
  { name: 'compress', signature: '\x1f\x9d' },
];

/** Undoes gzip, refuses other packings by name, and passes anything else through. */
export function unpack(file: Uint8Array, meter?: Meter) {
  if (startsWith(file, GZIP_SIGNATURE)) return { bytes: gunzip(file, meter), wasConverted: true };

  const packing = OTHER_PACKINGS.find(({ signature }) => startsWith(file, signature));
  if (packing) {
    throw new ImageError(`the picture is packed with ${packing.name}; unpack it, or use gzip`);
  }
  return { bytes: file, wasConverted: false };
}

/** The length that gzip states may be false, so the room is paid for in growing portions. */
function gunzip(file: Uint8Array, meter?: Meter): Uint8Array {
  for (let room = file.length * GROWTH; ; room *= GROWTH) {
    const maxLength = Math.min(room, MAX_UNPACKED_BYTES);
    meter?.(maxLength * UNPACKED_COPIES);
    try {
      return platform.zlib.inflate(file, { format: 'gzip', maxLength });
    } catch (error) {
      if (!(error instanceof TooLong)) throw asImageError('gzip', error);
      if (room >= MAX_UNPACKED_BYTES) throw unpacksTooLarge();
    }
  }
}
