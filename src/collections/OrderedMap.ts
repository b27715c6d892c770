import { assertEntries } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { DESCRIBE, LOAD } from '../internal/containers/members';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { entryIfAny, entryOfLink, keyOfLink, valueOfLink } from './internal/KeyedChain';
import { KeyedContainer } from './internal/KeyedContainer';
import { OrderedChain } from './internal/OrderedChain';

/**
 * A Map whose order can be edited, read by position, and walked backwards or from any key.
 *
 * New keys go last, as in a `Map`. A missing key or mark in a move, an insert or a rename throws a `RangeError`.
 * For an order that keeps itself, use {@link SortedMap} or {@link LruMap}.
 *
 * The map may change inside a loop over it. A deleted entry is not visited, and one added ahead of the loop is.
 * Moves and sorts do not affect a loop that is under way: it visits each entry once, in the order that it had.
 *
 * @keywords insertion order, reorder entries, linked hash map, OrderedDict, move to end, map with index
 * @example
 * const steps = new OrderedMap([['build', 40], ['ship', 5]]);
 * steps.insertBefore('ship', 'test', 90).unshift('lint', 10);
 * [...steps.keys()]; // => ['lint', 'build', 'test', 'ship']
 * steps.at(-1); // => ['ship', 5]
 * [...steps.values({ from: 'test', reverse: true })]; // => [90, 40, 10]
 */
export class OrderedMap<K = any, V = any> extends KeyedContainer<K, V> {
  private readonly chain = new OrderedChain<K, V>('OrderedMap');

