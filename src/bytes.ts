/** Bytes held as a string, one character for each. */
export type ByteString = string;

type ByteOrder = 'big' | 'little';

/** What reading past the end throws. `asImageError` names the format that is truncated. */
export class EndOfBytes extends Error {}

/** Well below the number of arguments that a call may have. */
const CHARACTERS_AT_ONCE = 8192;
/** Up to this length, a view of the bytes takes longer to make than their string. */
const SHORT_TEXT = 12;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** TextDecoder cannot do this: its Latin-1 is Windows'. */
export function toByteString(bytes: Uint8Array, start = 0, end = bytes.length): ByteString {
  let text = '';
  if (end - start <= SHORT_TEXT) {
    for (let at = start; at < end && at < bytes.length; at++) {
      text += String.fromCharCode(bytes[at] ?? 0);
    }
    return text;
  }
  for (let at = start; at < end; at += CHARACTERS_AT_ONCE) {
    const codes = bytes.subarray(at, Math.min(at + CHARACTERS_AT_ONCE, end));
    // Spreading a typed array takes several times as long.
    text += Reflect.apply(String.fromCharCode, undefined, codes) as string;
  }
  return text;
}

export function fromByteString(text: ByteString): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return toByteString(bytes.subarray(0, signature.length)) === signature;
}

export function byteAt(bytes: Uint8Array, offset: number): number {
  const byte = bytes[offset];
  if (byte === undefined) throw new EndOfBytes();
  return byte;
}

export const signedByte = (byte: number): number => (byte < 128 ? byte : byte - 256);

export function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

export function readUint(
  bytes: Uint8Array,
  offset: number,
  length: number,
  order: ByteOrder = 'big',
): number {
  let value = 0;
  for (let index = 0; index < length; index++) {
    value = value * 256 + byteAt(bytes, offset + (order === 'big' ? index : length - 1 - index));
  }
  return value;
}

/** Of up to four bytes. */
export function uintBytes(value: number, length: number, order: ByteOrder = 'big'): number[] {
  const bytes = [];
  for (let index = 0; index < length; index++) bytes.push((value >>> (8 * index)) & 0xff);
  return order === 'big' ? bytes.reverse() : bytes;
}

/** The length of a row of samples that is padded to a whole byte. */
export function packedLength(sampleCount: number, bitsPerSample: number): number {
  return Math.ceil((sampleCount * bitsPerSample) / 8);
}

/** Reads a sample of up to 32 bits from a row packed with the highest bit first. */
export function readSample(
  bytes: Uint8Array,
  rowStart: number,
  index: number,
  bits: number,
): number {
  if (bits === 8) return byteAt(bytes, rowStart + index);
  const bitOffset = index * bits;
  const reach = (bitOffset % 8) + bits;
  const length = Math.ceil(reach / 8);
  const around = readUint(bytes, rowStart + Math.floor(bitOffset / 8), length);
  return Math.floor(around / (1 << (8 * length - reach))) % 2 ** bits;
}

export function scaleToByte(sample: number, maximum: number): number {
  return Math.min(255, Math.round((sample * 255) / maximum));
}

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

/** With zeros, to a multiple of `step` bytes. */
export function padded(bytes: Uint8Array, step: number): Uint8Array {
  return joinBytes([bytes, new Uint8Array((step - (bytes.length % step)) % step)]);
}

export const toBase64 = (bytes: Uint8Array): string => btoa(toByteString(bytes));
