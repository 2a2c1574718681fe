import { startsWith } from './bytes.ts';
import { Directory } from './tiff/directory.ts';

const JPEG_PREFIX = 'Exif\0\0';
const UPRIGHT = 1;
const LAST_ORIENTATION = 8;

/** Whether EXIF data, which is a TIFF directory, asks for its picture to be turned or mirrored. */
export function asksForTurn(exif: Buffer): boolean {
  const tiff = startsWith(exif, JPEG_PREFIX) ? exif.subarray(JPEG_PREFIX.length) : exif;
  try {
    const orientation = new Directory(tiff).value('Orientation', UPRIGHT);
    return orientation > UPRIGHT && orientation <= LAST_ORIENTATION;
  } catch {
    // The picture does not depend on its metadata, which may be damaged or of another kind.
    return false;
  }
}
