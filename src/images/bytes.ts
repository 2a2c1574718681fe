/** A view of the same memory, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Each character of the signature stands for one byte. */
export function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString('latin1', 0, signature.length) === signature;
}

/** The length of a row of samples that is padded to a whole byte. */
export function packedLength(sampleCount: number, bitsPerSample: number): number {
  return Math.ceil((sampleCount * bitsPerSample) / 8);
}

/** Reads a sample of 1, 2, 4, 8 or 16 bits from a row packed with the highest bit first. */
export function readSample(bytes: Buffer, rowStart: number, index: number, bits: number): number {
  if (bits === 16) return bytes.readUInt16BE(rowStart + 2 * index);
  const bitOffset = index * bits;
  const byte = bytes.readUInt8(rowStart + Math.floor(bitOffset / 8));
  return (byte >> (8 - bits - (bitOffset % 8))) & ((1 << bits) - 1);
}

export function scaleToByte(sample: number, maximum: number): number {
  return Math.min(255, Math.round((sample * 255) / maximum));
}
