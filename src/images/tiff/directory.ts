import { startsWith } from '../bytes.ts';
import { damaged, truncated, unsupported } from '../faults.ts';

export const TAGS = {
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  StripOffsets: 273,
  Orientation: 274,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  XResolution: 282,
  YResolution: 283,
  PlanarConfiguration: 284,
  T4Options: 292,
  ResolutionUnit: 296,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  ExtraSamples: 338,
  SampleFormat: 339,
  JPEGTables: 347,
};

export type TagName = keyof typeof TAGS;

const CLASSIC_VERSION = 42;
const HEADER_FIELD = { version: 2, firstDirectory: 4 };
const ENTRY_LENGTH = 12;
const ENTRY_FIELD = { type: 2, count: 4, value: 8 };
/** Values that fit are stored in the entry, in place of their offset. */
const INLINE_LENGTH = 4;

/** Bytes per value of the types BYTE, SHORT, LONG and UNDEFINED. */
const TYPE_SIZES = new Map([
  [1, 1],
  [3, 2],
  [4, 4],
  [7, 1],
]);

/** The tags of a file's first page. Each is read only when asked for, so no other can do harm. */
export class Directory {
  readonly file: Buffer;
  readonly isLittleEndian: boolean;
  readonly #entryOffsets = new Map<number, number>();

  constructor(file: Buffer) {
    this.file = file;
    this.isLittleEndian = startsWith(file, 'II');
    if (this.#read(HEADER_FIELD.version, 2) !== CLASSIC_VERSION) {
      throw unsupported('tiff', '64-bit offsets (BigTIFF)');
    }
    const start = this.#read(HEADER_FIELD.firstDirectory, 4);
    const entryCount = this.#read(start, 2);
    for (let index = 0; index < entryCount; index++) {
      const entry = start + 2 + index * ENTRY_LENGTH;
      this.#entryOffsets.set(this.#read(entry, 2), entry);
    }
  }

  has(tag: TagName): boolean {
    return this.#entryOffsets.has(TAGS[tag]);
  }

  /** The first value. A tag without a default is required. */
  value(tag: TagName, defaultValue?: number): number {
    const value = this.values(tag)[0] ?? defaultValue;
    if (value === undefined) throw damaged('tiff', `it has no ${tag} tag`);
    return value;
  }

  values(tag: TagName): Uint32Array {
    const entry = this.#entryOffsets.get(TAGS[tag]);
    if (entry === undefined) return new Uint32Array();

    const size = TYPE_SIZES.get(this.#read(entry + ENTRY_FIELD.type, 2));
    if (size === undefined) throw damaged('tiff', `its ${tag} tag has the wrong type`);
    const count = this.#read(entry + ENTRY_FIELD.count, 4);
    const valueField = entry + ENTRY_FIELD.value;
    const start = count * size <= INLINE_LENGTH ? valueField : this.#read(valueField, 4);
    if (start + count * size > this.file.length) throw truncated('tiff');
    return new Uint32Array(count).map((_, index) => this.#read(start + index * size, size));
  }

  #read(offset: number, size: number): number {
    return this.isLittleEndian
      ? this.file.readUIntLE(offset, size)
      : this.file.readUIntBE(offset, size);
  }
}
