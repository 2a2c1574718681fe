// Which of a folder's files are drawings.

import { Budget } from '../budget.ts';
import { toByteString } from '../bytes.ts';
import {
  isDocumentLanguage,
  packageOfPictures,
  readerForContent,
  readerForSuffix,
} from './index.ts';
import type { Reader } from './reader.ts';
import { openSource, type Source } from './source.ts';

/** Version control, waste baskets, the ._ files of macOS and the lock files of Emacs. */
export const NOT_THE_USERS = /^\.([_#]|(git|hg|svn|bzr)$|Trash)/;
/** A drawing gives itself away long before this, and an old output may be a hundred times as long. */
export const TELLING_BYTES = 64_000;

/** Makefile dependencies, MATLAB programs, documents and all kinds of data. */
const SHARED_SUFFIX = /\.(d|m|tex|json)(\.gz)?$/i;
const JSON_FIGURE = /"pages"\s*:/;

/** The input format that the name proves: none where other programs use the suffix too. */
export const formatByName = (path: string): string | undefined =>
  SHARED_SUFFIX.test(path) ? undefined : readerForSuffix(path)?.name;

export const isTexFile = (path: string): boolean => /\.tex(\.gz)?$/i.test(path);

const openIfAny = (bytes: Uint8Array): Promise<Source | undefined> =>
  openSource(bytes, new Budget(bytes.length), true).catch(() => undefined);

/** The package whose pictures a TeX file seems to have. It takes the whole file to tell. */
export async function packageInFile(bytes: Uint8Array): Promise<string | undefined> {
  const source = await openIfAny(bytes);
  return source && packageOfPictures(source);
}

/** The reader that a file's first bytes call for. */
export async function readerForStart(bytes: Uint8Array): Promise<Reader | undefined> {
  const source = await openIfAny(bytes);
  if (!source) return undefined;
  const reader = readerForContent(source);
  const isOtherJson = reader?.name === 'json' && !JSON_FIGURE.test(toByteString(source.bytes));
  return isOtherJson ? undefined : reader;
}

/** A `.tex` file is none, whatever it holds: it may as well be an output or a paper. */
export async function isDrawingInFolder(
  path: string,
  readStart: () => Promise<Uint8Array> | Uint8Array,
): Promise<boolean> {
  if (!readerForSuffix(path) || isTexFile(path)) return false;
  if (formatByName(path) !== undefined) return true;
  const reader = await readerForStart(await readStart());
  return reader !== undefined && !isDocumentLanguage(reader.name);
}

/** Among several files, a TeX package in `--from` is for `.tex` and for suffixes that say nothing. */
export const isLanguageFor = (path: string, from: string | undefined): boolean =>
  !isDocumentLanguage(from) || isTexFile(path) || !readerForSuffix(path);
