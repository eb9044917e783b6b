/** Remembers computed values, and forgets the least recently used beyond its capacity. */
export class BoundedCache<K, V> {
  readonly #capacity: number;
  /** A Map keeps insertion order, so its first key is the least recently used. */
  readonly #values = new Map<K, V>();

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: K, compute: () => V): V {
    const value = this.#values.has(key) ? (this.#values.get(key) as V) : compute();
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#capacity) this.#values.delete(this.#values.keys().next().value as K);
    return value;
  }
}
