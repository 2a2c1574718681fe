import { repeatsAt } from './rows.ts';

const LONGEST_PACKET = 128;
/** A shorter run takes no less room than its bytes do. */
const SHORTEST_RUN = 3;

/** TIFF 6.0, section 9: a count n is followed by n + 1 bytes or, if negative, by one to repeat. */
export function packBits(row: Uint8Array): Uint8Array {
  const packed: number[] = [];
  let start = 0;
  while (start < row.length) {
    const repeats = repeatsAt(row, start, LONGEST_PACKET);
    if (repeats >= SHORTEST_RUN) {
      packed.push(1 - repeats, row[start] ?? 0);
      start += repeats;
    } else {
      const end = endOfLiteral(row, start);
      packed.push(end - start - 1, ...row.subarray(start, end));
      start = end;
    }
  }
  return Uint8Array.from(packed);
}

function endOfLiteral(row: Uint8Array, start: number): number {
  const limit = Math.min(start + LONGEST_PACKET, row.length);
  let end = start + 1;
  while (end < limit && repeatsAt(row, end, SHORTEST_RUN) < SHORTEST_RUN) end++;
  return end;
}
