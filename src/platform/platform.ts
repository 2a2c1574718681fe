// All that differs between Node and a browser. Code imports `#platform`, and gets the one that it runs on.

import type { Box } from '../geometry/box.ts';

export interface Platform<Context, Outline> {
  readonly fonts: FontTables;
  readonly zlib: Zlib;
  readonly paths: Paths;
  loadGraphics(): Promise<Graphics<Context, Outline>>;
  /** Undefined for an encoding that is not known. A decoder drops a byte-order mark. */
  findDecoder(encoding: string): Promise<Decoder | undefined>;
  /** In the class that callers get. A string becomes UTF-8. */
  toResult(output: Uint8Array | string): Uint8Array;
}

export type Decoder = (bytes: Uint8Array) => string;

export interface FontTables {
  /** Undefined until it is loaded. Node reads a table on the spot. */
  get(name: string): string | undefined;
  load(name: string): Promise<void>;
}

export interface Zlib {
  deflate(bytes: Uint8Array): Uint8Array;
  /** As one stream. `level` runs from 1, the quickest, to 9. */
  deflatePieces(pieces: Iterable<Uint8Array>, level?: number): Promise<Uint8Array>;
  /** Throws `TooLong`, `EndOfBytes` for data that is cut short, or any other error for damage. */
  inflate(packed: Uint8Array, unpacking: Unpacking): Uint8Array;
  crc32(bytes: Uint8Array): number;
}

export interface Unpacking {
  readonly format: 'zlib' | 'gzip';
  readonly maxLength: number;
  /** Data that is cut short gives what there is. */
  readonly salvage?: boolean;
}

export class TooLong extends Error {}

/** As in `node:path`. None of them looks at a file. */
export interface Paths {
  readonly sep: string;
  readonly basename: (path: string) => string;
  readonly dirname: (path: string) => string;
  readonly extname: (path: string) => string;
  readonly isAbsolute: (path: string) => boolean;
  readonly join: (...parts: string[]) => string;
  readonly normalize: (path: string) => string;
  readonly parse: (path: string) => { name: string };
  readonly relative: (from: string, to: string) => string;
  readonly resolve: (...parts: string[]) => string;
}

/** A context and an outline are the platform's own kinds of 2D canvas context and of Path2D. */
export interface Graphics<Context, Outline> {
  createContext(width: number, height: number): Context;
  createOutline(): Outline;
  /** `paint` fills or strokes in one colour, which each pixel gets wholly or not at all. */
  withHardEdges(context: Context, ink: Ink, paint: () => void): void;
  /** RGBA, not premultiplied, from the top left. */
  putPixels(context: Context, data: Uint8Array, width: number): void;
  /** The same, of a whole canvas. They are good only while the canvas keeps its size. */
  pixelsOf(context: Context, isOpaque: boolean): Uint8Array | Uint8ClampedArray;
  /** `quality` is in percent. */
  encodeJpeg(context: Context, quality: number, dpi: number): Promise<Uint8Array>;
}

export interface Ink {
  /** As `#rrggbb`. */
  readonly color: string;
  /** In the context's coordinates. Nothing is painted more than a pixel or two outside. */
  bounds(): Box | undefined;
}
