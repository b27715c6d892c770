import type { SortedRange } from '../../internal/btree/range';
import { blankTree, forkTree, type Tree } from '../../internal/btree/tree';
import { deleteKey, deleteSpan } from '../../internal/btree/write';
import { SortedContainer } from '../../internal/sorted/SortedContainer';

/**
 * The changes that are the same for an immutable sorted map and set. A version never writes to itself or to its
 * tree: each change edits a fork.
 */
export abstract class ImmutableSortedContainer<K, V, Item> extends SortedContainer<K, V, Item> {
  /** A version without this key. O(log n). */
  delete(key: K): this {
    const tree = forkTree(this.tree);
    deleteKey(tree, key);
    return this.versionOf(tree);
  }

  /** A version without the keys of a range. O((k + 1) log n) for k keys. */
  deleteRange(range: SortedRange<K>): this {
    const [start, end] = this.span(range);
    const tree = forkTree(this.tree);
    deleteSpan(tree, start, end);
    return this.versionOf(tree);
  }

  /** An empty version with the same comparator. O(1). */
  clear(): this {
    return this.size > 0 ? this.withTree(blankTree(this.tree)) : this;
  }

  /**
   * The version that has a fork's contents. The first change to a fork copies its root, so the same root means
   * no change.
   * @internal
   */
  versionOf(tree: Tree<K>): this {
    return tree.root === this.tree.root ? this : this.withTree(tree);
  }
}
