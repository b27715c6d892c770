import { chunk } from '../../asyncIter/chunk';
import { concat } from '../../asyncIter/concat';
import { count } from '../../asyncIter/count';
import { drop } from '../../asyncIter/drop';
import { dropWhile } from '../../asyncIter/dropWhile';
import { every } from '../../asyncIter/every';
import { filter } from '../../asyncIter/filter';
import { filterMap } from '../../asyncIter/filterMap';
import { find } from '../../asyncIter/find';
import { flatMap } from '../../asyncIter/flatMap';
import { forEach } from '../../asyncIter/forEach';
import { from } from '../../asyncIter/from';
import { inspect } from '../../asyncIter/inspect';
import { map } from '../../asyncIter/map';
import { reduce } from '../../asyncIter/reduce';
import { some } from '../../asyncIter/some';
import { take } from '../../asyncIter/take';
import { takeWhile } from '../../asyncIter/takeWhile';
import { toArray } from '../../asyncIter/toArray';
import { markOpenToClose, readSource } from '../../internal/async/readSource';
import type { AsyncIterOptions, AsyncOpened, AsyncSource, Signal, Task } from '../../internal/async/types';
import { assertNoKey, assertNoOptions, assertNoStart } from '../../internal/checks/habits';
import { assertFunction, assertTest } from '../../internal/checks/kinds';
import { assertCount, assertSize } from '../../internal/checks/numbers';
import { assertConcurrency } from '../../internal/checks/options';
import { typeError } from '../../internal/errors/errors';
import type { GetKey } from '../../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../../internal/names/PropertyName';
import { readerOf } from '../../internal/names/readers';
import type { Narrowed } from '../../internal/values/Narrowed';
import type { GeneralGuard } from '../../internal/values/GeneralGuard';

/**
 * What {@link lazyAsync} returns. A step gives a new chain in O(1) and leaves this one as it is. A terminal, or a
 * `for await` over the chain, reads the source afresh. Every callback may be async.
 */
export class LazyAsyncChain<T> implements AsyncIterable<T> {
  /** @internal */
  private readonly open: () => AsyncSource<T>;

  /** @internal */
  constructor(open: () => AsyncSource<T>) {
    this.open = open;
    markOpenToClose(this);
  }

  /** Reads the chain one item at a time. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return from(this.open());
  }

  /** Replaces each item with the awaited result of `fn`, or property. The options are those of {@link asyncIter.map}. */
  map<P extends PropertyKey = keyof T>(
    name: PropertyName<T, P>,
    options?: AsyncIterOptions,
  ): LazyAsyncChain<Awaited<PropertyAt<T, P>>>;
  map<R>(fn: Task<T, R>, options?: AsyncIterOptions): LazyAsyncChain<Awaited<R>>;
  map<R>(fn: Task<T, R> | PropertyName<T>, options?: AsyncIterOptions): LazyAsyncChain<Awaited<R>> {
    if (typeof fn !== 'function') return this.map(readerOf<R>('lazyAsync.map', fn), options);
    assertTask('lazyAsync.map', fn, options);
    return new LazyAsyncChain<Awaited<R>>(() => map(this.open(), fn, options));
  }

  /** Keeps the items that pass a test, with the options of `map`. A type guard narrows them. */
  filter<S extends T>(
    test: (item: T, index: number, signal: Signal) => item is S,
    options?: AsyncIterOptions,
  ): LazyAsyncChain<S>;
  filter<S>(
    test: ((item: T | S, index: number, signal: Signal) => item is S) | GeneralGuard<S>,
    options?: AsyncIterOptions,
  ): LazyAsyncChain<Narrowed<T, S>>;
  filter(test: Task<T, unknown>, options?: AsyncIterOptions): LazyAsyncChain<T>;
  filter(test: Task<T, unknown>, options?: AsyncIterOptions): LazyAsyncChain<T> {
    assertTest('lazyAsync.filter', test);
    assertTask('lazyAsync.filter', test, options);
    return new LazyAsyncChain(() => filter(this.open(), test, options));
  }

  /** Maps each item, with the options of `map`, and leaves out the results that are `undefined`. */
  filterMap<R>(fn: Task<T, R>, options?: AsyncIterOptions): LazyAsyncChain<Exclude<Awaited<R>, undefined>> {
    assertTask('lazyAsync.filterMap', fn, options);
    return new LazyAsyncChain(() => filterMap(this.open(), fn, options));
  }

