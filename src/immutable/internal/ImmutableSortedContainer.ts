import type { SortedRange } from '../../internal/btree/range';
import { forkTree, type Tree } from '../../internal/btree/tree';
import { clearTree, deleteKey, deleteSpan } from '../../internal/btree/write';
import { SortedContainer } from '../../internal/sorted/SortedContainer';

/** The changes that are the same for an immutable sorted map and set. */
export abstract class ImmutableSortedContainer<K, V, Item> extends SortedContainer<K, V, Item> {
  /** A version without this key. O(log n). */
  delete(key: K): this {
    return this.edit((tree) => deleteKey(tree, key));
  }

  /** A version without the keys of a range. O((k + 1) log n) for k keys. */
  deleteRange(range: SortedRange<K>): this {
    return this.edit((tree) => deleteSpan(tree, this.span(range)));
  }

  /** An empty version with the same comparator. O(1). */
  clear(): this {
    return this.edit(clearTree);
  }

  /**
   * Changes a fork of the tree, so that a version never writes to itself. The first change to a fork copies its
   * root, so the same root means no change.
   * @internal
   */
  edit(change: (tree: Tree<K>) => void): this {
    const tree = forkTree(this.tree);
    change(tree);
    if (tree.root === this.tree.root) return this;
    const version = new (this.constructor as new () => this)();
    version.tree = tree;
    return version;
  }
}
