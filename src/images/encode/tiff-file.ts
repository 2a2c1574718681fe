import { fromByteString, joinBytes, littleEndian } from '../../bytes.ts';
import { type TagName, TAGS } from '../tiff/directory.ts';

/** An entry of the directory (TIFF 6.0, section 2). */
export interface Field {
  readonly tag: number;
  readonly type: number;
  readonly count: number;
  readonly value: Uint8Array;
}

const TYPE = { short: 3, long: 4, rational: 5 };
const LITTLE_ENDIAN_SIGNATURE = 'II*\0';
const HEADER_LENGTH = 8;
const ENTRY_LENGTH = 12;
/** A value of up to this length stands in its entry, in place of an offset. */
const OFFSET_LENGTH = 4;
const COUNT_LENGTH = 2;
const DENOMINATOR = 1000;
const LARGEST_LONG = 2 ** 32 - 1;

export function shorts(name: TagName, values: readonly number[]): Field {
  const value = littleEndian(values, 2);
  return { tag: TAGS[name], type: TYPE.short, count: values.length, value };
}

export function long(name: TagName, value: number): Field {
  return { tag: TAGS[name], type: TYPE.long, count: 1, value: integer(value, 4) };
}

export function rational(name: TagName, quotient: number): Field {
  const numerator = Math.min(Math.round(quotient * DENOMINATOR) || 1, LARGEST_LONG);
  const value = littleEndian([numerator, DENOMINATOR], 4);
  return { tag: TAGS[name], type: TYPE.rational, count: 1, value };
}

/** The header, the one strip of pixels, and then the directory that describes it. */
export function tiffFile(strip: Uint8Array, fields: readonly Field[]): Uint8Array {
  // Every offset must be even.
  const padding = new Uint8Array(strip.length % 2);
  const directoryStart = HEADER_LENGTH + strip.length + padding.length;
  const stripFields = [long('StripOffsets', HEADER_LENGTH), long('StripByteCounts', strip.length)];
  return joinBytes([
    fromByteString(LITTLE_ENDIAN_SIGNATURE),
    integer(directoryStart, OFFSET_LENGTH),
    strip,
    padding,
    directory([...fields, ...stripFields], directoryStart),
  ]);
}

function directory(fields: readonly Field[], start: number): Uint8Array {
  const entries: Uint8Array[] = [];
  const longValues: Uint8Array[] = [];
  let offset = start + COUNT_LENGTH + fields.length * ENTRY_LENGTH + OFFSET_LENGTH;
  for (const { tag, type, count, value } of fields.toSorted((a, b) => a.tag - b.tag)) {
    entries.push(integer(tag, 2), integer(type, 2), integer(count, 4));
    if (value.length <= OFFSET_LENGTH) {
      entries.push(value, new Uint8Array(OFFSET_LENGTH - value.length));
    } else {
      entries.push(integer(offset, OFFSET_LENGTH));
      longValues.push(value);
      offset += value.length;
    }
  }
  const noNextDirectory = integer(0, OFFSET_LENGTH);
  const count = integer(fields.length, COUNT_LENGTH);
  return joinBytes([count, ...entries, noNextDirectory, ...longValues]);
}

const integer = (value: number, length: 2 | 4): Uint8Array => littleEndian([value], length);
