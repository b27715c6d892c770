import { assertCount } from '../../internal/checks/assertCount';
import { assertFunction } from '../../internal/checks/assertFunction';
import { assertIterable } from '../../internal/checks/assertIterable';
import { assertSize } from '../../internal/checks/assertSize';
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
import { collectMapped } from './collectMapped';
import {
  pushAfterFirst,
  pushAfterWhile,
  pushChunks,
  pushDefined,
  pushFiltered,
  pushFirst,
  pushInspected,
  pushItems,
  pushMapped,
  pushOpened,
  pushUnseen,
  pushWhile,
  type Sink,
} from './pushSteps';

/** The items that `flatMap` makes of a result. */
type ItemsOfResult<R> = R extends string ? R : R extends Iterable<infer Item> ? Item : R;

/**
 * What {@link lazy} returns. A step gives a new chain in O(1) and leaves this one as it is. A terminal, or a loop over
 * the chain, reads the source afresh. A callback's index counts the items that have reached its own step.
 */
export class LazyChain<T> implements Iterable<T> {
  /** @internal */
  private readonly input: unknown;
  /** @internal */
  private readonly push: (input: never, sink: never, argument: never) => unknown;
  /** @internal */
  private readonly pull: (input: never, argument: never) => Iterable<unknown>;
  /** @internal */
  private readonly argument: unknown;

  /**
   * A chain is its last step. That comes in two forms: terminals `push` the items, which is faster, and loops `pull`.
   * @internal
   */
  constructor(input: unknown, push: LazyChain<T>['push'], pull: LazyChain<T>['pull'], argument?: unknown) {
    this.input = input;
    this.push = push;
    this.pull = pull;
    this.argument = argument;
  }

  /** @internal */
  feed(sink: Sink<T>): void {
    this.push(this.input as never, sink as never, this.argument as never);
  }

  /** Reads the chain one item at a time, for `for…of`, spreading and the functions that take an iterable. */
  [Symbol.iterator](): Iterator<T> {
    return this.pull(this.input as never, this.argument as never)[Symbol.iterator]() as Iterator<T>;
  }

  /** Replaces each item with the result of `fn`. */
  map<R>(fn: (item: T, index: number) => R): LazyChain<R> {
    assertFunction('lazy.map', fn);
    return new LazyChain(this, pushMapped, map, fn);
  }

  /** Keeps the items that pass a test. A type guard narrows them. */
  filter<S extends T>(test: (item: T, index: number) => item is S): LazyChain<S>;
  filter(test: (item: T, index: number) => unknown): LazyChain<T>;
  filter(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.filter', test, 'test');
    return new LazyChain(this, pushFiltered, filter, test);
  }

  /** Maps each item, and leaves out the results that are `undefined`. */
  filterMap<R>(fn: (item: T, index: number) => R): LazyChain<Exclude<R, undefined>> {
    assertFunction('lazy.filterMap', fn);
    return new LazyChain(this, pushDefined, filterMap, fn);
  }

  /** Maps each item, and opens by one level any result that is iterable but not a string. */
  flatMap<R>(fn: (item: T, index: number) => R): LazyChain<ItemsOfResult<R>> {
    assertFunction('lazy.flatMap', fn);
    return new LazyChain(this, pushOpened, flatMap, fn);
  }

  /** Shows each item to `fn` as it passes. */
  inspect(fn: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.inspect', fn);
    return new LazyChain(this, pushInspected, inspect, fn);
  }

  /** Stops after `count` items, without reading another. */
  take(count: number): LazyChain<T> {
    assertCount('lazy.take', count);
    return new LazyChain(this, pushFirst, take, count);
  }

  /** Stops at the first item that fails a test, and leaves it out. */
  takeWhile<S extends T>(test: (item: T, index: number) => item is S): LazyChain<S>;
  takeWhile(test: (item: T, index: number) => unknown): LazyChain<T>;
  takeWhile(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.takeWhile', test, 'test');
    return new LazyChain(this, pushWhile, takeWhile, test);
  }

  /** Skips the first `count` items. */
  drop(count: number): LazyChain<T> {
    assertCount('lazy.drop', count);
    return new LazyChain(this, pushAfterFirst, drop, count);
  }

  /** Skips items until one fails a test. */
  dropWhile(test: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.dropWhile', test, 'test');
    return new LazyChain(this, pushAfterWhile, dropWhile, test);
  }

  /** Keeps the first of each value. A run remembers every value that it has seen. */
  uniq(): LazyChain<T> {
    return this.uniqBy((item) => item);
  }

  /** Keeps the first item with each key. A run remembers every key that it has seen. */
  uniqBy(getKey: (item: T, index: number) => unknown): LazyChain<T> {
    assertFunction('lazy.uniqBy', getKey, 'getKey');
    return new LazyChain(this, pushUnseen, uniqBy, getKey);
  }

  /** Gathers the items into arrays of `size`. The last may be short. */
  chunk(size: number): LazyChain<T[]> {
    assertSize('lazy.chunk', size);
    return new LazyChain(this, pushChunks, chunk, size);
  }

  /**
   * Makes a step of any function from an iterable to an iterable. It is called each time that the chain is read.
   *
   * @example
   * lazy([1, 4, 9]).through(function* (items) { yield 0; yield* items; }).take(2).toArray(); // => [0, 1]
   */
  through<R>(fn: (items: Iterable<T>) => Iterable<R>): LazyChain<R> {
    assertFunction('lazy.through', fn);
    const pull = (): Iterable<R> => {
      const items = fn(this);
      assertIterable('lazy.through', items);
      return items;
    };
    return new LazyChain(this, (_, sink) => pushItems(pull(), sink), pull);
  }

  /** Collects the items in a new array. O(n). */
  toArray(): T[] {
    return this.collectSimple() ?? this.collect();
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
    const after = this.push === pushFiltered ? this : undefined;
    const mapped = (after ? after.input : this) as Link;
    if (mapped.push !== pushMapped) return undefined;
    const previous = mapped.input as Link;
    const before = previous.push === pushFiltered ? previous : undefined;
    const { push, input } = (before ? before.input : previous) as Link;
    return push === pushItems && Array.isArray(input)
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
    if (!hasInitial && index === 0) throw new TypeError('lazy.reduce: no items and no initial value');
    return result;
  }

  /** Calls `fn` on every item, whatever it returns. O(n). */
  forEach(fn: (item: T, index: number) => unknown): void {
    assertFunction('lazy.forEach', fn);
    pushMapped(this, () => false, fn);
  }

  /** Reads up to the first item that passes a test, and gives it, or `undefined`. O(n). */
  find<S extends T>(test: (item: T, index: number) => item is S): S | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined {
    assertFunction('lazy.find', test, 'test');
    return this.filter(test).head();
  }

  /** Whether an item passes a test, by default of being truthy. It stops at the first that does. O(n). */
  some(test: (item: T, index: number) => unknown = Boolean): boolean {
    assertFunction('lazy.some', test, 'test');
    return this.filter(test).take(1).count() > 0;
  }

  /** Whether all items pass a test, by default of being truthy. It stops at the first that fails. O(n). */
  every(test: (item: T, index: number) => unknown = Boolean): boolean {
    assertFunction('lazy.every', test, 'test');
    return !this.some((item, index) => !test(item, index));
  }

  /** How many items pass a test, or how many there are. O(n). */
  count(test: (item: T, index: number) => unknown = () => true): number {
    assertFunction('lazy.count', test, 'test');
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
