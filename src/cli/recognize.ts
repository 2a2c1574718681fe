import { Budget } from '../budget.ts';
import { toByteString } from '../bytes.ts';
import { readerForContent, readerForSuffix } from '../readers/index.ts';
import { openSource } from '../readers/source.ts';
import { readPlainFile } from './files.ts';

/** Makefile dependencies, MATLAB programs and all kinds of data. */
const SHARED_SUFFIX = /\.(d|m|json)(\.gz)?$/i;
const JSON_FIGURE = /"pages"\s*:/;

/** The input format that the name proves: none where other programs use the suffix too. */
export const formatByName = (path: string): string | undefined =>
  SHARED_SUFFIX.test(path) ? undefined : readerForSuffix(path)?.name;

export async function formatByContent(path: string): Promise<string | undefined> {
  const bytes = readPlainFile(path);
  const source =
    bytes && (await openSource(bytes, new Budget(bytes.length)).catch(() => undefined));
  if (!source) return undefined;
  const format = readerForContent(source)?.name;
  return format !== 'json' || JSON_FIGURE.test(toByteString(source.bytes)) ? format : undefined;
}
