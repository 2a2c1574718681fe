// The records of [MS-EMF] that we write. All their fields are 32 bits wide, with the low byte first.

import { joinBytes, littleEndian, padded } from '../../../src/bytes.ts';

export const RECORD = {
  header: 1,
  polyBezier: 2,
  polyline: 4,
  polyBezierTo: 5,
  polylineTo: 6,
  end: 14,
  setBackgroundMode: 18,
  setFillMode: 19,
  setTextAlignment: 22,
  setTextColor: 24,
  moveTo: 27,
  select: 37,
  createBrush: 39,
  delete: 40,
  beginPath: 59,
  endPath: 60,
  closeFigure: 61,
  fillPath: 62,
  strokePath: 64,
  stretchBitmap: 81,
  createFont: 82,
  showText: 84,
  createPen: 95,
} as const;

const FIELD_BYTES = 4;
/** A record starts with its type and its length. */
const PREFIX_FIELDS = 2;

/** The offset in a record of what follows so many fields of its own. */
export const offsetAfter = (fields: number): number => FIELD_BYTES * (PREFIX_FIELDS + fields);

export const paddedLength = (bytes: number): number => Math.ceil(bytes / FIELD_BYTES) * FIELD_BYTES;

export function packFields(fields: readonly number[]): Uint8Array {
  return littleEndian(fields.map(Math.round), FIELD_BYTES);
}

/** Each block of data that follows the fields is padded to a whole field. */
export function record(
  type: keyof typeof RECORD,
  fields: readonly number[] = [],
  ...data: Uint8Array[]
): Uint8Array {
  const blocks = data.map((block) => padded(block, FIELD_BYTES));
  const length = blocks.reduce((sum, block) => sum + block.length, offsetAfter(fields.length));
  return joinBytes([packFields([RECORD[type], length, ...fields]), ...blocks]);
}
