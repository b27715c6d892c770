import { assertIterable } from '../internal/checks/assertIterable';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { keyOfLink } from './internal/KeyedChain';
import { MutableContainer } from './internal/MutableContainer';
import { OrderedChain } from './internal/OrderedChain';

/**
 * A Set whose order can be edited, read by position, and walked backwards or from any value.
 *
 * It is to `Set` what {@link OrderedMap} is to `Map`. A missing value or mark in a move, an insert or a rename
 * throws a `RangeError`.
 *
 * The set may change inside a loop over it. A deleted value is not visited, and one added ahead of the loop is.
 * Moves and sorts do not affect a loop that is under way: it visits each value once, in the order that it had.
 *
 * @example
 * const tabs = new OrderedSet(['mail', 'news', 'docs']);
 * tabs.moveBefore('docs', 'news').add('mail');
 * [...tabs]; // => ['mail', 'docs', 'news']
 * tabs.after('mail'); // => 'docs'
 * tabs.indexOf('news'); // => 2
 */
export class OrderedSet<T> extends MutableContainer<T, T, T> {
  private readonly chain = new OrderedChain<T, undefined>('OrderedSet');

  /** Makes a set of the items. A repeated one has its first place. O(n). */
  constructor(items: Iterable<T> = []) {
    super();
    assertIterable('OrderedSet', items);
    this.load(items);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.chain.size;
  }

  /** Whether a value is there, by the equality of `Set`. O(1). */
  has(value: T): boolean {
    return this.chain.find(value) !== undefined;
  }

  /** Puts a new value last. One that is there keeps its place. O(1). */
  add(value: T): this {
    if (!this.chain.find(value)) this.chain.add(value, undefined, this.chain.last);
    return this;
  }

  /** Removes a value, and tells whether it was there. O(1). */
  delete(value: T): boolean {
    return this.chain.take(this.chain.find(value)) !== undefined;
  }

  /** Removes every value. O(n). */
  clear(): void {
    this.chain.clear();
  }

  /** The first value, or `undefined` when empty. O(1). */
  first(): T | undefined {
    return this.chain.first?.key;
  }

  /** The last value, or `undefined` when empty. O(1). */
  last(): T | undefined {
    return this.chain.last?.key;
  }

  /** Removes the first value and gives it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    return this.chain.take(this.chain.first)?.key;
  }

  /** Removes the last value and gives it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    return this.chain.take(this.chain.last)?.key;
  }

  /** The value just before this one, or `undefined` when it is first or missing. O(1). */
  before(value: T): T | undefined {
    return this.chain.find(value)?.previous?.key;
  }

  /** The value just after this one, or `undefined` when it is last or missing. O(1). */
  after(value: T): T | undefined {
    return this.chain.find(value)?.next?.key;
  }

  /** Puts a value first, moving it if it is there. O(1). */
  unshift(value: T): this {
    this.chain.put(value, undefined, undefined);
    return this;
  }

  /** Puts a value just before the value `mark`, moving it if it is there. O(1). */
  insertBefore(mark: T, value: T): this {
    this.chain.put(value, undefined, this.chain.require('insertBefore', mark).previous);
    return this;
  }

  /** Puts a value just after the value `mark`, moving it if it is there. O(1). */
  insertAfter(mark: T, value: T): this {
    this.chain.put(value, undefined, this.chain.require('insertAfter', mark));
    return this;
  }

  /** Makes a value the first. Unlike `unshift`, it throws if the value is missing. O(1). */
  moveToFront(value: T): this {
    this.chain.move(this.chain.require('moveToFront', value), undefined);
    return this;
  }

  /** Makes a value the last. O(1). */
  moveToBack(value: T): this {
    this.chain.move(this.chain.require('moveToBack', value), this.chain.last);
    return this;
  }

  /** Moves a value to just before the value `mark`. A value that is its own mark stays where it is. O(1). */
  moveBefore(value: T, mark: T): this {
    this.chain.move(this.chain.require('moveBefore', value), this.chain.require('moveBefore', mark).previous);
    return this;
  }

  /** Moves a value to just after the value `mark`. A value that is its own mark stays where it is. O(1). */
  moveAfter(value: T, mark: T): this {
    this.chain.move(this.chain.require('moveAfter', value), this.chain.require('moveAfter', mark));
    return this;
  }

  /**
   * Puts `to` in the place of `from`, and drops it from any place that it had. A set's values are its keys. O(1).
   *
   * @example
   * new OrderedSet('abc').renameKey('a', 'c').toJSON(); // => ['c', 'b']
   */
  renameKey(from: T, to: T): this {
    this.chain.rename(from, to);
    return this;
  }

  /**
   * The value at an index, which counts from the end if negative, or `undefined` outside the set. O(1) near
   * either end. Elsewhere the first call after the order has changed is O(n), and the calls after it O(1).
   */
  at(index: number): T | undefined {
    return this.chain.at(index)?.key;
  }

  /** A value's position, or -1. The first call after the order has changed is O(n), and the calls after it O(1). */
  indexOf(value: T): number {
    return this.chain.indexOf(value);
  }

  /**
   * Puts a value before the one at an index, or last when the index is `size`. A value that is there is taken
   * out first. An index outside the set throws. O(n), or O(1) for a new value near either end.
   */
  insertAt(index: number, value: T): this {
    this.chain.putAt(index, value, undefined);
    return this;
  }

  /** Removes the value at an index and gives it. An index outside the set throws. O(n), or O(1) near either end. */
  deleteAt(index: number): T {
    return this.chain.removeAt(index).key;
  }

  /**
   * Sorts the values in place, by {@link compare} unless given a comparator. Ties keep their order, and values
   * that are added later go last as usual. O(n log n).
   *
   * @example
   * new OrderedSet([10, 9, 2]).sort().add(1).toJSON(); // => [2, 9, 10, 1]
   */
  sort(compareValues: Comparator<T> = compare): this {
    this.chain.sort(compareValues, keyOfLink);
    return this;
  }

  /**
   * The values in order, or backwards with `reverse`. They start at the value `from`, which throws if it is
   * missing. O(1) to start and O(1) a step.
   */
  values(options?: { from?: T; reverse?: boolean }): IterableIterator<T> {
    return this.chain.cursor('values', options).walk(keyOfLink);
  }

  /** The same as `values`, as in a `Set`. O(1) a step. */
  keys(options?: { from?: T; reverse?: boolean }): IterableIterator<T> {
    return this.chain.cursor('keys', options).walk(keyOfLink);
  }

  /** `[value, value]` pairs, as in a `Set`, with the options of `values`. O(1) a step. */
  entries(options?: { from?: T; reverse?: boolean }): IterableIterator<[T, T]> {
    return this.chain.cursor('entries', options).walk<[T, T]>(({ key }) => [key, key]);
  }

  /** The same as `values()`. O(1) a step. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this.describe('OrderedSet', 'set', true);
  }

  /** @internal */
  protected load(items: Iterable<T>): void {
    for (const item of items) this.add(item);
  }
}
