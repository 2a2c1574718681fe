import { readFileSync } from 'node:fs';
import paths from 'node:path';
import type { Path2D, SKRSContext2D } from '@napi-rs/canvas';
import { FONT_FOLDER, tableIn } from '../font-modules.ts';
import type { Platform } from '../platform.ts';
import { zlib } from './zlib.ts';

export type Context = SKRSContext2D;
export type Outline = Path2D;

export const platform: Platform<Context, Outline> = {
  fonts: {
    get: (name) => tableIn(readFileSync(paths.join(FONT_FOLDER, `${name}.js`), 'utf8')),
    load: () => Promise.resolve(),
  },
  zlib,
  paths,
  loadGraphics: async () => (await import('./skia.ts')).loadSkia(),

  async findDecoder(encoding) {
    const { default: iconv } = await import('iconv-lite');
    return iconv.encodingExists(encoding) ? (bytes) => iconv.decode(bytes, encoding) : undefined;
  },

  // Callers in Node have always been given a Buffer, and may print it.
  toResult: (output) =>
    typeof output === 'string'
      ? Buffer.from(output)
      : Buffer.from(output.buffer, output.byteOffset, output.length),
};
