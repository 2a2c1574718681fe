import { gunzipSync } from 'node:zlib';
import { startsWith } from './bytes.ts';
import { asImageError, errorCode } from './faults.ts';
import { MAX_UNPACKED_BYTES, unpacksTooLarge } from './limits.ts';
import { ImageError } from './raster.ts';

const GZIP_SIGNATURE = '\x1f\x8b';

const OTHER_PACKINGS = [
  { name: 'bzip2', signature: 'BZh' },
  { name: 'xz', signature: '\xfd7zXZ\0' },
  { name: 'zip', signature: 'PK\x03\x04' },
  { name: 'compress', signature: '\x1f\x9d' },
];

/** Undoes gzip, refuses other packings by name, and passes anything else through. */
export function unpack(file: Buffer): { bytes: Buffer; wasCompressed: boolean } {
  if (startsWith(file, GZIP_SIGNATURE)) return { bytes: gunzip(file), wasCompressed: true };

  const packing = OTHER_PACKINGS.find(({ signature }) => startsWith(file, signature));
  if (packing) {
    throw new ImageError(`the picture is packed with ${packing.name}; unpack it, or use gzip`);
  }
  return { bytes: file, wasCompressed: false };
}

function gunzip(file: Buffer): Buffer {
  try {
    return gunzipSync(file, { maxOutputLength: MAX_UNPACKED_BYTES });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw unpacksTooLarge();
    throw asImageError('gzip', error);
  }
}
