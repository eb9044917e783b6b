/** Gives what it keeps under a key, or else works it out. */
export type Store<Value> = (key: string, compute: () => Value) => Value;

/** Remembers computed values, and forgets the least recently used once their weights pass its capacity. */
export class BoundedCache<Value> {
  readonly #capacity: number;
  /** A Map keeps insertion order, so its first key is the least recently used. */
  readonly #entries = new Map<string, { readonly value: Value; readonly weight: number }>();
  #weight = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The newest value is kept whatever it weighs. */
  get(key: string, compute: () => Value, weight = 1): Value {
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      // Room is made first, so that the old values and a large new one are never held together.
      for (const [oldKey, old] of this.#entries) {
        if (this.#weight + weight <= this.#capacity) break;
        this.#entries.delete(oldKey);
        this.#weight -= old.weight;
      }
      entry = { value: compute(), weight };
      this.#weight += weight;
    }
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }
}

/** Works out each key's value once, and keeps them all: for a function that is soon dropped. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
