import { damaged, truncated } from './faults.ts';

type Format = 'gif' | 'tiff';

const MAX_CODE_BITS = 12;
const TABLE_SIZE = 1 << MAX_CODE_BITS;
/** The longest strings are shorter than the table, and their codes longer than a byte. */
const MAX_EXPANSION = TABLE_SIZE;

/** Decodes exactly `length` bytes. */
export function decodeLzw(input: Uint8Array, length: number, format: Format, literalBits = 8) {
  if (length > input.length * MAX_EXPANSION) throw truncated(format);

  const clearCode = 1 << literalBits;
  const endCode = clearCode + 1;
  // TIFF, but for its early writers, puts the highest bit first and widens its codes one entry earlier.
  const isLikeGif = format === 'gif' || startsWithLowestBit(input);
  const earlyChange = isLikeGif ? 0 : 1;
  const readCode = codeReader(input, format, !isLikeGif);
  const output = new Uint8Array(length);
  // Every string in the table has been written before, so an entry is a range of the output.
  const starts = new Uint32Array(TABLE_SIZE);
  const ends = new Uint32Array(TABLE_SIZE);

  let lastCode = endCode;
  let written = 0;
  while (written < length) {
    const codeBits = Math.min(bitLength(lastCode + earlyChange), MAX_CODE_BITS);
    const code = readCode(codeBits);
    if (code === endCode) throw truncated(format);
    if (code > lastCode) throw damaged(format, 'an LZW code is not defined');
    if (code === clearCode) {
      lastCode = endCode;
      continue;
    }

    const start = written;
    if (code < clearCode) {
      output[written++] = code;
    } else {
      // Byte by byte, because the newest entry ends with the first byte that is written here.
      const end = ends[code] ?? 0;
      for (let source = starts[code] ?? 0; source < end && written < length; source++) {
        output[written++] = output[source] ?? 0;
      }
    }

    // The next entry is this string and the first byte of the one that follows.
    if (lastCode < TABLE_SIZE - 1) {
      lastCode++;
      starts[lastCode] = start;
      ends[lastCode] = written + 1;
    }
  }
  return output;
}

const bitLength = (value: number): number => 32 - Math.clz32(value);

/** TIFF's data starts with the clear code, 256 in nine bits, which shows the order of the bits. */
const startsWithLowestBit = ([first, second = 0]: Uint8Array) => first === 0 && second % 2 === 1;

function codeReader(input: Uint8Array, format: Format, isHighestBitFirst: boolean) {
  let offset = 0;
  let pending = 0;
  let pendingBits = 0;

  return (bits: number): number => {
    for (; pendingBits < bits; pendingBits += 8) {
      const byte = input[offset++];
      if (byte === undefined) throw truncated(format);
      pending = isHighestBitFirst ? (pending << 8) | byte : pending | (byte << pendingBits);
    }
    pendingBits -= bits;
    const mask = (1 << bits) - 1;
    if (isHighestBitFirst) return (pending >>> pendingBits) & mask;

    const code = pending & mask;
    pending >>>= bits;
    return code;
  };
}
