import {
  accessSync,
  constants,
  fchmodSync,
  mkdirSync,
  readlinkSync,
  rename,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { holds, withOpen } from '../files.ts';
import { absolutePath, isLink, realPathIfAny, nameFromBytes, systemPath } from '../paths.ts';
import { writeAll } from '../streams.ts';
import { attempt, failureTo } from '../system-errors.ts';

export interface OutputFile {
  readonly path: string;
  readonly content: Uint8Array;
}

/** A file's new content, which waits under a temporary name beside it. */
interface Replacement {
  /** As the user knows it. */
  readonly path: string;
  /** Where its links lead. */
  readonly target: string;
  readonly temporary: string;
  readonly existed: boolean;
}

const PERMISSION_BITS = 0o777;
/** Paths such as /dev/stdout lead to a file that is already open, and must not be replaced. */
const OPEN_DESCRIPTOR = /^\/(dev\/(fd\/|stdout|stderr)|proc\/)/;

export function makeFolder(path: string): void {
  attempt(`make the folder ${path}`, () => mkdirSync(systemPath(path), { recursive: true }));
}

/**
 * Replaces all of the files, whole and in their order, or none of them. A device or a pipe is written
 * to, and a link is followed.
 */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const streams: OutputFile[] = [];
  const unchanged: OutputFile[] = [];
  const replacements: Replacement[] = [];
  try {
    forEachFile(files, (file) => {
      const existing = statSync(systemPath(file.path), { throwIfNoEntry: false });
      if ((existing && !existing.isFile()) || OPEN_DESCRIPTOR.test(file.path)) streams.push(file);
      else if (existing && needsOnlyTouching(file, existing)) unchanged.push(file);
      else replacements.push(stage(file, existing));
    });
    // What has gone down a stream cannot be taken back, so it goes when little else can fail.
    forEachFile(streams, append);
    if (files.length === 1 && replacements[0]?.existed) await replaceMeanwhile(replacements[0]);
    else commit(replacements);
  } catch (error) {
    for (const { temporary } of replacements) remove(temporary);
    throw error;
  }
  forEachFile(unchanged, touch);
}

function forEachFile(files: readonly OutputFile[], write: (file: OutputFile) => void): void {
  for (const file of files) attempt(`write ${file.path}`, () => write(file));
}

/** Replacing a file makes ext4 write it out at once, which costs more than converting it did. */
function needsOnlyTouching({ path, content }: OutputFile, existing: Stats): boolean {
  // A rename would succeed on a file that its owner has protected.
  accessSync(systemPath(path), constants.W_OK);
  const maySetTime = !process.getuid || existing.uid === process.getuid();
  return maySetTime && holds(path, content, existing);
}

function touch({ path }: OutputFile): void {
  const now = new Date();
  utimesSync(systemPath(path), now, now);
}

function append({ path, content }: OutputFile): void {
  withOpen(path, 'a', (descriptor) => writeAll(descriptor, content));
}

function stage({ path, content }: OutputFile, existing: Stats | undefined): Replacement {
  const target = followLinks(path);
  const temporary = temporaryBeside(target);
  withOpen(temporary, 'wx', (descriptor) => {
    try {
      if (existing) fchmodSync(descriptor, existing.mode & PERMISSION_BITS);
      writeAll(descriptor, content);
    } catch (error) {
      remove(temporary);
      throw error;
    }
  });
  return { path, target, temporary, existed: existing !== undefined };
}

/** Replacing waits for the disk, and a batch can go on in that time. */
async function replaceMeanwhile({ path, target, temporary }: Replacement): Promise<void> {
  const error = await new Promise((done) =>
    rename(systemPath(temporary), systemPath(target), done),
  );
  if (error) throw failureTo(`write ${path}`, error);
}

/** An old file is set aside until all that follow it are in place. */
function commit([first, ...rest]: readonly Replacement[]): void {
  if (!first) return;
  const { path, target, temporary, existed } = first;
  const move = (from: string, to: string): void =>
    attempt(`write ${path}`, () => renameSync(systemPath(from), systemPath(to)));

  const old = existed && rest.length > 0 ? temporaryBeside(target) : undefined;
  if (old) move(target, old);
  try {
    move(temporary, target);
    commit(rest);
  } catch (error) {
    if (old) move(old, target);
    else if (!existed) remove(target);
    throw error;
  }
  if (old) remove(old);
}

/** Also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  if (!isLink(path)) return path;
  const folder = realPathIfAny(dirname(path)) ?? dirname(path);
  return followLinks(absolutePath(folder, nameFromBytes(readlinkSync(systemPath(path), 'buffer'))));
}

function temporaryBeside(path: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  return join(dirname(path), `.figconvert-${unique}.tmp`);
}

function remove(path: string): void {
  rmSync(systemPath(path), { force: true });
}
