import {
  closeSync,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  type Stats,
  statSync,
} from 'node:fs';
import { viewOf } from '../bytes.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { systemPath } from './paths.ts';
import { readToEnd, STANDARD_INPUT } from './streams.ts';
import { attempt, quietly } from './system-errors.ts';

/** Stands for a file's content. Null for a file that is missing or cannot be read. */
export type Digest = string | null;

export function withOpen<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(systemPath(path), flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** An undefined path is standard input. */
export function readInputBytes(path: string | undefined): Uint8Array {
  if (path === undefined) return attempt('read standard input', () => readToEnd(STANDARD_INPUT));
  return attempt(`read ${path}`, () =>
    withOpen(path, 'r', (descriptor) => {
      const stats = fstatSync(descriptor);
      checkLimit('fileBytes', stats.size, { file: path });
      return stats.isFile() ? readFileSync(descriptor) : readToEnd(descriptor);
    }),
  );
}

/** Undefined for anything else: a device or a pipe might never answer. */
export function readPlainFile(path: string, stats = statIfAny(path)): Buffer | undefined {
  if (!stats?.isFile() || stats.size > LIMITS.fileBytes.max) return undefined;
  return quietly(() => readFileSync(systemPath(path)));
}

/** At most so many bytes, and none of what is not a plain file. */
export function readStart(path: string, most: number): Uint8Array {
  const start = new Uint8Array(statIfAny(path)?.isFile() ? most : 0);
  if (start.length === 0) return start;
  const length = quietly(() => withOpen(path, 'r', (descriptor) => readSync(descriptor, start)));
  return start.subarray(0, length ?? 0);
}

export function holds(path: string, content: Uint8Array, stats = statIfAny(path)): boolean {
  return stats?.size === content.length && readPlainFile(path, stats)?.equals(content) === true;
}

/** MurmurHash2's constants. */
const MIXER = 0x5bd1e995;
const FOLD_BITS = 15;

/** Takes four bytes at a time, since every input and output passes through it. */
export function digestOf(bytes: Uint8Array | undefined): Digest {
  if (!bytes) return null;
  const view = viewOf(bytes);
  const wholeWords = bytes.length - (bytes.length % Int32Array.BYTES_PER_ELEMENT);
  let hash = 0;
  for (let at = 0; at < wholeWords; at += Int32Array.BYTES_PER_ELEMENT) {
    hash = Math.imul(hash ^ view.getInt32(at), MIXER);
    hash ^= hash >>> FOLD_BITS;
  }
  return [bytes.length, hash >>> 0, ...bytes.subarray(wholeWords)].join('-');
}

export const digestOfFile = (path: string): Digest => digestOf(readPlainFile(path));

/** Undefined for a path that leads nowhere, for whatever reason. */
export const statIfAny = (path: string): Stats | undefined =>
  quietly(() => statSync(systemPath(path), { throwIfNoEntry: false }));

/** The same for all names of a plain file. Undefined for anything else, and where the system has none. */
export const inodeOf = (stats: Stats | undefined): string | undefined =>
  stats?.isFile() && stats.ino !== 0 ? `${stats.dev}:${stats.ino}` : undefined;

export const isSameFile = (a: Stats | undefined, b: Stats | undefined): boolean =>
  inodeOf(a) !== undefined && inodeOf(a) === inodeOf(b);
