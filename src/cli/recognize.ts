import { readSync } from 'node:fs';
import { Budget } from '../budget.ts';
import { toByteString } from '../bytes.ts';
import { readerForContent, readerForSuffix } from '../readers/index.ts';
import { openSource } from '../readers/source.ts';
import { statIfAny, withOpen } from './files.ts';
import { quietly } from './system-errors.ts';

/** Makefile dependencies, MATLAB programs and all kinds of data. */
const SHARED_SUFFIX = /\.(d|m|json)(\.gz)?$/i;
const JSON_FIGURE = /"pages"\s*:/;
/** A drawing gives itself away long before this, and an old output may be a hundred times as long. */
const TELLING_BYTES = 64_000;

/** The input format that the name proves: none where other programs use the suffix too. */
export const formatByName = (path: string): string | undefined =>
  SHARED_SUFFIX.test(path) ? undefined : readerForSuffix(path)?.name;

export async function formatByContent(path: string): Promise<string | undefined> {
  // A device or a pipe might never answer.
  if (!statIfAny(path)?.isFile()) return undefined;
  const start = new Uint8Array(TELLING_BYTES);
  const length = quietly(() => withOpen(path, 'r', (descriptor) => readSync(descriptor, start)));
  const bytes = start.subarray(0, length ?? 0);
  const source = await openSource(bytes, new Budget(length), true).catch(() => undefined);
  if (!source) return undefined;
  const format = readerForContent(source)?.name;
  return format !== 'json' || JSON_FIGURE.test(toByteString(source.bytes)) ? format : undefined;
}
