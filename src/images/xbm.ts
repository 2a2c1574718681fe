import { toByteString } from '../bytes.ts';
import type { Meter } from '../geometry/meter.ts';
import type { Rgb } from '../model/color.ts';
import { damaged, truncated } from './faults.ts';
import { checkSize } from './limits.ts';
import { paintRaster, pixelOf, type Raster, TRANSPARENT_PIXEL } from './raster.ts';

const C_COMMENT = /\/\*[^]*?(?:\*\/|$)/g;
const DEFINITION = /#define\s+(\w+)\s+(\d+)/g;
const C_INTEGER = /0x[\da-f]+|\d+/gi;

/** An XBM is a stencil: its set bits get the colour, and the rest stays transparent. */
export function decodeXbm(bytes: Uint8Array, meter: Meter | undefined, color: Rgb): Raster {
  const source = toByteString(bytes).replace(C_COMMENT, ' ');
  const arrayStart = source.indexOf('{');
  const arrayEnd = source.indexOf('}', arrayStart);
  if (arrayStart < 0 || arrayEnd < 0) throw truncated('xbm');

  const header = source.slice(0, arrayStart);
  const width = definedSize(header, 'width');
  const height = definedSize(header, 'height');
  checkSize('xbm', width, height, meter);

  // X10 stores shorts and X11 chars. Either way a row starts a new word, lowest bit first.
  const wordBits = /\bshort\b/.test(header) ? 16 : 8;
  const wordsPerRow = Math.ceil(width / wordBits);
  const words = readWords(source.slice(arrayStart, arrayEnd), wordsPerRow * height);

  const ink = pixelOf(color);
  return paintRaster(width, height, (x, y) => {
    const word = words[y * wordsPerRow + Math.floor(x / wordBits)] ?? 0;
    return (word >> (x % wordBits)) & 1 ? ink : TRANSPARENT_PIXEL;
  });
}

function definedSize(header: string, suffix: 'width' | 'height'): number {
  for (const [, name, value] of header.matchAll(DEFINITION)) {
    if (name?.endsWith(suffix)) return Number(value);
  }
  throw damaged('xbm', `it defines no ${suffix}`);
}

function readWords(list: string, count: number): Uint16Array {
  if (list.length < count) throw truncated('xbm');
  const words = new Uint16Array(count);
  let index = 0;
  for (const [literal] of list.matchAll(C_INTEGER)) {
    words[index++] = Number(literal);
    if (index === count) return words;
  }
  throw truncated('xbm');
}
