import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { checkLimit } from '../limits.ts';
import { readToEnd, STANDARD_INPUT, writeAll } from './streams.ts';
import { attempt, errorCode } from './system-errors.ts';

const PERMISSION_BITS = 0o777;
const MILLISECONDS_PER_SECOND = 1000;
/** Paths such as /dev/stdout lead to a file that is already open, and must not be replaced. */
const OPEN_DESCRIPTOR = /^\/(dev\/(fd\/|stdout|stderr)|proc\/)/;

function withOpen<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags);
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

/** Undefined for a path that leads nowhere, for whatever reason. */
export function statIfAny(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && a.isFile() && a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev;
}

export function makeFolder(path: string): void {
  attempt(`make the folder ${path}`, () => mkdirSync(path, { recursive: true }));
}

/** Replaces a file whole or not at all. A device or a pipe is written to, and a link is followed. */
export function writeOutputFile(path: string, content: Uint8Array | string): void {
  attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if ((existing && !existing.isFile()) || OPEN_DESCRIPTOR.test(path)) {
      withOpen(path, 'a', (descriptor) => {
        writeAll(descriptor, content);
      });
    } else if (!existing || !refreshIfUnchanged(path, content, existing)) {
      replace(followLinks(path), content, existing);
    }
  });
}

/** Replacing a file makes ext4 write it out at once, which costs more than converting it did. */
function refreshIfUnchanged(path: string, content: Uint8Array | string, { size }: Stats): boolean {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  try {
    if (size !== bytes.length || !readFileSync(path).equals(bytes)) return false;
    accessSync(path, constants.W_OK);
    const now = Date.now() / MILLISECONDS_PER_SECOND;
    utimesSync(path, now, now);
    return true;
  } catch {
    // Only its owner may set a file's time.
    return false;
  }
}

/** Also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function replace(path: string, content: Uint8Array | string, existing: Stats | undefined): void {
  // A rename would succeed on a file that its owner has protected.
  if (existing) accessSync(path, constants.W_OK);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.figconvert-${unique}.tmp`);
  try {
    withOpen(temporary, 'wx', (descriptor) => {
      if (existing) fchmodSync(descriptor, existing.mode & PERMISSION_BITS);
      writeAll(descriptor, content);
    });
    renameSync(temporary, path);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') rmSync(temporary, { force: true });
    throw error;
  }
}
