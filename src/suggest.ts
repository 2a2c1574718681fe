import { itemAt } from './geometry/list.ts';

/** "did you mean …?" for the known word nearest to a mistyped one, if any is near. */
export function suggestion(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word, candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? undefined : `did you mean ${best}?`;
}

/** Counts insertions, deletions, replacements and exchanges of neighbours. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const exchanged = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const costs = [
        itemAt(above, column) + 1,
        itemAt(current, column - 1) + 1,
        itemAt(above, column - 1) + (a[row - 1] === b[column - 1] ? 0 : 1),
        exchanged ? itemAt(twoAbove, column - 2) + 1 : Infinity,
      ];
      current.push(Math.min(...costs));
    }
    [twoAbove, above] = [above, current];
  }
  return itemAt(above, -1);
}