  /** Makes a map of `[key, value]` pairs. A repeated key has its first place and its last value. O(n). */
  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    assertEntries('OrderedMap', entries);
    this[LOAD](entries);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.chain.size;
  }

  /** A key's value, or `undefined` when the key is missing. O(1). */
  get(key: K): V | undefined {
    return this.chain.find(key)?.value;
  }

  /** Whether a key is there, even with the value `undefined`. O(1). */
  has(key: K): boolean {
    return this.chain.find(key) !== undefined;
  }

  /** Sets a key's value. A new key goes last, and one that is there keeps its place. O(1). */
  set(key: K, value: V): this {
    const link = this.chain.find(key);
    if (link) link.value = value;
    else this.chain.add(key, value, this.chain.last);
    return this;
  }

  /** Removes a key, and tells whether it was there. O(1). */
  delete(key: K): boolean {
    return this.chain.take(this.chain.find(key)) !== undefined;
  }

  /** Removes every entry. O(n). */
  clear(): void {
    this.chain.clear();
  }

  /** The first entry, or `undefined` when empty. O(1). */
  first(): [K, V] | undefined {
    return entryIfAny(this.chain.first);
  }

  /** The last entry, or `undefined` when empty. O(1). */
  last(): [K, V] | undefined {
    return entryIfAny(this.chain.last);
  }

  /** Removes the first entry and gives it, or `undefined` when empty. O(1). */
  shift(): [K, V] | undefined {
    return entryIfAny(this.chain.take(this.chain.first));
  }

  /** Removes the last entry and gives it, or `undefined` when empty. O(1). */
  pop(): [K, V] | undefined {
    return entryIfAny(this.chain.take(this.chain.last));
  }

  /** The entry just before a key, or `undefined` when the key is first or missing. O(1). */
  before(key: K): [K, V] | undefined {
    return entryIfAny(this.chain.find(key)?.previous);
  }

  /** The entry just after a key, or `undefined` when the key is last or missing. O(1). */
  after(key: K): [K, V] | undefined {
    return entryIfAny(this.chain.find(key)?.next);
  }

  /** Sets a key and puts it first, moving it if it is there. O(1). */
  unshift(key: K, value: V): this {
    this.chain.put(key, value, undefined);
    return this;
  }

  /** Sets a key and puts it just before the key `mark`, moving it if it is there. O(1). */
  insertBefore(mark: K, key: K, value: V): this {
    this.chain.put(key, value, this.chain.require('insertBefore', mark).previous);
    return this;
  }

  /** Sets a key and puts it just after the key `mark`, moving it if it is there. O(1). */
  insertAfter(mark: K, key: K, value: V): this {
    this.chain.put(key, value, this.chain.require('insertAfter', mark));
    return this;
  }

  /** Makes a key the first. O(1). */
  moveToFront(key: K): this {
    this.chain.move(this.chain.require('moveToFront', key), undefined);
    return this;
  }

  /** Makes a key the last. O(1). */
  moveToBack(key: K): this {
    this.chain.move(this.chain.require('moveToBack', key), this.chain.last);
    return this;
  }

  /** Moves a key to just before the key `mark`. A key that is its own mark stays where it is. O(1). */
  moveBefore(key: K, mark: K): this {
    this.chain.move(this.chain.require('moveBefore', key), this.chain.require('moveBefore', mark).previous);
    return this;
  }

  /** Moves a key to just after the key `mark`. A key that is its own mark stays where it is. O(1). */
  moveAfter(key: K, mark: K): this {
    this.chain.move(this.chain.require('moveAfter', key), this.chain.require('moveAfter', mark));
    return this;
  }

  /**
   * Gives an entry another key, and keeps its place and value. An entry that `to` had is dropped. O(1).
   *
   * @example
   * const row = new OrderedMap([['nmae', 'Ada'], ['born', 1815]]);
   * row.renameKey('nmae', 'name').toJSON(); // => [['name', 'Ada'], ['born', 1815]]
   * row.renameKey('died', 'd'); // => throws RangeError
   */
  renameKey(from: K, to: K): this {
    this.chain.rename(from, to);
    return this;
  }

  /**
   * The entry at an index, which counts from the end if negative, or `undefined` outside the map. O(1) near
   * either end. Elsewhere the first call after a change other than an append is O(n), and the calls after it O(1).
   */
  at(index: number): [K, V] | undefined {
    return entryIfAny(this.chain.at(index));
  }

  /** A key's position, or -1. O(1), except that the first call after a change other than an append is O(n). */
  indexOf(key: K): number {
    return this.chain.indexOf(key);
  }

  /**
   * Sets a key and puts it before the entry at an index, or last when the index is `size`. A key that is there
   * is taken out first. An index outside the map throws. O(n), or O(1) for a new key near either end.
   *
   * @example
   * const ranks = new OrderedMap([['a', 1], ['b', 2], ['c', 3]]);
   * ranks.insertAt(1, 'a', 9).toJSON(); // => [['b', 2], ['a', 9], ['c', 3]]
   */
  insertAt(index: number, key: K, value: V): this {
    this.chain.putAt(index, key, value);
    return this;
  }

  /** Removes the entry at an index and gives it. An index outside the map throws. O(n), or O(1) near either end. */
  deleteAt(index: number): [K, V] {
    return entryOfLink(this.chain.removeAt(index));
  }

  /**
   * Sorts the entries in place, by key unless given a comparator of entries. Ties keep their order, and keys that
   * are set later go last as usual. O(n log n).
   *
   * @example
   * const votes = new OrderedMap([['rye', 2], ['oat', 7], ['corn', 4]]);
   * [...votes.sort().keys()]; // => ['corn', 'oat', 'rye']
   * [...votes.sort(([, a], [, b]) => b - a).keys()]; // => ['oat', 'corn', 'rye']
   */
  sort(compareEntries?: Comparator<[K, V]>): this {
    if (compareEntries === undefined) this.chain.sort(compare, keyOfLink);
    else this.chain.sort(compareEntries, entryOfLink);
    return this;
  }

  /**
   * The `[key, value]` pairs in order, or backwards with `reverse`. They start at the key `from`, which throws if
   * it is missing. O(1) to start and O(1) a step.
   */
  entries(options?: { from?: K; reverse?: boolean }): IterableIterator<[K, V]> {
    return this.chain.walk('entries', entryOfLink, options);
  }

  /** The keys, with the options of `entries`. O(1) a step. */
  keys(options?: { from?: K; reverse?: boolean }): IterableIterator<K> {
    return this.chain.walk('keys', keyOfLink, options);
  }

  /** The values, with the options of `entries`. O(1) a step. */
  values(options?: { from?: K; reverse?: boolean }): IterableIterator<V> {
    return this.chain.walk('values', valueOfLink, options);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this[DESCRIBE](OrderedMap, 'OrderedMap', 'map', true);
  }
}
