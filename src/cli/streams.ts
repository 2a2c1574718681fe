import { readSync, writeSync } from 'node:fs';
import { checkLimit } from '../limits.ts';
import { attempt, errorCode } from './system-errors.ts';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const CHUNK_BYTES = 1 << 16;
const RETRY_MILLISECONDS = 2;

/** A descriptor that another program made non-blocking is not always ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Reads a pipe or a device to its end, or to the limit on a file's size. */
export function readToEnd(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0; ;) {
    const count = whenReady(() => readSync(descriptor, buffer));
    if (count === 0) return Buffer.concat(chunks);
    checkLimit('fileBytes', (total += count));
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
}

/** A reader that has closed the pipe wants no more, which is not an error. */
export function writeAll(descriptor: number, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  try {
    for (let done = 0; done < bytes.length;) {
      done += whenReady(() => writeSync(descriptor, bytes, done));
    }
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

export function writeOutput(content: Uint8Array | string): void {
  attempt('write to standard output', () => writeAll(STANDARD_OUTPUT, content));
}

export function writeError(text: string): void {
  writeAll(STANDARD_ERROR, text);
}
