/** Remembers what is costly to make and can be made again. When it is full, it starts afresh. */
export class BoundedCache<T> {
  readonly #values = new Map<string, T>();

  constructor(readonly most: number) {}

  get(key: string): T | undefined {
    return this.#values.get(key);
  }

  keep(key: string, value: T): T {
    if (this.#values.size >= this.most) this.#values.clear();
    this.#values.set(key, value);
    return value;
  }
}
