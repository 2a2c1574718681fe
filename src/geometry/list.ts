/** The item at an index that the caller knows to exist. Negative indices count from the end. */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`no item ${index} among ${items.length}`);
  return item;
}

/** Like `push(...items)`, which overflows the stack on long lists. */
export function appendAll<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}

/** How often each item occurs, in the order in which they first do. */
export function tally<T>(items: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  items.forEach((item) => counts.set(item, (counts.get(item) ?? 0) + 1));
  return counts;
}

/** The first of those that occur most often. */
export function commonest<T>(items: readonly T[]): T | undefined {
  return leastBy([...tally(items)], ([, count]) => -count)?.[0];
}

/** The first of those that measure least. */
export function leastBy<T>(items: Iterable<T>, measure: (item: T) => number): T | undefined {
  let best: { item: T; amount: number } | undefined;
  for (const item of items) {
    const amount = measure(item);
    if (!best || amount < best.amount) best = { item, amount };
  }
  return best?.item;
}

/** Node 20 has no `Map.groupBy`. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The multiples of `step` from `low` to `high`. */
export function multiplesBetween(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** How many items pass the test, in a list where those all come first. */
export function partitionPoint<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(itemAt(items, middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}
