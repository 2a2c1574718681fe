import * as pathe from 'pathe';
import type { Paths, Platform } from '../platform.ts';
import { zlib } from './zlib.ts';

export type Context = OffscreenCanvasRenderingContext2D;
export type Outline = Path2D;

/** Stands for the working directory. It is not the root, so that `..` leads out of it. */
const WORKING_FOLDER = '/drawings';

const posix: Paths = pathe;
const resolve = (...parts: string[]): string => posix.resolve(WORKING_FOLDER, ...parts);

const tables = new Map<string, string>();

export const platform: Platform<Context, Outline> = {
  fonts: {
    get: (name) => tables.get(name),
    async load(name) {
      const { importTable } = await import('built:font-tables');
      tables.set(name, (await importTable(name)).default);
    },
  },
  zlib,
  paths: { ...posix, resolve, relative: (from, to) => posix.relative(resolve(from), resolve(to)) },
  loadGraphics: async () => (await import('./canvas.ts')).graphics,
  findDecoder: async (encoding) => (await import('./decoders.ts')).findDecoder(encoding),
  toResult: (output) => (typeof output === 'string' ? new TextEncoder().encode(output) : output),
};
