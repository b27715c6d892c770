import { SortedSet } from '../collections/SortedSet';
import { setKey } from '../internal/btree/insert';
import { keyAt } from '../internal/btree/node';
import { readKey } from '../internal/btree/read';
import { deleteKey } from '../internal/btree/remove';
import { clearTree, cloneTree, commit, forkTree, type Tree } from '../internal/btree/tree';
import { assertIterable } from '../internal/checks/collections';
import { EDIT, TYPE } from '../internal/containers/members';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { ImmutableSortedContainer } from './internal/ImmutableSortedContainer';
import { ownSources } from './internal/ownSources';

/** A {@link SortedSet}, with all its methods, that can also turn its contents into a version. */
export type ImmutableSortedSetBuilder<T> = SortedSet<T> & {
  /** A version with the current items. The builder stays usable, and its later edits do not show there. O(1). */
  build(): ImmutableSortedSet<T>;
};

/**
 * A persistent set in order, with every query of {@link SortedSet}.
 *
 * A change returns a new version, which shares all but O(log n) of its nodes with the old one. A change that
 * changes nothing returns the same object. Two items are the same when the comparator says so. Each is its own
 * key and value.
 *
 * @keywords persistent tree set, persistent b-tree, snapshot, undo history, range query
 * @example
 * const free = new ImmutableSortedSet([9, 10, 11, 14]);
 * const left = free.delete(10).union([16, 15]);
 * [...left.values({ gt: 9 })]; // => [11, 14, 15, 16]
 * free.ceiling(10); // => 10
 * free.add(9) === free; // => true
 */
export class ImmutableSortedSet<T = any> extends ImmutableSortedContainer<T, T, T> {
  /**
   * O(n log n). Items that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param items - The items. Of equal ones, the first is kept.
   * @param options - `compare` orders the items, in this version and all that come from it. It may also be passed bare.
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T> | BareComparator<T>) {
    super('ImmutableSortedSet', 'set', compare, items, options);
  }

  /** A version that has this item. An equal one that is already there stays. O(log n). */
  add(item: T): this {
    return this[EDIT]((tree) => setKey(tree, item));
  }

  /** A version that also has the items of each source. O(m log(n + m)) for m items. */
  union(...sources: Iterable<T>[]): this {
    return this[EDIT]((tree) => {
      for (const items of ownSources(sources)) {
        assertIterable(this[TYPE], items);
        for (const item of items) setKey(tree, item);
      }
    });
  }

  /**
   * A version with only those of its own items that have an equal in every source. O(m log n) for m items.
   *
   * @example
   * new ImmutableSortedSet([1, 2, 3]).intersect([3n, 4, 1]).toJSON(); // => [1, 3]
   */
  intersect(...sources: Iterable<T>[]): this {
    const shared = this[EDIT]((tree) => {
      for (const items of ownSources(sources)) {
        assertIterable(this[TYPE], items);
        const candidates = cloneTree(tree);
        clearTree(tree);
        for (const item of items) readKey(candidates, item, (leaf, slot) => setKey(tree, keyAt(leaf, slot)));
      }
    });
    return shared.size < this.size ? shared : this;
  }

  /** A version without the items of any source. O(m log n) for m items. */
  difference(...sources: Iterable<T>[]): this {
    return this[EDIT]((tree) => {
      for (const items of ownSources(sources)) {
        assertIterable(this[TYPE], items);
        for (const item of items) deleteKey(tree, item);
      }
    });
  }

  /**
   * A mutable twin for many edits in a row, which copies each node once and not once per edit. O(1).
   *
   * @example
   * const builder = new ImmutableSortedSet('bc').toBuilder();
   * const first = builder.add('a').build();
   * builder.pop(); // => 'c'
   * [first.size, builder.build().size]; // => [3, 2]
   */
  toBuilder(): ImmutableSortedSetBuilder<T> {
    return new SortedSetBuilder<T>().startFrom(this, forkTree(this.tree));
  }
}

class SortedSetBuilder<T> extends SortedSet<T> {
  /** What `build` gives as long as nothing has changed. */
  private version!: ImmutableSortedSet<T>;

  startFrom(version: ImmutableSortedSet<T>, tree: Tree<T>): this {
    this.version = version;
    this.tree = tree;
    return this;
  }

  build(): ImmutableSortedSet<T> {
    const version = this.version[EDIT]((tree) => commit(tree, cloneTree(this.tree).root));
    // Unlike an assignment, this does not throw on a frozen builder.
    Reflect.set(this, 'version', version);
    return version;
  }
}
