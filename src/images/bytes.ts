/** A view of the same memory, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Each character of the signature stands for one byte. */
export function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString('latin1', 0, signature.length) === signature;
}

/** The length of a row of samples that is padded to a whole byte. */
export function packedLength(sampleCount: number, bitsPerSample: number): number {
  return Math.ceil((sampleCount * bitsPerSample) / 8);
}

/** Reads a sample of up to 32 bits from a row packed with the highest bit first. */
export function readSample(bytes: Buffer, rowStart: number, index: number, bits: number): number {
  if (bits === 8) return bytes.readUInt8(rowStart + index);
  const bitOffset = index * bits;
  const reach = (bitOffset % 8) + bits;
  const length = Math.ceil(reach / 8);
  const around = bytes.readUIntBE(rowStart + Math.floor(bitOffset / 8), length);
  return Math.floor(around / (1 << (8 * length - reach))) % 2 ** bits;
}

export function scaleToByte(sample: number, maximum: number): number {
  return Math.min(255, Math.round((sample * 255) / maximum));
}
