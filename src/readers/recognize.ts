// Which of a folder's files are drawings.

import { Budget } from '../budget.ts';
import { toByteString } from '../bytes.ts';
import { readerForContent, readerForSuffix } from './index.ts';
import type { Reader } from './reader.ts';
import { openSource } from './source.ts';

/** Version control, waste baskets, the ._ files of macOS and the lock files of Emacs. */
export const NOT_THE_USERS = /^\.([_#]|(git|hg|svn|bzr)$|Trash)/;
/** A drawing gives itself away long before this, and an old output may be a hundred times as long. */
export const TELLING_BYTES = 64_000;

/** Makefile dependencies, MATLAB programs and all kinds of data. */
const SHARED_SUFFIX = /\.(d|m|json)(\.gz)?$/i;
const JSON_FIGURE = /"pages"\s*:/;

/** The input format that the name proves: none where other programs use the suffix too. */
export const formatByName = (path: string): string | undefined =>
  SHARED_SUFFIX.test(path) ? undefined : readerForSuffix(path)?.name;

/** The reader that a file's first bytes call for. */
export async function readerForStart(bytes: Uint8Array): Promise<Reader | undefined> {
  const source = await openSource(bytes, new Budget(bytes.length), true).catch(() => undefined);
  if (!source) return undefined;
  const reader = readerForContent(source);
  const isOtherJson = reader?.name === 'json' && !JSON_FIGURE.test(toByteString(source.bytes));
  return isOtherJson ? undefined : reader;
}
