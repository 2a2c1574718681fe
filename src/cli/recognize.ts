import { looksLikeOurs } from '../batch/tex-files.ts';
import { readerForStart, TELLING_BYTES } from '../readers/recognize.ts';
import { readStart } from './files.ts';

/** Undefined for our own TeX, too: that it can be read again does not make it the user's drawing. */
export async function formatByContent(path: string): Promise<string | undefined> {
  const start = readStart(path, TELLING_BYTES);
  return looksLikeOurs(start) ? undefined : (await readerForStart(start))?.name;
}
