import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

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
