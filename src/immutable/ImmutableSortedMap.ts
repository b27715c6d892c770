import { SortedMap } from '../collections/SortedMap';
import { setKey } from '../internal/btree/insert';
import { valueAt } from '../internal/btree/node';
import { readKey } from '../internal/btree/read';
import { cloneTree, commit, forkTree, type Tree } from '../internal/btree/tree';
import { assertFunction } from '../internal/checks/kinds';
import { assertPair } from '../internal/containers/bulk';
import { assertEntries } from '../internal/containers/checks';
import { EDIT, TYPE } from '../internal/containers/members';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { ImmutableSortedContainer } from './internal/ImmutableSortedContainer';
import { ownSources } from './internal/ownSources';

/** A {@link SortedMap}, with all its methods, that can also turn its contents into a version. */
export type ImmutableSortedMapBuilder<K, V> = SortedMap<K, V> & {
  /** A version with the current entries. The builder stays usable, and its later edits do not show there. O(1). */
  build(): ImmutableSortedMap<K, V>;
};

/**
 * A persistent map in key order, with every query of {@link SortedMap}.
 *
 * A change returns a new version, which shares all but O(log n) of its nodes with the old one. A change that
 * changes nothing returns the same object. Two keys are the same when the comparator says so, and an item
 * is a `[key, value]` pair.
 *
 * @keywords persistent tree map, persistent b-tree, snapshot, undo history, range query
 * @example
 * const monday = new ImmutableSortedMap([[14, 'review'], [9, 'standup']]);
 * const revised = monday.set(11, 'demo').delete(14);
 * revised.higher(9); // => [11, 'demo']
 * monday.higher(9); // => [14, 'review']
 * monday.set(9, 'standup') === monday; // => true
 */
export class ImmutableSortedMap<K = any, V = any> extends ImmutableSortedContainer<K, V, [K, V]> {
  /**
   * O(n log n). Entries that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param entries - `[key, value]` pairs. Of equal keys the first is kept, with the last value.
   * @param options - `compare` orders the keys, in this version and all that come from it. It may also be passed bare.
   */
  constructor(entries?: Iterable<readonly [K, V]>, options?: SortedOptions<K> | BareComparator<K>) {
    super('ImmutableSortedMap', 'map', compare, entries, options);
  }

  /** The value of a key, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return readKey(this.tree, key, valueAt) as V | undefined;
  }

  /** A version in which the key has this value. An equal key that is already there stays as the key. O(log n). */
  set(key: K, value: V): this {
    return this[EDIT]((tree) => setKey(tree, key, value));
  }

  /**
   * A version in which the key has the value `fn(value, key)`. For an absent key, `value` is `undefined`.
   * O(log n).
   *
   * @example
   * new ImmutableSortedMap().update('oat', (count = 0) => count + 1).get('oat'); // => 1
   */
  update(key: K, fn: (value: V | undefined, key: K) => V): this {
    assertFunction(this[TYPE], fn);
    return this.set(key, fn(this.get(key), key));
  }

  /**
   * A version with the entries of each source set in turn, so that the later value wins.
   * O(m log(n + m)) for m entries.
   *
   * @example
   * new ImmutableSortedMap([['b', 1]]).merge([['a', 2], ['b', 3]]).toJSON(); // => [['a', 2], ['b', 3]]
   */
  merge(...sources: Iterable<readonly [K, V]>[]): this {
    return this[EDIT]((tree) => {
      for (const entries of ownSources(sources)) {
        assertEntries(this[TYPE], entries);
        for (const entry of entries) {
          assertPair(this[TYPE], entry);
          setKey(tree, entry[0], entry[1]);
        }
      }
    });
  }

  /**
   * A mutable twin for many edits in a row, which copies each node once and not once per edit. O(1).
   *
   * @example
   * const empty = new ImmutableSortedMap();
   * const builder = empty.toBuilder();
   * for (const n of [3, 1, 2]) builder.set(n, n * n);
   * builder.build().last(); // => [3, 9]
   * empty.size; // => 0
   */
  toBuilder(): ImmutableSortedMapBuilder<K, V> {
    return new SortedMapBuilder<K, V>().startFrom(this, forkTree(this.tree));
  }
}

class SortedMapBuilder<K, V> extends SortedMap<K, V> {
  /** What `build` gives as long as nothing has changed. */
  private version!: ImmutableSortedMap<K, V>;

  startFrom(version: ImmutableSortedMap<K, V>, tree: Tree<K>): this {
    this.version = version;
    this.tree = tree;
    return this;
  }

  build(): ImmutableSortedMap<K, V> {
    const version = this.version[EDIT]((tree) => commit(tree, cloneTree(this.tree).root));
    // Unlike an assignment, this does not throw on a frozen builder.
    Reflect.set(this, 'version', version);
    return version;
  }
}
