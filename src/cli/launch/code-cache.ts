import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute, join } from 'node:path';

const OWNER_ONLY_FOLDER = 0o700;
const OWNER_ONLY_FILE = 0o600;
const OTHERS_MAY_WRITE = 0o022;
const MAX_AGE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

/** Undefined where the user has no home, or wants no cache. */
export function cacheFolder(environment: NodeJS.ProcessEnv): string | undefined {
  const { FIGCONVERT_NO_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = environment;
  if (FIGCONVERT_NO_CACHE) return undefined;
  const inHome = process.platform === 'darwin' ? join('Library', 'Caches') : '.cache';
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, inHome)].find(
    (folder) => folder && isAbsolute(folder),
  );
  return base && join(base, 'figconvert');
}

/** The cache holds code, so no other user may be able to write there. On Windows the profile sees to it. */
function isPrivate(folder: string): boolean {
  const { uid, mode } = statSync(folder);
  return !process.getuid || (uid === process.getuid() && (mode & OTHERS_MAY_WRITE) === 0);
}

/**
 * Valid until the next `readBriefly`, and undefined if the entry is missing or damaged. V8 crashes on
 * damaged code, so an entry holds its data twice: comparing the halves takes less time than loading a
 * module that has a checksum.
 */
export function readEntry(folder: string, name: string): Buffer | undefined {
  try {
    if (!isPrivate(folder)) return undefined;
    const entry = readBriefly(join(folder, name));
    const data = entry.subarray(0, entry.length / 2);
    return data.length > 0 && data.equals(entry.subarray(data.length)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written costs only time, so failures pass in silence. */
export function writeEntry(folder: string, name: string, makeData: () => Buffer): void {
  try {
    mkdirSync(folder, { recursive: true, mode: OWNER_ONLY_FOLDER });
    if (!isPrivate(folder)) return;
    removeOldEntries(folder);
    const data = makeData();
    const temporary = join(folder, `${process.pid}.tmp`);
    try {
      writeFileSync(temporary, Buffer.concat([data, data]), { mode: OWNER_ONLY_FILE });
      renameSync(temporary, join(folder, name));
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    return;
  }
}

/** Each upgrade of figconvert or Node leaves its entries behind. */
function removeOldEntries(folder: string): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    const isOld = stats?.isFile() && Date.now() - stats.mtimeMs > MAX_AGE_MILLISECONDS;
    if (isOld) rmSync(path, { force: true });
  }
}

/** Room for the bundle or a cache entry. The part that is never touched costs nothing. */
const SCRATCH_BYTES = 1 << 21;

let scratch = Buffer.allocUnsafeSlow(SCRATCH_BYTES);

/**
 * The file's bytes, valid until the next call. Page faults in fresh memory are most of the time that
 * a start takes, so the launcher's large files all pass through one buffer.
 */
export function readBriefly(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    if (size > scratch.length) scratch = Buffer.allocUnsafeSlow(size);
    for (let done = 0; done < size;) {
      const count = readSync(descriptor, scratch, done, size - done, done);
      if (count === 0) throw new Error(`${path} shrank while it was read`);
      done += count;
    }
    return scratch.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}
