import { setKey } from '../internal/btree/insert';
import { valueAt } from '../internal/btree/node';
import { readKey } from '../internal/btree/read';
import { allOrNothing } from '../internal/btree/tree';
import { assertFunction } from '../internal/checks/kinds';
import { readEntries } from '../internal/containers/bulk';
import { TYPE } from '../internal/containers/members';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { MutableSortedContainer } from './internal/MutableSortedContainer';

export type { SortedRange } from '../internal/btree/range';
export type { SortedOptions } from '../internal/sorted/types';

/**
 * A map that keeps its keys in order, and finds entries by key, by nearness, by range and by position.
 *
 * Two keys are the same when the comparator says so. By default `1` and `1n` are one key, and Dates and arrays
 * are keys by their contents, which must not change while they are in the map. An item is a `[key, value]` pair.
 *
 * It may be changed inside a loop over it. The loop goes on from the last key that it gave, so it visits the
 * entries added beyond that key and none that was deleted. To order by value, use {@link ValueSortedMap}.
 *
 * @keywords tree map, b-tree, sorted dictionary, SortedDict, range query, nearest key
 * @example
 * const rates = new SortedMap([[50, 0.4], [0, 0], [12, 0.2]]);
 * rates.floor(30); // => [12, 0.2]
 * rates.set(125, 0.45).last(); // => [125, 0.45]
 * rates.indexOf(50); // => 2
 * [...rates.keys({ gt: 0, lte: 50, reverse: true })]; // => [50, 12]
 * rates.deleteRange({ lt: 50 }); // => 2
 * rates.toJSON(); // => [[50, 0.4], [125, 0.45]]
 */
export class SortedMap<K = any, V = any> extends MutableSortedContainer<K, V, [K, V]> {
  /**
   * O(n log n). Entries that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param entries - `[key, value]` pairs. Of equal keys the first is kept, with the last value.
   * @param options - `compare` orders the keys. It may also be passed bare.
   * @example
   * const byLength = new SortedMap([['oat', 1], ['rye', 2]], { compare: (a, b) => a.length - b.length });
   * [...byLength]; // => [['oat', 2]]
   */
  constructor(entries?: Iterable<readonly [K, V]>, options?: SortedOptions<K> | BareComparator<K>) {
    super('SortedMap', 'map', compare, entries, options);
  }

  /** The value of a key, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return readKey(this.tree, key, valueAt) as V | undefined;
  }

  /** Stores a value and returns the map. An equal key that is already there stays as the key. O(log n). */
  set(key: K, value: V): this {
    setKey(this.tree, key, value);
    return this;
  }

  /**
   * Sets each entry in turn, and returns the map. If one is refused, none is set. O(m log(n + m)) for m entries.
   *
   * @example
   * new SortedMap([['b', 1]]).setAll([['a', 2], ['b', 3]]).toJSON(); // => [['a', 2], ['b', 3]]
   */
  setAll(entries: Iterable<readonly [K, V]>): this {
    const pairs = readEntries(this[TYPE], entries);
    allOrNothing(this.tree, () => {
      for (const [key, value] of pairs) this.set(key, value);
    });
    return this;
  }

  /** The value of a key, after storing `value` if the key was absent. O(log n). */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * The value of a key, after storing `create(key)` if the key was absent. O(log n).
   *
   * @example
   * const byYear = new SortedMap();
   * byYear.getOrInsertComputed(1969, () => []).push('Apollo 11');
   * byYear.getOrInsertComputed(1969, () => []); // => ['Apollo 11']
   */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    assertFunction(this[TYPE], create, 'create');
    if (!this.has(key)) this.set(key, create(key));
    return this.get(key)!;
  }
}
