import {
  byteAt,
  fromByteString,
  joinBytes,
  packedLength,
  readSample,
  scaleToByte,
  toByteString,
} from '../bytes.ts';
import type { Meter } from '../geometry/meter.ts';
import { rgbRows } from './encode/rows.ts';
import { damaged, truncated } from './faults.ts';
import { checkSize } from './limits.ts';
import { grayPixel, packPixel, paintRaster, type Raster } from './raster.ts';

const MAGIC_LENGTH = 2;
const MAX_SAMPLE = 65535;

const DIGIT_ZERO = 0x30;
const COMMENT_START = 0x23;
const LINE_ENDS = new Set(fromByteString('\n\r'));
const WHITESPACE = new Set(fromByteString(' \t\n\r\v\f'));

/** Decodes PBM, PGM and PPM: P1 to P3 in plain text, P4 to P6 in raw bytes. */
export function decodePnm(bytes: Uint8Array, meter?: Meter): Raster {
  const magic = toByteString(bytes, 0, MAGIC_LENGTH);
  const isPlain = ['P1', 'P2', 'P3'].includes(magic);
  const isBilevel = ['P1', 'P4'].includes(magic);
  const channels = ['P3', 'P6'].includes(magic) ? 3 : 1;

  const scanner = new NumberScanner(bytes);
  const width = scanner.number();
  const height = scanner.number();
  checkSize('pnm', width, height, meter);
  const maximum = isBilevel ? 1 : scanner.number();
  if (maximum < 1 || maximum > MAX_SAMPLE) throw damaged('pnm', `its maximum value is ${maximum}`);

  const body = scanner.afterHeader();
  const rawBits = isBilevel ? 1 : maximum > 255 ? 16 : 8;
  // A plain sample takes at least one digit.
  const rowLength = isPlain ? width * channels : packedLength(width * channels, rawBits);
  if (body.length < rowLength * height) throw truncated('pnm');

  const level = (x: number, y: number, channel: number) => {
    if (!isPlain) {
      return scaleToByte(readSample(body, y * rowLength, x * channels + channel, rawBits), maximum);
    }
    return scaleToByte(isBilevel ? scanner.digit() : scanner.number(), maximum);
  };
  return paintRaster(width, height, (x, y) => {
    if (channels === 3) return packPixel(level(x, y, 0), level(x, y, 1), level(x, y, 2));
    // In PBM a set bit is black.
    return grayPixel(isBilevel ? 255 - level(x, y, 0) : level(x, y, 0));
  });
}

export function encodePpm(raster: Raster): Uint8Array {
  const header = `P6\n${raster.width} ${raster.height}\n255\n`;
  return joinBytes([fromByteString(header), rgbRows(raster).bytes]);
}

/** Reads decimal numbers that are separated by white space and comments. */
class NumberScanner {
  private offset = MAGIC_LENGTH;

  constructor(private readonly bytes: Uint8Array) {}

  number(): number {
    let value = this.digit();
    for (let digit = this.takeDigit(); digit !== undefined; digit = this.takeDigit()) {
      value = value * 10 + digit;
    }
    return value;
  }

  /** The bits of a plain PBM need nothing between them. */
  digit(): number {
    this.skipComment();
    while (WHITESPACE.has(this.peek())) {
      this.offset++;
      this.skipComment();
    }
    const digit = this.takeDigit();
    if (digit === undefined) throw damaged('pnm', 'a number is missing');
    return digit;
  }

  /** Exactly one white-space byte ends the header; the next may be a raw sample that looks alike. */
  afterHeader(): Uint8Array {
    this.skipComment();
    return this.bytes.subarray(this.offset + 1);
  }

  private takeDigit(): number | undefined {
    const digit = (this.bytes[this.offset] ?? 0) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return undefined;
    this.offset++;
    return digit;
  }

  private skipComment(): void {
    if (this.peek() !== COMMENT_START) return;
    while (!LINE_ENDS.has(this.peek())) this.offset++;
  }

  private peek(): number {
    return byteAt(this.bytes, this.offset);
  }
}
