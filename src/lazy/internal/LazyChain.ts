import { assertIterable } from '../../internal/checks/collections';
import { assertNoKey, assertNoStart } from '../../internal/checks/habits';
import { assertFunction, assertTest } from '../../internal/checks/kinds';
import { assertCount, assertSize } from '../../internal/checks/numbers';
import { typeError } from '../../internal/errors/errors';
import type { GetKey } from '../../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../../internal/names/PropertyName';
import { readerOf } from '../../internal/names/readers';
import type { Narrowed } from '../../internal/values/Narrowed';
import { chunk } from '../../iter/chunk';
import { drop } from '../../iter/drop';
import { dropWhile } from '../../iter/dropWhile';
import { filter } from '../../iter/filter';
import { filterMap } from '../../iter/filterMap';
import { flatMap } from '../../iter/flatMap';
import { inspect } from '../../iter/inspect';
import { map } from '../../iter/map';
import { take } from '../../iter/take';
import { takeWhile } from '../../iter/takeWhile';
import { uniqBy } from '../../iter/uniqBy';
import { collectMapped } from '../fast/collectMapped';
import { pushFormOf } from '../fast/pushSteps';
import type { GeneralGuard } from '../../internal/values/GeneralGuard';

/** The items that `flatMap` makes of a result. */
export type ItemsOfResult<R> = R extends string ? R : R extends Iterable<infer Item> ? Item : R;

/**
 * What {@link lazy} returns. A step gives a new chain in O(1) and leaves this one as it is. A terminal, or a loop over
 * the chain, reads the source afresh. A callback's index counts the items that have reached its own step.
 */
export class LazyChain<T> implements Iterable<T> {
  /** @internal */
  private readonly input: Iterable<unknown>;
  /** @internal */
  private readonly step: ((input: never, argument: never) => Iterable<unknown>) | undefined;
  /** @internal */
  private readonly argument: unknown;

  /**
   * A chain is its last step: a function of the items so far and of one argument. The first has only the source.
   * @internal
   */
  constructor(input: Iterable<unknown>, step?: LazyChain<T>['step'], argument?: unknown) {
    this.input = input;
    this.step = step;
    this.argument = argument;
  }

  /**
   * Hands each item to `sink`, until that gives a truthy result.
   * @internal
   */
  feed(sink: (item: T) => unknown): void {
    const push = pushFormOf(this.step);
    if (push) return void push(this.input as never, sink as never, this.argument as never);

    for (const item of this) if (sink(item)) return;
  }

  /** Reads the chain one item at a time, for `for…of`, spreading and the functions that take an iterable. */
  [Symbol.iterator](): Iterator<T> {
    const items = this.step ? this.step(this.input as never, this.argument as never) : this.input;
    return items[Symbol.iterator]() as Iterator<T>;
  }

  /** Replaces each item with the result of `fn`, or with the property of that name. */
  map<P extends PropertyKey = keyof T>(name: PropertyName<T, P>): LazyChain<PropertyAt<T, P>>;
  map<R>(fn: (item: T, index: number) => R): LazyChain<R>;
  map<R>(fn: GetKey<T, R> | PropertyName<T>): LazyChain<R> {
    if (typeof fn !== 'function') return this.map(readerOf<R>('lazy.map', fn));
    return new LazyChain(this, map, fn);
  }

  /** Keeps the items that pass a test. A type guard narrows them. */
  filter<S extends T>(test: (item: T, index: number) => item is S): LazyChain<S>;
  filter<S>(test: ((item: T | S, index: number) => item is S) | GeneralGuard<S>): LazyChain<Narrowed<T, S>>;
  filter(test: (item: T, index: number) => unknown): LazyChain<T>;
  filter(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertTest('lazy.filter', test);
    return new LazyChain(this, filter, test);
  }

  /** Maps each item, and leaves out the results that are `undefined`. */
  filterMap<R>(fn: (item: T, index: number) => R): LazyChain<Exclude<R, undefined>> {
    assertFunction('lazy.filterMap', fn);
    return new LazyChain(this, filterMap, fn);
  }

  /** Maps each item as `map` does, and opens by one level any result that is iterable but not a string. */
  flatMap<P extends PropertyKey = keyof T>(
    name: PropertyName<T, P>,
  ): LazyChain<ItemsOfResult<PropertyAt<T, P>>>;
  flatMap<R>(fn: (item: T, index: number) => R): LazyChain<ItemsOfResult<R>>;
  flatMap(fn: GetKey<T> | PropertyName<T>): LazyChain<unknown> {
    if (typeof fn !== 'function') return this.flatMap(readerOf('lazy.flatMap', fn));
    return new LazyChain(this, flatMap, fn);
  }

  /** Shows each item to `fn` as it passes. */
  inspect(fn: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.inspect', fn);
    return new LazyChain(this, inspect, fn);
  }

  /** Stops after `count` items, without reading another. */
  take(count: number): LazyChain<T> {
    assertCount('lazy.take', count);
    return new LazyChain(this, take, count);
  }

  /** Stops at the first item that fails a test, and leaves it out. */
  takeWhile<S extends T>(test: (item: T, index: number) => item is S): LazyChain<S>;
  takeWhile<S>(
    test: ((item: T | S, index: number) => item is S) | GeneralGuard<S>,
  ): LazyChain<Narrowed<T, S>>;
  takeWhile(test: (item: T, index: number) => unknown): LazyChain<T>;
  takeWhile(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertTest('lazy.takeWhile', test);
    return new LazyChain(this, takeWhile, test);
  }

