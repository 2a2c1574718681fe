import { readUint, startsWith } from '../../bytes.ts';
import { damaged, truncated } from '../faults.ts';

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
  InkSet: 332,
  ExtraSamples: 338,
  SampleFormat: 339,
  JPEGTables: 347,
  YCbCrCoefficients: 529,
  YCbCrSubSampling: 530,
  ReferenceBlackWhite: 532,
};

export type TagName = keyof typeof TAGS;

export const COMPRESSION = {
  none: 1,
  modifiedHuffman: 2,
  group3: 3,
  group4: 4,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
};
export const PHOTOMETRIC = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
  lab: 8,
};
export const EXTRA_SAMPLE = { unspecified: 0, premultipliedAlpha: 1, alpha: 2 };

const VERSION_FIELD = 2;
const BIG_TIFF_VERSION = 43;
/** In bytes. An offset, and the count of an entry's values, take a word each. */
const SIZES = { classic: { word: 4, entryCount: 2 }, big: { word: 8, entryCount: 8 } };
/** The count is followed by the values if they fit into a word, and else by their offset. */
const ENTRY_FIELD = { type: 2, count: 4 };

const RATIONAL = 5;
/** Bytes per value of the types BYTE, SHORT, LONG, RATIONAL, UNDEFINED and LONG8. */
const TYPE_SIZES = new Map([
  [1, 1],
  [3, 2],
  [4, 4],
  [RATIONAL, 8],
  [7, 1],
  [16, 8],
]);

const JPEG_PREFIX = 'Exif\0\0';
const UPRIGHT = 1;
const LAST_ORIENTATION = 8;

/** The tags of a file's first page. Each is read only when asked for, so no other can do harm. */
export class Directory {
  readonly isLittleEndian: boolean;
  readonly #word: number;
  readonly #entryOffsets = new Map<number, number>();

  constructor(readonly file: Uint8Array) {
    this.isLittleEndian = startsWith(file, 'II');
    const sizes = this.#read(VERSION_FIELD, 2) === BIG_TIFF_VERSION ? SIZES.big : SIZES.classic;
    this.#word = sizes.word;
    // The header's second word leads to the first directory.
    const start = this.#read(sizes.word, sizes.word);
    const entryCount = this.#read(start, sizes.entryCount);
    const entryLength = ENTRY_FIELD.count + 2 * sizes.word;
    for (let index = 0; index < entryCount; index++) {
      const entry = start + sizes.entryCount + index * entryLength;
      this.#entryOffsets.set(this.#read(entry, 2), entry);
    }
  }

  has(tag: TagName): boolean {
    return this.#entryOffsets.has(TAGS[tag]);
  }

  /** The first value, a whole number. A tag without a default is required. */
  value(tag: TagName, defaultValue?: number): number {
    const value = this.values(tag)[0] ?? defaultValue;
    if (value === undefined) throw damaged('tiff', `it has no ${tag} tag`);
    if (!Number.isInteger(value)) throw damaged('tiff', `its ${tag} tag has the wrong type`);
    return value;
  }

  values(tag: TagName): Float64Array {
    const entry = this.#entryOffsets.get(TAGS[tag]);
    if (entry === undefined) return new Float64Array();

    const type = this.#read(entry + ENTRY_FIELD.type, 2);
    const size = TYPE_SIZES.get(type);
    if (size === undefined) throw damaged('tiff', `its ${tag} tag has the wrong type`);
    const word = this.#word;
    const count = this.#read(entry + ENTRY_FIELD.count, word);
    const valueField = entry + ENTRY_FIELD.count + word;
    const start = count * size <= word ? valueField : this.#read(valueField, word);
    if (start + count * size > this.file.length) throw truncated('tiff');
    return new Float64Array(count).map((_, index) => {
      const at = start + index * size;
      return type === RATIONAL ? this.#read(at, 4) / this.#read(at + 4, 4) : this.#read(at, size);
    });
  }

  #read(offset: number, size: number): number {
    return readUint(this.file, offset, size, this.isLittleEndian ? 'little' : 'big');
  }
}

/** Whether EXIF data, which is a TIFF directory, asks for its picture to be turned or mirrored. */
export function asksForTurn(exif: Uint8Array): boolean {
  const tiff = startsWith(exif, JPEG_PREFIX) ? exif.subarray(JPEG_PREFIX.length) : exif;
  try {
    const orientation = new Directory(tiff).value('Orientation', UPRIGHT);
    return orientation > UPRIGHT && orientation <= LAST_ORIENTATION;
  } catch {
    // The picture does not depend on its metadata, which may be damaged or of another kind.
    return false;
  }
}
