import { byteAt, joinBytes, readUint, uintBytes } from '../bytes.ts';
import { truncated } from './faults.ts';

export const MARKER = {
  baselineFrame: 0xc0,
  extendedFrame: 0xc1,
  progressiveFrame: 0xc2,
  huffmanTables: 0xc4,
  lastFrame: 0xcf,
  firstRestart: 0xd0,
  lastRestart: 0xd7,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  scan: 0xda,
  quantizationTables: 0xdb,
  restartInterval: 0xdd,
  exif: 0xe1,
  colorProfile: 0xe2,
  adobe: 0xee,
} as const;

export interface Segment {
  marker: number;
  /** What follows the length field. */
  data: Uint8Array;
  /** From the marker on; for a scan, with its coded data. */
  whole: Uint8Array;
}

const MARKER_LENGTH = 2;
const MARKER_PREFIX = 0xff;
const LENGTH_FIELD_LENGTH = 2;

/** The segments between the start and the end of the image. Stray bytes among them are skipped. */
export function readSegments(bytes: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  let start = findMarker(bytes, MARKER_LENGTH);
  for (;;) {
    const marker = byteAt(bytes, start + 1);
    if (marker === MARKER.endOfImage) return segments;

    const lengthField = start + MARKER_LENGTH;
    const dataEnd = lengthField + readUint(bytes, lengthField, 2);
    const next = findMarker(bytes, dataEnd);
    segments.push({
      marker,
      data: bytes.subarray(lengthField + LENGTH_FIELD_LENGTH, dataEnd),
      whole: bytes.subarray(start, marker === MARKER.scan ? next : dataEnd),
    });
    start = next;
  }
}

export function newSegment(marker: number, data: Uint8Array): Segment {
  const length = uintBytes(LENGTH_FIELD_LENGTH + data.length, LENGTH_FIELD_LENGTH);
  return { marker, data, whole: joinBytes([[MARKER_PREFIX, marker], length, data]) };
}

export function joinSegments(segments: readonly Segment[]): Uint8Array {
  return joinBytes([
    [MARKER_PREFIX, MARKER.startOfImage],
    ...segments.map(({ whole }) => whole),
    [MARKER_PREFIX, MARKER.endOfImage],
  ]);
}

/** Passes over what may occur inside a scan: stuffed zeros, fill bytes and restart markers. */
function findMarker(bytes: Uint8Array, from: number): number {
  let offset = bytes.indexOf(MARKER_PREFIX, from);
  while (offset >= 0 && offset + 1 < bytes.length) {
    const code = byteAt(bytes, offset + 1);
    const isRestart = code >= MARKER.firstRestart && code <= MARKER.lastRestart;
    if (code !== 0 && code !== MARKER_PREFIX && !isRestart) return offset;
    offset = bytes.indexOf(MARKER_PREFIX, offset + 1);
  }
  throw truncated('jpeg');
}