  /** Skips the first `count` items. */
  drop(count: number): LazyChain<T> {
    assertCount('lazy.drop', count);
    return new LazyChain(this, drop, count);
  }

  /** Skips items until one fails a test. */
  dropWhile(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertTest('lazy.dropWhile', test);
    return new LazyChain(this, dropWhile, test);
  }

  /** Keeps the first of each value. A run remembers every value that it has seen. */
  uniq(): LazyChain<T>;
  uniq(getKey?: unknown): LazyChain<T> {
    assertNoKey('lazy.uniq', getKey, 'use uniqBy');
    return this.uniqBy((item) => item);
  }

  /** Keeps the first item with each key, or value of the named property. A run remembers every key that it has seen. */
  uniqBy<P extends PropertyKey = keyof T>(
    getKey: ((item: T, index: number) => unknown) | PropertyName<T, P>,
  ): LazyChain<T> {
    if (typeof getKey !== 'function') return this.uniqBy(readerOf('lazy.uniqBy', getKey));
    return new LazyChain(this, uniqBy, getKey);
  }

  /** Gathers the items into arrays of `size`. The last may be short. */
  chunk(size: number): LazyChain<T[]> {
    assertSize('lazy.chunk', size);
    return new LazyChain(this, chunk, size);
  }

  /**
   * Makes a step of any function from an iterable to an iterable. It is called each time that the chain is read.
   *
   * @example
   * lazy([1, 4, 9]).through(function* (items) { yield 0; yield* items; }).take(2).toArray(); // => [0, 1]
   */
  through<R>(fn: (items: Iterable<T>) => Iterable<R>): LazyChain<R> {
    assertFunction('lazy.through', fn);
    return new LazyChain(this, () => {
      const items = fn(this);
      assertIterable('lazy.through', items, 'the result');
      return items;
    });
  }

  /** Collects the items in a new array. O(n). */
  toArray(): T[] {
    const simple = this.collectSimple();
    if (simple) return simple;

    return this.collect();
  }

  /** @internal */
  private collect(): T[] {
    const items: T[] = [];
    this.feed((item) => {
      items.push(item);
    });
    return items;
  }

  /**
   * The fast path for the commonest chains: an array and a `map`, with or without a `filter` on either side.
   * @internal
   */
  private collectSimple(): T[] | undefined {
    type Link = LazyChain<unknown>;
    const after = this.step === filter ? this : undefined;
    const mapped = (after ? after.input : this) as Link;
    if (mapped.step !== map) return undefined;
    const previous = mapped.input as Link;
    const before = previous.step === filter ? previous : undefined;
    const { step, input } = (before ? before.input : previous) as Link;
    return !step && Array.isArray(input)
      ? collectMapped(input, before?.argument as never, mapped.argument as never, after?.argument as never)
      : undefined;
  }

  /** Folds the items into one value. Without `initial` it starts from the first, and throws if there is none. O(n). */
  reduce(fn: (result: T, item: T, index: number) => T): T;
  reduce<R>(fn: (result: R, item: T, index: number) => R, initial: R): R;
  reduce(fn: (result: T, item: T, index: number) => T, initial?: T): T {
    assertFunction('lazy.reduce', fn);
    const hasInitial = arguments.length > 1;
    let result = initial as T;
    let index = 0;
    this.feed((item) => {
      result = hasInitial || index > 0 ? fn(result, item, index) : item;
      index++;
    });
    if (!hasInitial && index === 0)
      throw typeError('lazy.reduce', 'an empty input needs an initial value', initial);
    return result;
  }

  /** Calls `fn` on every item, whatever it returns. O(n). */
  forEach(fn: (item: T, index: number) => unknown): void {
    assertFunction('lazy.forEach', fn);
    let index = 0;
    this.feed((item) => {
      fn(item, index++);
    });
  }

  /** Reads up to the first item that passes a test, and gives it, or `undefined`. O(n). */
  find<S extends T>(test: (item: T, index: number) => item is S): S | undefined;
  find<S>(test: ((item: T | S, index: number) => item is S) | GeneralGuard<S>): Narrowed<T, S> | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined;
  find(test: (item: T, index: number) => unknown, from?: unknown): T | undefined {
    assertTest('lazy.find', test);
    assertNoStart('lazy.find', from);
    return this.filter(test).head();
  }

  /** Whether an item passes a test, by default of being truthy. It stops at the first that does. O(n). */
  some(test: (item: T, index: number) => unknown = Boolean): boolean {
    assertTest('lazy.some', test);
    return this.filter(test).take(1).count() > 0;
  }

  /** Whether all items pass a test, by default of being truthy. It stops at the first that fails. O(n). */
  every(test: (item: T, index: number) => unknown = Boolean): boolean {
    assertTest('lazy.every', test);
    return !this.some((item, index) => !test(item, index));
  }

  /** How many items pass a test, or how many there are. O(n). */
  count(test: (item: T, index: number) => unknown = () => true): number {
    assertTest('lazy.count', test);
    return this.filter(test).reduce((total) => total + 1, 0);
  }

  /** Reads one item, and gives it, or `undefined` if there is none. */
  head(): T | undefined {
    return this.take(1).last();
  }

  /** Reads to the end, and gives the last item, or `undefined` if there is none. O(n). */
  last(): T | undefined {
    return this.reduce<T | undefined>((_, item) => item, undefined);
  }

  /**
   * Ends the chain with any function of an iterable.
   *
   * @example
   * lazy('banana').drop(1).into((letters) => new Set(letters)); // => new Set(['a', 'n'])
   */
  into<R>(fn: (items: Iterable<T>) => R): R {
    assertFunction('lazy.into', fn);
    return fn(this);
  }
}
