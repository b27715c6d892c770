import { SortedSet } from '../collections/SortedSet';
import { assertIterable } from '../internal/assertIterable';
import { keyAt } from '../internal/btree/node';
import { readRoute, routeToKey } from '../internal/btree/route';
import { blankTree, cloneTree, forkTree, type Tree } from '../internal/btree/tree';
import { deleteKey, setKey } from '../internal/btree/write';
import type { SortedTraits } from '../internal/sorted/SortedContainer';
import type { SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { ImmutableSortedContainer } from './internal/ImmutableSortedContainer';

const IMMUTABLE_SORTED_SET: SortedTraits = { type: 'ImmutableSortedSet', kind: 'set', compare };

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
 * key and value: `K`, `V` and `Item` below are all `T`.
 *
 * @example
 * const free = new ImmutableSortedSet([9, 10, 11, 14]);
 * const left = free.delete(10).union([16, 15]);
 * [...left.values({ gt: 9 })]; // => [11, 14, 15, 16]
 * free.ceiling(10); // => 10
 * free.add(9) === free; // => true
 */
export class ImmutableSortedSet<T> extends ImmutableSortedContainer<T, T, T> {
  /**
   * Sorts the items once and builds the tree from them. O(n log n), or O(n) if they are in order.
   *
   * @param items - The items. Of equal ones, the first is kept.
   * @param options - `compare` orders the items, in this version and all that come from it.
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T>) {
    super(IMMUTABLE_SORTED_SET, items, options);
  }

  /** A version that has this item. An equal one that is already there stays. O(log n). */
  add(item: T): this {
    const tree = forkTree(this.tree);
    setKey(tree, item);
    return this.versionOf(tree);
  }

  /** A version that also has these items. O(m log(n + m)) for m items. */
  union(items: Iterable<T>): this {
    return this.versionOf(this.editEach(forkTree(this.tree), items, (tree, item) => setKey(tree, item)));
  }

  /**
   * A version with only those of its own items that equal one of these. O(m log n) for m items.
   *
   * @example
   * new ImmutableSortedSet([1, 2, 3]).intersect([3n, 4, 1]).toJSON(); // => [1, 3]
   */
  intersect(items: Iterable<T>): this {
    const shared = this.editEach(blankTree(this.tree), items, (tree, item) => {
      const route = routeToKey(this.tree, item);
      if (route >= 0) setKey(tree, readRoute(this.tree.root, route, keyAt));
    });
    return shared.root.size < this.size ? this.withTree(shared) : this;
  }

  /** A version without these items. O(m log n) for m items. */
  difference(items: Iterable<T>): this {
    return this.versionOf(this.editEach(forkTree(this.tree), items, (tree, item) => deleteKey(tree, item)));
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

  private editEach(tree: Tree<T>, items: Iterable<T>, edit: (tree: Tree<T>, item: T) => void): Tree<T> {
    assertIterable(this.traits.type, items);
    for (const item of items) edit(tree, item);
    return tree;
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
    return (this.version = this.version.versionOf(cloneTree(this.tree)));
  }

  protected override withTree(tree: Tree<T>): this {
    return super.withTree(tree).startFrom(this.version, tree);
  }
}
