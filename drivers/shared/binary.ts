// Numbers and texts as the bytes of binary formats.

import { modulo } from '../../src/geometry/point.ts';
import { toByteString } from '../../src/text/encodings.ts';

export const codeUnits = (text: string): number[] =>
  Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));

/** Each in `size` bytes, with the low byte first. */
export function littleEndian(values: readonly number[], size: 2 | 4): Uint8Array {
  const bytes = new Uint8Array(size * values.length);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] = (values[Math.floor(at / size)] ?? 0) >> (8 * (at % size));
  }
  return bytes;
}

export function bigEndian(value: number, size: number): number[] {
  const bytes = [];
  for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) bytes.push((value >> shift) & 0xff);
  return bytes;
}

/** With zeros, to a multiple of `step` bytes. */
export function padded(bytes: Uint8Array, step: number): Uint8Array {
  return joinBytes([bytes, new Uint8Array(modulo(-bytes.length, step))]);
}

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export const toBase64 = (bytes: Uint8Array): string => btoa(toByteString(bytes));