  /** Maps each item as `map` does, and opens by one level any result that is a stream, or iterable but not a string. */
  flatMap<P extends PropertyKey = keyof T>(
    name: PropertyName<T, P>,
  ): LazyAsyncChain<AsyncOpened<Awaited<PropertyAt<T, P>>>>;
  flatMap<R>(fn: (item: T, index: number) => R): LazyAsyncChain<AsyncOpened<Awaited<R>>>;
  flatMap(fn: GetKey<T> | PropertyName<T>, options?: unknown): LazyAsyncChain<unknown> {
    assertNoOptions('lazyAsync.flatMap', options);
    if (typeof fn !== 'function') return this.flatMap(readerOf('lazyAsync.flatMap', fn));
    return new LazyAsyncChain(() => flatMap(this.open(), fn));
  }

  /** Shows each item to `fn`, and waits for it, before passing the item on. */
  inspect(fn: (item: T, index: number) => unknown): LazyAsyncChain<T> {
    assertFunction('lazyAsync.inspect', fn);
    return new LazyAsyncChain(() => inspect(this.open(), fn));
  }

  /** Stops after `count` items, without waiting for another. */
  take(count: number): LazyAsyncChain<T> {
    assertCount('lazyAsync.take', count);
    return new LazyAsyncChain(() => take(this.open(), count));
  }

  /** Stops at the first item that fails a test, and leaves it out. */
  takeWhile<S extends T>(test: (item: T, index: number) => item is S): LazyAsyncChain<S>;
  takeWhile<S>(
    test: ((item: T | S, index: number) => item is S) | GeneralGuard<S>,
  ): LazyAsyncChain<Narrowed<T, S>>;
  takeWhile(test: (item: T, index: number) => unknown): LazyAsyncChain<T>;
  takeWhile(test: (item: T, index: number) => unknown): LazyAsyncChain<T> {
    assertTest('lazyAsync.takeWhile', test);
    return new LazyAsyncChain(() => takeWhile(this.open(), test));
  }

  /** Skips the first `count` items. */
  drop(count: number): LazyAsyncChain<T> {
    assertCount('lazyAsync.drop', count);
    return new LazyAsyncChain(() => drop(this.open(), count));
  }

  /** Skips items until one fails a test. */
  dropWhile(test: (item: T, index: number) => unknown): LazyAsyncChain<T> {
    assertTest('lazyAsync.dropWhile', test);
    return new LazyAsyncChain(() => dropWhile(this.open(), test));
  }

  /** Keeps the first of each value. A run remembers every value that it has seen. */
  uniq(): LazyAsyncChain<T>;
  uniq(getKey?: unknown): LazyAsyncChain<T> {
    assertNoKey('lazyAsync.uniq', getKey, 'use uniqBy');
    return this.uniqBy((item) => item);
  }

  /** Keeps the first item with each awaited key, or named property. A run remembers every key that it has seen. */
  uniqBy<P extends PropertyKey = keyof T>(
    getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
  ): LazyAsyncChain<T> {
    if (typeof getKey !== 'function') return this.uniqBy(readerOf('lazyAsync.uniqBy', getKey));
    return new LazyAsyncChain(() => {
      const seen = new Set<unknown>();
      return filter(this.open(), async (item, index) => {
        const key = await getKey(item, index);
        const isNew = !seen.has(key);
        seen.add(key);
        return isNew;
      });
    });
  }

  /** Gathers the items into arrays of `size`. The last may be short. */
  chunk(size: number): LazyAsyncChain<T[]> {
    assertSize('lazyAsync.chunk', size);
    return new LazyAsyncChain(() => chunk(this.open(), size));
  }

  /**
   * Makes a step of any function from an async iterable to a source, such as {@link asyncIter.lines}. It is called
   * each time that the chain is read.
   *
   * @example
   * await lazyAsync(['a\nb', 'c\n']).through(asyncIter.lines).toArray(); // => ['a', 'bc']
   */
  through<R>(fn: (items: AsyncIterable<T>) => AsyncSource<R>): LazyAsyncChain<R> {
    assertFunction('lazyAsync.through', fn);
    return new LazyAsyncChain(() => {
      const items = from(this.open());
      // Within `flatMap`, the call waits for the first read, and an error of `fn` becomes a rejection.
      const results = flatMap([items], () => readSource('lazyAsync.through', fn(items)));
      // The empty tail closes the items on every way out, even if `fn` is a generator that is stuck waiting for one.
      return concat(results, take(items, 0)) as AsyncIterable<R>;
    });
  }

