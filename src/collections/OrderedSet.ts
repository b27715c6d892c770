import { assertIterable } from '../internal/checks/collections';
import { deleteWhere, readItems } from '../internal/containers/bulk';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { DESCRIBE, LOAD } from '../internal/containers/members';
import {
  difference,
  intersection,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  readSet,
  type SetOperand,
  symmetricDifference,
  union,
} from '../internal/containers/setAlgebra';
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
 * @keywords unique list, reorder values, linked hash set, set with index, insertion order
 * @example
 * const tabs = new OrderedSet(['mail', 'news', 'docs']);
 * tabs.moveBefore('docs', 'news').add('mail');
 * [...tabs]; // => ['mail', 'docs', 'news']
 * tabs.after('mail'); // => 'docs'
 * tabs.indexOf('news'); // => 2
 */
export class OrderedSet<T = any> extends MutableContainer<T, T, T> {
  private readonly chain = new OrderedChain<T, undefined>('OrderedSet');

  /** Makes a set of the items. A repeated one has its first place. O(n). */
  constructor(items: Iterable<T> = []) {
    super();
    assertIterable('OrderedSet', items);
    this[LOAD](items);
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

  /** Adds each item in turn. If reading them throws, none is added. O(k) for k items. */
  addAll(items: Iterable<T>): this {
    this[LOAD](readItems('OrderedSet.addAll', items));
    return this;
  }

  /** Removes a value, and tells whether it was there. O(1). */
  delete(value: T): boolean {
    return this.chain.take(this.chain.find(value)) !== undefined;
  }

  /** Removes the values that pass a test, and tells how many they were. If the test throws, all stay. O(n). */
  deleteWhere(test: (value: T) => unknown): number {
    return deleteWhere('OrderedSet.deleteWhere', this, test);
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
   * either end. Elsewhere the first call after a change other than an append is O(n), and the calls after it O(1).
   */
  at(index: number): T | undefined {
    return this.chain.at(index)?.key;
  }

  /** A value's position, or -1. O(1), except that the first call after a change other than an append is O(n). */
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
   * A new set of these values, and after them the other's. Here and in the six methods that follow, `other` is what
   * a `Set` takes (a set, or a Map for its keys), or any other iterable. O(n + m).
   *
   * @example
   * new OrderedSet('ba').union(new Set('cab')).toJSON(); // => ['b', 'a', 'c']
   */
  union<U>(other: SetOperand<U>): OrderedSet<T | U> {
    return union(this as OrderedSet<T | U>, readSet<T | U>('OrderedSet.union', other));
  }

  /**
   * A new set of the values that the other has too. They are in this set's order, whichever set is larger. O(n).
   *
   * @example
   * new OrderedSet('abc').intersection(['c', 'a']).toJSON(); // => ['a', 'c']
   */
  intersection<U>(other: SetOperand<U>): OrderedSet<T & U> {
    const common = intersection(this, readSet<unknown>('OrderedSet.intersection', other));
    return common as OrderedSet<unknown> as OrderedSet<T & U>;
  }

  /** A new set of the values that the other lacks, in their order. O(n). */
  difference(other: SetOperand<unknown>): OrderedSet<T> {
    return difference(this, readSet('OrderedSet.difference', other));
  }

  /** A new set of the values that only this set has, and after them those that only the other has. O(n + m). */
  symmetricDifference<U>(other: SetOperand<U>): OrderedSet<T | U> {
    return symmetricDifference(
      this as OrderedSet<T | U>,
      readSet<T | U>('OrderedSet.symmetricDifference', other),
    );
  }

  /** Whether the other has every value of this set, in any order. O(n). */
  isSubsetOf(other: SetOperand<unknown>): boolean {
    return isSubsetOf(this, readSet('OrderedSet.isSubsetOf', other));
  }

  /** Whether this set has every value of the other, in any order. O(m). */
  isSupersetOf(other: SetOperand<unknown>): boolean {
    return isSupersetOf(this, readSet('OrderedSet.isSupersetOf', other));
  }

  /** Whether the two have no value in common. O(n) in the smaller one's size. */
  isDisjointFrom(other: SetOperand<unknown>): boolean {
    return isDisjointFrom(this, readSet('OrderedSet.isDisjointFrom', other));
  }

  /**
   * The values in order, or backwards with `reverse`. They start at the value `from`, which throws if it is
   * missing. O(1) to start and O(1) a step.
   */
  values(options?: { from?: T; reverse?: boolean }): IterableIterator<T> {
    return this.chain.walk('values', keyOfLink, options);
  }

  /** The same as `values`, as in a `Set`. O(1) a step. */
  keys(options?: { from?: T; reverse?: boolean }): IterableIterator<T> {
    return this.chain.walk('keys', keyOfLink, options);
  }

  /** `[value, value]` pairs, as in a `Set`, with the options of `values`. O(1) a step. */
  entries(options?: { from?: T; reverse?: boolean }): IterableIterator<[T, T]> {
    return this.chain.walk('entries', ({ key }): [T, T] => [key, key], options);
  }

  /** The same as `values()`. O(1) a step. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this[DESCRIBE](OrderedSet, 'OrderedSet', 'set', true);
  }

  /** @internal */
  protected [LOAD](items: Iterable<T>): void {
    for (const item of items) this.add(item);
  }
}
