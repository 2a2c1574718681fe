/** Values by lists of keys. All lists are equally long, and their keys compare as those of a Map. */
export class Memo<Value> {
  /** A level of maps for each key. */
  private readonly root = new Map<unknown, unknown>();

  /** `make` is called only the first time. */
  get(keys: readonly unknown[], make: () => Value): Value {
    const last = keys.length - 1;
    let level = this.root;
    for (let index = 0; index < last; index++) {
      let next = level.get(keys[index]) as typeof level | undefined;
      if (!next) level.set(keys[index], (next = new Map()));
      level = next;
    }
    let value = level.get(keys[last]) as Value | undefined;
    if (value === undefined) level.set(keys[last], (value = make()));
    return value;
  }
}

/** A function that gives the same object again for the same argument. */
export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
    return value as Value;
  };
}
