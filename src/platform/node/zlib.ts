import { EndOfBytes, joinBytes } from '../../bytes.ts';
import { TooLong, type Zlib } from '../platform.ts';

/** In bytes: so much that a piece seldom has to wait for room. */
const PACKED_PIECE = 1 << 18;

/** Most conversions do without it, and loading it takes a tenth of a small run. */
const native = () => process.getBuiltinModule('node:zlib');

export const zlib: Zlib = {
  deflate: (bytes) => native().deflateSync(bytes),
  crc32: (bytes) => native().crc32(bytes),

  // Another thread packs each piece while the next is made.
  async deflatePieces(pieces, level) {
    const packed: Uint8Array[] = [];
    const stream = native().createDeflate({ level, chunkSize: PACKED_PIECE });
    stream.on('data', (piece: Uint8Array) => packed.push(piece));
    for (const piece of pieces) {
      stream.write(piece);
      await new Promise(setImmediate);
    }
    await process.getBuiltinModule('node:events').once(stream.end(), 'end');
    return joinBytes(packed);
  },

  inflate(packed, { format, maxLength, salvage }) {
    const { constants, gunzipSync, inflateSync } = native();
    const unpack = format === 'gzip' ? gunzipSync : inflateSync;
    const finishFlush = salvage ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
    try {
      return unpack(packed, { maxOutputLength: maxLength, finishFlush });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') throw new TooLong();
      throw code === 'Z_BUF_ERROR' ? new EndOfBytes() : error;
    }
  },
};
