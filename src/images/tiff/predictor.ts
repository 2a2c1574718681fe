import { unsupported } from '../faults.ts';
import type { Directory } from './directory.ts';
import type { Layout } from './layout.ts';

const PREDICTOR = { none: 1, horizontal: 2, floatingPoint: 3 };

/** Undoes the file's predictor and its byte order, in place: the highest byte then comes first. */
export function restoreSamples(samples: Uint8Array, directory: Directory, layout: Layout): void {
  const { bitsPerSample, interleavedSamples, rowLength } = layout;
  const predictor = directory.value('Predictor', PREDICTOR.none);
  const size = bitsPerSample / 8;
  if (predictor > PREDICTOR.floatingPoint) throw unsupported('tiff', `predictor ${predictor}`);
  if (!Number.isInteger(size)) {
    if (predictor <= PREDICTOR.none) return;
    throw unsupported('tiff', `a predictor on ${bitsPerSample}-bit samples`);
  }

  for (let start = 0; start < samples.length; start += rowLength) {
    const row = samples.subarray(start, start + rowLength);
    if (predictor === PREDICTOR.floatingPoint) {
      addUpDifferences(row, 1, interleavedSamples);
      interleaveBytes(row, size);
    } else {
      if (directory.isLittleEndian && size > 1) reverseEachSample(row, size);
      if (predictor === PREDICTOR.horizontal) addUpDifferences(row, size, interleavedSamples);
    }
  }
}

function reverseEachSample(row: Uint8Array, size: number): void {
  for (let start = 0; start < row.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = row[low] ?? 0;
      row[low] = row[high] ?? 0;
      row[high] = byte;
    }
  }
}

/** Each sample is stored as its difference from the pixel on the left. */
function addUpDifferences(row: Uint8Array, size: number, samplesPerPixel: number): void {
  const pixelLength = size * samplesPerPixel;
  for (let start = pixelLength; start < row.length; start += size) {
    let carry = 0;
    for (let at = start + size - 1; at >= start; at--) {
      const sum = (row[at] ?? 0) + (row[at - pixelLength] ?? 0) + carry;
      row[at] = sum & 0xff;
      carry = sum >> 8;
    }
  }
}

/** The predictor for floats stores the highest byte of every sample, then the next, and so on. */
function interleaveBytes(row: Uint8Array, size: number): void {
  const count = row.length / size;
  const sorted = new Uint8Array(row);
  for (let at = 0; at < row.length; at++) {
    row[at] = sorted[(at % size) * count + Math.floor(at / size)] ?? 0;
  }
}
