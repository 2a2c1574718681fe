import { readSync } from 'node:fs';
import { readerForStart, TELLING_BYTES } from '../readers/recognize.ts';
import { statIfAny, withOpen } from './files.ts';
import { quietly } from './system-errors.ts';

export async function formatByContent(path: string): Promise<string | undefined> {
  // A device or a pipe might never answer.
  if (!statIfAny(path)?.isFile()) return undefined;
  const start = new Uint8Array(TELLING_BYTES);
  const length = quietly(() => withOpen(path, 'r', (descriptor) => readSync(descriptor, start)));
  return (await readerForStart(start.subarray(0, length ?? 0)))?.name;
}
