// pako packs as Node's zlib does, and finds the same damage. A browser's own streams are not
// synchronous, and cannot salvage.

import { Deflate, deflate, Inflate, Z_BUF_ERROR, Z_FINISH, Z_SYNC_FLUSH } from 'pako';
import { EndOfBytes, joinBytes } from '../../bytes.ts';
import { TooLong, type Zlib } from '../platform.ts';

/** zlib's `windowBits` names the format too. */
const WINDOW_BITS = { zlib: 15, gzip: 31 };
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) {
    remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
  }
  return remainder;
});

export const zlib: Zlib = {
  deflate: (bytes) => deflate(bytes),

  crc32(bytes) {
    let crc = ~0;
    for (const byte of bytes) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0);
    return ~crc >>> 0;
  },

  deflatePieces(pieces, level) {
    const stream = new Deflate(level === undefined ? {} : { level });
    for (const piece of pieces) stream.push(piece);
    stream.push(new Uint8Array(), Z_FINISH);
    return Promise.resolve(stream.result);
  },

  inflate(packed, { format, maxLength, salvage }) {
    const stream = new Inflate({ windowBits: WINDOW_BITS[format] });
    const pieces: Uint8Array[] = [];
    let length = 0;
    stream.onData = (piece) => {
      length += piece.length;
      if (length > maxLength) throw new TooLong();
      pieces.push(piece);
    };
    if (stream.push(packed, salvage ? Z_SYNC_FLUSH : Z_FINISH)) return joinBytes(pieces);
    throw stream.err === Z_BUF_ERROR ? new EndOfBytes() : new Error(stream.msg);
  },
};
