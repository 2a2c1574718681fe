import { itemAt } from './geometry/list.ts';

/** Values by lists of keys. All lists are equally long, and their keys compare as those of a Map. */
export class Memo<Value> {
  /** A level of maps for each key. These are the levels that the last keys led through. */
  private readonly levels = [new Map<unknown, unknown>()];
  private lastKeys: readonly unknown[] = [];

  /** `make` is called only the first time. It is quickest where the first keys seldom change. */
  get(keys: readonly unknown[], make: () => Value): Value {
    const { levels, lastKeys } = this;
    const last = keys.length - 1;
    let index = 0;
    while (index < last && index < lastKeys.length && keys[index] === lastKeys[index]) index++;
    let level = itemAt(levels, index);
    for (; index < last; index++) {
      let next = level.get(keys[index]) as typeof level | undefined;
      if (!next) level.set(keys[index], (next = new Map()));
      level = levels[index + 1] = next;
    }
    this.lastKeys = keys;
    return valueFor(keys[last], level as Map<unknown, Value>, make);
  }
}

/** A function that gives the same object again for the same argument. */
export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => valueFor(key, known, make);
}

function valueFor<Key, Value>(key: Key, known: Map<Key, Value>, make: (key: Key) => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
  return value as Value;
}
