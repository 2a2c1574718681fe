// Writes a font in the Compact Font Format (Adobe Technical Notes 5176 and 5177). It starts from
// outlines, so it serves our own faces and a user's TrueType font alike.

import { codeUnits, uintBytes } from '../../../src/bytes.ts';
import type { Box } from '../../../src/geometry/box.ts';
import type { Point } from '../../../src/geometry/point.ts';
import type { Face, Glyph } from '../../../src/text/face.ts';

export interface FontProgram {
  readonly name: string;
  readonly face: Face;
  /** By their codes. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  readonly box: Box;
}

type Bytes = readonly number[];

/** Version 1.0, the length of this header, and the size of offsets. */
const HEADER = [1, 0, 4, 4];
const EMPTY_INDEX = [0, 0];
const FIRST_OWN_STRING = 391;
const LIST_FORMAT = 0;

const KEY = {
  fontBox: 5,
  charset: 15,
  encoding: 16,
  charStrings: 17,
  private: 18,
  nominalWidth: 21,
};
const OPERATOR = { lineTo: 5, curveTo: 8, endGlyph: 14, moveTo: 21 };
const PREFIX = { short: 28, long: 29, positive: 247, negative: 251 };
/** The largest magnitudes that fit into one byte and into two. */
const ONE_BYTE = 107;
const TWO_BYTES = 1131;
const ZERO_BYTE = 139;

export function compactFont({ name, face, glyphs, box }: FontProgram): Uint8Array {
  const list = [...glyphs.values()];
  const names = index([codeUnits(name)]);
  const strings = index(list.map((glyph) => codeUnits(glyph.name)));
  const encoding = [LIST_FORMAT, glyphs.size, ...glyphs.keys()];
  const charset = [LIST_FORMAT, ...list.flatMap((_, at) => uintBytes(FIRST_OWN_STRING + at, 2))];
  const charStrings = index([[OPERATOR.endGlyph], ...list.map((glyph) => charString(glyph, face))]);
  const privateEntries = [...number(0), KEY.nominalWidth];

  // Offsets have a fixed length, so the dictionary's own length does not depend on them.
  const topDictionary = (encodingAt: number): Bytes => {
    const charsetAt = encodingAt + encoding.length;
    const charStringsAt = charsetAt + charset.length;
    const entries = [
      [...[box.minX, box.minY, box.maxX, box.maxY].map(Math.round).flatMap(number), KEY.fontBox],
      [...offset(encodingAt), KEY.encoding],
      [...offset(charsetAt), KEY.charset],
      [...offset(charStringsAt), KEY.charStrings],
      [
        ...number(privateEntries.length),
        ...offset(charStringsAt + charStrings.length),
        KEY.private,
      ],
    ];
    return index([entries.flat()]);
  };
  const front = (encodingAt: number): number[] =>
    HEADER.concat(names, topDictionary(encodingAt), strings, EMPTY_INDEX);
  return Uint8Array.from(
    front(front(0).length).concat(encoding, charset, charStrings, privateEntries),
  );
}

/** Glyphs never change, so conversions can share their programs. */
const charStrings = new WeakMap<Glyph, Bytes>();

function charString(glyph: Glyph, face: Face): Bytes {
  const known = charStrings.get(glyph);
  if (known) return known;

  const bytes = [...number(Math.round(glyph.advance))];
  let [x, y] = [0, 0];
  const draw =
    (operator: number) =>
    (...points: Point[]): void => {
      for (const point of points) {
        const [nextX, nextY] = [Math.round(point.x), Math.round(point.y)];
        bytes.push(...number(nextX - x), ...number(nextY - y));
        [x, y] = [nextX, nextY];
      }
      bytes.push(operator);
    };
  face.outline(glyph).walk({
    moveTo: draw(OPERATOR.moveTo),
    lineTo: draw(OPERATOR.lineTo),
    curveTo: draw(OPERATOR.curveTo),
    // Each contour closes by itself.
    close: () => undefined,
  });
  bytes.push(OPERATOR.endGlyph);
  charStrings.set(glyph, bytes);
  return bytes;
}

/** A count, the offsets of the items counted from 1, and the items. */
function index(items: readonly Bytes[]): Bytes {
  const data = ([] as number[]).concat(...items);
  const offsetSize = Math.ceil((data.length + 1).toString(16).length / 2);
  let end = 1;
  const offsets = [end, ...items.map(({ length }) => (end += length))];
  const table = offsets.flatMap((value) => uintBytes(value, offsetSize));
  return uintBytes(items.length, 2).concat(offsetSize, table, data);
}

function number(value: number): number[] {
  const size = Math.abs(value);
  if (size <= ONE_BYTE) return [value + ZERO_BYTE];
  if (size > TWO_BYTES) return [PREFIX.short, ...uintBytes(value, 2)];
  const excess = size - ONE_BYTE - 1;
  return [(value > 0 ? PREFIX.positive : PREFIX.negative) + (excess >> 8), excess & 0xff];
}

const offset = (value: number): number[] => [PREFIX.long, ...uintBytes(value, 4)];
