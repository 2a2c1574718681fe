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
  data: Buffer;
  /** From the marker on; for a scan, with its coded data. */
  whole: Buffer;
}

const MARKER_LENGTH = 2;
const MARKER_PREFIX = 0xff;
const LENGTH_FIELD_LENGTH = 2;

/** The segments between the start and the end of the image. Stray bytes among them are skipped. */
export function readSegments(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];
  let start = findMarker(bytes, MARKER_LENGTH);
  for (;;) {
    const marker = bytes.readUInt8(start + 1);
    if (marker === MARKER.endOfImage) return segments;

    const lengthField = start + MARKER_LENGTH;
    const dataEnd = lengthField + bytes.readUInt16BE(lengthField);
    const next = findMarker(bytes, dataEnd);
    segments.push({
      marker,
      data: bytes.subarray(lengthField + LENGTH_FIELD_LENGTH, dataEnd),
      whole: bytes.subarray(start, marker === MARKER.scan ? next : dataEnd),
    });
    start = next;
  }
}

export function newSegment(marker: number, data: Buffer): Segment {
  const head = Buffer.of(MARKER_PREFIX, marker, 0, 0);
  head.writeUInt16BE(LENGTH_FIELD_LENGTH + data.length, MARKER_LENGTH);
  return { marker, data, whole: Buffer.concat([head, data]) };
}

export function joinSegments(segments: readonly Segment[]): Buffer {
  return Buffer.concat([
    Buffer.of(MARKER_PREFIX, MARKER.startOfImage),
    ...segments.map(({ whole }) => whole),
    Buffer.of(MARKER_PREFIX, MARKER.endOfImage),
  ]);
}

/** Passes over what may occur inside a scan: stuffed zeros, fill bytes and restart markers. */
function findMarker(bytes: Buffer, from: number): number {
  let offset = bytes.indexOf(MARKER_PREFIX, from);
  while (offset >= 0 && offset + 1 < bytes.length) {
    const code = bytes.readUInt8(offset + 1);
    const isRestart = code >= MARKER.firstRestart && code <= MARKER.lastRestart;
    if (code !== 0 && code !== MARKER_PREFIX && !isRestart) return offset;
    offset = bytes.indexOf(MARKER_PREFIX, offset + 1);
  }
  throw truncated('jpeg');
}
