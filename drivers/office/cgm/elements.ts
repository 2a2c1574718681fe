// The elements of ISO 8632, version 1, and their two encodings. All precisions are the default ones.

import { codeUnits, joinBytes, padded, uintBytes } from '../../../src/bytes.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { type Color, toRgb } from '../../../src/model/color.ts';
import { ByteWriter, writeEach } from '../../shared/byte-writer.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPieces } from '../../shared/wrap.ts';

/** By its name in clear text: each element's class, and its number within that. */
const ELEMENTS = {
  BEGMF: [0, 1],
  ENDMF: [0, 2],
  BEGPIC: [0, 3],
  BEGPICBODY: [0, 4],
  ENDPIC: [0, 5],
  MFVERSION: [1, 1],
  MFDESC: [1, 2],
  MFELEMLIST: [1, 11],
  FONTLIST: [1, 13],
  SCALEMODE: [2, 1],
  COLRMODE: [2, 2],
  LINEWIDTHMODE: [2, 3],
  VDCEXT: [2, 6],
  BACKCOLR: [2, 7],
  LINE: [4, 1],
  TEXT: [4, 4],
  POLYGON: [4, 7],
  CELLARRAY: [4, 9],
  LINEWIDTH: [5, 3],
  LINECOLR: [5, 4],
  TEXTFONTINDEX: [5, 10],
  TEXTPREC: [5, 11],
  TEXTCOLR: [5, 14],
  CHARHEIGHT: [5, 15],
  CHARORI: [5, 16],
  TEXTALIGN: [5, 18],
  INTSTYLE: [5, 22],
  FILLCOLR: [5, 23],
  EDGEVIS: [5, 30],
} as const;

/** A parameter in both encodings. */
export interface Parameter {
  readonly text: string;
  readonly bytes: readonly number[] | Uint8Array;
}

export type Element = readonly [name: keyof typeof ELEMENTS, parameters?: readonly Parameter[]];

const word = (value: number): number[] => uintBytes(value, 2);

export const integer = (value: number): Parameter => ({
  text: formatNumber(value, 0),
  bytes: word(Math.round(value)),
});
export const keyword = (text: string, ...codes: number[]): Parameter => ({
  text,
  bytes: codes.flatMap(word),
});
export function color(value: Color): Parameter {
  const { r, g, b } = toRgb(value);
  return { text: `${r} ${g} ${b}`, bytes: [r, g, b] };
}
export const string = (text: string): Parameter => ({
  text: `'${text.replaceAll("'", "''")}'`,
  bytes: [text.length, ...codeUnits(text)],
});

export function point({ x, y }: Point): Parameter {
  const [across, up] = [integer(x), integer(y)];
  return { text: `(${across.text},${up.text})`, bytes: [...across.bytes, ...up.bytes] };
}

export function float(value: number): Parameter {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return { text: formatNumber(value, 6), bytes: new Uint8Array(view.buffer) };
}

/** A row of a picture's samples. It is large, so only the encoding that is asked for is made. */
export const cellRow = (samples: Uint8Array): Parameter => ({
  get text() {
    return `(${samples.join(' ').replace(/.{80}\S* /g, '$&\n  ')})`;
  },
  get bytes() {
    return padded(samples, 2);
  },
});

export function clearText(elements: readonly Element[]): ByteWriter {
  return writeEach(elements, ([name, parameters = []]) => [
    `${wrapPieces([name, ...parameters.map(({ text }) => text)], '  ')};`,
  ]);
}

const LONG_FORM = 31;
/** In bytes. Longer parameter lists come in several parts. */
const LONGEST_PART = 0x7ffc;
const MORE_FOLLOWS = 0x8000;

export function binary(elements: readonly Element[]): ByteWriter {
  const out = new ByteWriter();
  for (const [name, parameters = []] of elements) {
    const [kind, number] = ELEMENTS[name];
    const data = joinBytes(parameters.map(({ bytes }) => bytes));
    out.bytes(word((kind << 12) | (number << 5) | Math.min(data.length, LONG_FORM)));
    if (data.length < LONG_FORM) out.bytes(data);
    for (let at = 0; data.length >= LONG_FORM && at < data.length; at += LONGEST_PART) {
      const part = data.subarray(at, at + LONGEST_PART);
      const isLast = at + part.length === data.length;
      out.bytes(word(part.length | (isLast ? 0 : MORE_FOLLOWS))).bytes(part);
    }
    if (data.length % 2 === 1) out.bytes([0]);
  }
  return out;
}
