import { assertCount, assertSize } from '../../internal/checks/numbers';

/** A step gives a new chain, and a terminal reads the source afresh. Every callback may be async. */
export interface LazyAsyncChain<T> extends AsyncIterable<T> {
  map<R>(fn: (item: T, index: number) => R): LazyAsyncChain<Awaited<R>>;
  filter(test: (item: T, index: number) => unknown): LazyAsyncChain<T>;
  flatMap<R>(
    fn: (item: T, index: number) => readonly R[] | PromiseLike<readonly R[]> | AsyncIterable<R>,
  ): LazyAsyncChain<Awaited<R>>;
  take(count: number): LazyAsyncChain<T>;
  /** Gathers the items into arrays of `size`. The last may be short. */
  chunk(size: number): LazyAsyncChain<T[]>;
  /** Makes a step of any function from an async iterable to another, such as an async generator function. */
  through<R>(fn: (items: AsyncIterable<T>) => AsyncIterable<R>): LazyAsyncChain<R>;
  toArray(): Promise<T[]>;
  forEach(fn: (item: T, index: number) => unknown): Promise<void>;
}

/**
 * Starts a chain of async steps that runs only when it is read, one item at a time.
 *
 * A slow reader holds the source back, and stopping early closes it. For any other step, use `through`.
 *
 * @example
 * await lazyAsync([1, 2, 3]).map(async (n) => n * n).chunk(2).toArray(); // => [[1, 4], [9]]
 */
export function lazyAsync<T>(source: AsyncIterable<T> | Iterable<T | PromiseLike<T>>): LazyAsyncChain<T> {
  async function* read(): AsyncGenerator<T> {
    for await (const item of source) yield item;
  }

  function through<R>(fn: (items: AsyncIterable<T>) => AsyncIterable<R>): LazyAsyncChain<R> {
    return lazyAsync({ [Symbol.asyncIterator]: () => fn(read())[Symbol.asyncIterator]() });
  }

  return {
    [Symbol.asyncIterator]: read,
    through,
    map: (fn) =>
      through(async function* (items) {
        let index = 0;
        for await (const item of items) yield fn(item, index++);
      }),
    filter: (test) =>
      through(async function* (items) {
        let index = 0;
        for await (const item of items) if (await test(item, index++)) yield item;
      }),
    flatMap: (fn) =>
      through(async function* (items) {
        let index = 0;
        for await (const item of items) yield* await fn(item, index++);
      }),
    take(count) {
      assertCount('take', count);
      return through(async function* (items) {
        if (count === 0) return;
        let taken = 0;
        for await (const item of items) {
          yield item;
          if (++taken === count) return;
        }
      });
    },
    chunk(size) {
      assertSize('chunk', size);
      return through(async function* (items) {
        let batch: T[] = [];
        for await (const item of items) {
          batch.push(item);
          if (batch.length < size) continue;
          yield batch;
          batch = [];
        }
        if (batch.length > 0) yield batch;
      });
    },
    async toArray() {
      const items: T[] = [];
      for await (const item of read()) items.push(item);
      return items;
    },
    async forEach(fn) {
      let index = 0;
      for await (const item of read()) await fn(item, index++);
    },
  };
}
