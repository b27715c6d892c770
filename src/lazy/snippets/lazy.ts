import { assertCount } from '../../internal/checks/numbers';

/** A step gives a new chain, and a terminal reads the source afresh. An index counts the items of its own step. */
export interface LazyChain<T> extends Iterable<T> {
  map<R>(fn: (item: T, index: number) => R): LazyChain<R>;
  filter<S extends T>(test: (item: T, index: number) => item is S): LazyChain<S>;
  filter(test: (item: T, index: number) => unknown): LazyChain<T>;
  flatMap<R>(fn: (item: T, index: number) => Iterable<R> & object): LazyChain<R>;
  take(count: number): LazyChain<T>;
  takeWhile(test: (item: T, index: number) => unknown): LazyChain<T>;
  drop(count: number): LazyChain<T>;
  /** Makes a step of any function from an iterable to an iterable, such as a generator function. */
  through<R>(fn: (items: Iterable<T>) => Iterable<R>): LazyChain<R>;
  toArray(): T[];
  reduce<R>(fn: (result: R, item: T, index: number) => R, initial: R): R;
  find(test: (item: T, index: number) => unknown): T | undefined;
}

/**
 * Starts a chain of steps that runs only when it is read, and builds no array on the way.
 *
 * It reads no more of the source than it needs, so that may be endless. For any other step, use `through`.
 *
 * @example
 * lazy([1, 2, 3, 4, 5, 6]).map((n) => n * n).filter((n) => n % 2 === 0).take(2).toArray(); // => [4, 16]
 */
export function lazy<T>(items: Iterable<T>): LazyChain<T> {
  function through<R>(fn: (items: Iterable<T>) => Iterable<R>): LazyChain<R> {
    return lazy({ [Symbol.iterator]: () => fn(items)[Symbol.iterator]() });
  }

  function flatMap<R>(fn: (item: T, index: number) => Iterable<R>): LazyChain<R> {
    return through(function* () {
      let index = 0;
      for (const item of items) yield* fn(item, index++);
    });
  }

  function filter(test: (item: T, index: number) => unknown): LazyChain<T> {
    return flatMap((item, index) => (test(item, index) ? [item] : []));
  }

  return {
    [Symbol.iterator]: () => items[Symbol.iterator](),
    through,
    flatMap,
    filter,
    map: (fn) => flatMap((item, index) => [fn(item, index)]),
    drop(count) {
      assertCount('drop', count);
      return filter((_, index) => index >= count);
    },
    take(count) {
      assertCount('take', count);
      return through(function* () {
        if (count === 0) return;
        let taken = 0;
        for (const item of items) {
          yield item;
          if (++taken === count) return;
        }
      });
    },
    takeWhile: (test) =>
      through(function* () {
        let index = 0;
        for (const item of items) {
          if (!test(item, index++)) return;
          yield item;
        }
      }),
    toArray: () => [...items],
    reduce(fn, initial) {
      let result = initial;
      let index = 0;
      for (const item of items) result = fn(result, item, index++);
      return result;
    },
    find(test) {
      const [first] = filter(test);
      return first;
    },
  };
}
