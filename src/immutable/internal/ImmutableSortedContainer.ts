import type { SortedRange } from '../../internal/btree/range';
import { deleteKey, deleteSpan } from '../../internal/btree/remove';
import { clearTree, forkTree, type Tree } from '../../internal/btree/tree';
import { EDIT, SPAN_TO_DELETE } from '../../internal/containers/members';
import { newSibling } from '../../internal/containers/newSibling';
import { SortedContainer } from '../../internal/sorted/SortedContainer';

/** The changes that are the same for an immutable sorted map and set. */
export abstract class ImmutableSortedContainer<K, V, Item> extends SortedContainer<K, V, Item> {
  /** A version without this key. O(log n). */
  delete(key: K): this {
    return this[EDIT]((tree) => deleteKey(tree, key));
  }

  /**
   * A version without the keys of a range. O((k + 1) log n) for k keys.
   *
   * @throws Under the default order, for a bound that would delete by mistake: `NaN`, an invalid Date, or a kind of
   *   value that the container does not hold, such as a string among Dates. An infinite bound always passes, and
   *   so does a range with nothing in it.
   */
  deleteRange(range: SortedRange<K>): this;
  deleteRange(range: SortedRange<K>, second?: unknown): this {
    return this[EDIT]((tree) => deleteSpan(tree, this[SPAN_TO_DELETE](range, second)));
  }

  /** An empty version with the same comparator. O(1). */
  clear(): this {
    return this[EDIT](clearTree);
  }

  /**
   * Changes a fork of the tree, so that a version never writes to itself. The first change to a fork copies its
   * root, so the same root means no change.
   * @internal
   */
  [EDIT](change: (tree: Tree<K>) => void): this {
    const tree = forkTree(this.tree);
    change(tree);
    if (tree.root === this.tree.root) return this;
    const version = newSibling(this, { compare: tree.compare });
    version.tree = tree;
    return version;
  }
}