  /** Collects the items in a new array. O(n). */
  toArray(): Promise<T[]>;
  toArray(options?: unknown): Promise<T[]> {
    assertNoOptions('lazyAsync.toArray', options);
    return toArray(this.open());
  }

  /** Folds the items into one value. Without `initial` it starts from the first, and fails if there is none. O(n). */
  reduce(fn: (result: T, item: T, index: number) => T | PromiseLike<T>): Promise<T>;
  reduce<R>(fn: (result: R, item: T, index: number) => R | PromiseLike<R>, initial: R): Promise<R>;
  reduce(
    fn: (result: T, item: T, index: number) => T | PromiseLike<T>,
    initial?: T,
    options?: unknown,
  ): Promise<T> {
    assertFunction('lazyAsync.reduce', fn);
    assertNoOptions('lazyAsync.reduce', options);
    let hasResult = arguments.length > 1;
    const step = (result: T, item: T, index: number): T | PromiseLike<T> => {
      if (hasResult) return fn(result, item, index);
      hasResult = true;
      return item;
    };
    return reduce(this.open(), step, initial as T).then((result) => {
      if (!hasResult) throw typeError('lazyAsync.reduce', 'an empty input needs an initial value', initial);
      return result;
    });
  }

  /** Calls `fn` on every item. The options are those of {@link asyncIter.forEach}. O(n). */
  forEach(fn: Task<T, unknown>, options?: AsyncIterOptions): Promise<void> {
    assertTask('lazyAsync.forEach', fn, options);
    return forEach(this.open(), fn, options);
  }

  /** Reads up to the first item that passes a test, and gives it, or `undefined`. O(n). */
  find<S extends T>(test: (item: T, index: number) => item is S): Promise<S | undefined>;
  find<S>(
    test: ((item: T | S, index: number) => item is S) | GeneralGuard<S>,
  ): Promise<Narrowed<T, S> | undefined>;
  find(test: (item: T, index: number) => unknown): Promise<T | undefined>;
  find(test: (item: T, index: number) => unknown, extra?: unknown): Promise<T | undefined> {
    assertTest('lazyAsync.find', test);
    assertNoOptions('lazyAsync.find', extra);
    assertNoStart('lazyAsync.find', extra);
    return find(this.open(), test);
  }

  /** Whether an item passes a test, by default of being truthy. It stops at the first that does. O(n). */
  some(test?: (item: T, index: number) => unknown): Promise<boolean>;
  some(test: (item: T, index: number) => unknown = Boolean, options?: unknown): Promise<boolean> {
    assertTest('lazyAsync.some', test);
    assertNoOptions('lazyAsync.some', options);
    return some(this.open(), test);
  }

  /** Whether all items pass a test, by default of being truthy. It stops at the first that fails. O(n). */
  every(test?: (item: T, index: number) => unknown): Promise<boolean>;
  every(test: (item: T, index: number) => unknown = Boolean, options?: unknown): Promise<boolean> {
    assertTest('lazyAsync.every', test);
    assertNoOptions('lazyAsync.every', options);
    return every(this.open(), test);
  }

  /** How many items pass a test, or how many there are. O(n). */
  count(test: (item: T, index: number) => unknown = () => true): Promise<number> {
    assertTest('lazyAsync.count', test);
    return count(this.open(), test);
  }

  /** Reads one item, and gives it, or `undefined` if there is none. */
  head(): Promise<T | undefined> {
    return this.find(() => true);
  }

  /** Reads to the end, and gives the last item, or `undefined` if there is none. O(n). */
  last(): Promise<T | undefined> {
    return this.reduce<T | undefined>((_, item) => item, undefined);
  }

  /** Ends the chain with any function of an async iterable, such as {@link asyncIter.toStream}. */
  into<R>(fn: (items: AsyncIterable<T>) => R): R {
    assertFunction('lazyAsync.into', fn);
    return fn(this);
  }
}

function assertTask(caller: string, fn: unknown, options: AsyncIterOptions = {}): void {
  assertFunction(caller, fn);
  assertConcurrency(caller, options);
}
