// XBM and XPM are both C source. `name` must be a C identifier.

import { fromRgb } from '../../model/color.ts';
import { reverseBits } from '../../bytes.ts';
import { alphaOf, OPAQUE, type Pixel, rgbOf } from '../raster.ts';
import type { IndexedRaster } from '../reduce/indexed.ts';
import { indexRows, splitRows } from './rows.ts';
import { xpmSpelling } from './xpm-colors.ts';

const BYTES_PER_LINE = 12;
/** Without the quote and the backslash, and without what could start a comment or a trigraph. */
const XPM_SYMBOLS =
  ".#+@$%&=-;:<>,'!~^(){}[]|_`0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Takes a picture from `toBilevel`. */
export function encodeXbm(bilevel: IndexedRaster, name: string): string {
  const literals = Array.from({ length: 256 }, (_, byte) => xbmLiteral(byte));
  const { bytes } = indexRows(bilevel, 1);
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    const line = bytes.subarray(start, start + BYTES_PER_LINE);
    lines.push(`  ${Array.from(line, (byte) => literals[byte]).join(', ')}`);
  }
  return `#define ${name}_width ${bilevel.width}
#define ${name}_height ${bilevel.height}
static unsigned char ${name}_bits[] = {
${lines.join(',\n')}};
`;
}

/** XBM has the first pixel of a byte in its lowest bit. */
function xbmLiteral(byte: number): string {
  return `0x${reverseBits(byte).toString(16).padStart(2, '0')}`;
}

export function encodeXpm(indexed: IndexedRaster, name: string): string {
  const { width, height, palette } = indexed;
  const codeLength = palette.length <= XPM_SYMBOLS.length ? 1 : 2;
  const codes = palette.map((_, place) => xpmCode(place).slice(-codeLength));
  const colors = palette.map((pixel, place) => `${codes[place] ?? ''} c ${xpmColor(pixel)}`);
  const rows = splitRows(indexRows(indexed, 8)).map((row) =>
    Array.from(row, (at) => codes[at]).join(''),
  );
  // The comments keep each part on the line that it has in fig2dev's output.
  return `/* XPM */
static char *${name}[] = {
/* width height ncolors chars_per_pixel */
"${width} ${height} ${palette.length} ${codeLength}",
/* colors */
${stringList(colors)},
/* pixels */
${stringList(rows)}
};
`;
}

const stringList = (strings: readonly string[]): string =>
  strings.map((string) => `"${string}"`).join(',\n');

function xpmCode(place: number): string {
  const base = XPM_SYMBOLS.length;
  return XPM_SYMBOLS.charAt(Math.floor(place / base)) + XPM_SYMBOLS.charAt(place % base);
}

function xpmColor(pixel: Pixel): string {
  return alphaOf(pixel) === OPAQUE ? xpmSpelling(fromRgb(rgbOf(pixel))) : 'None';
}
