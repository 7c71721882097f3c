/** Lets only so many works of one key run at once. The others wait, in order. */
export class Turns<Key> {
  readonly #queues = new Map<Key, { running: number; readonly waiting: (() => void)[] }>();

  constructor(readonly atOnce: number) {}

  async take<T>(key: Key, work: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(key) ?? { running: 0, waiting: [] };
    this.#queues.set(key, queue);
    if (queue.running < this.atOnce) queue.running++;
    else await new Promise<void>((start) => queue.waiting.push(start));
    try {
      return await work();
    } finally {
      const next = queue.waiting.shift();
      if (next) next();
      else if (--queue.running === 0) this.#queues.delete(key);
    }
  }
}
