import type { SortedRange } from '../../internal/btree/range';
import { cloneTree } from '../../internal/btree/tree';
import { clearTree, deleteKey, deleteSpan } from '../../internal/btree/write';
import { SortedContainer } from '../../internal/sorted/SortedContainer';

/** The changes that are the same for a sorted map, set and list. */
export abstract class MutableSortedContainer<K, V, Item> extends SortedContainer<K, V, Item> {
  /** Removes the item with this key, and tells whether there was one. O(log n). */
  delete(key: K): boolean {
    return deleteKey(this.tree, key);
  }

  /** Removes the items whose keys lie in a range, and tells how many they were. O((k + 1) log n) for k items. */
  deleteRange(range: SortedRange<K>): number {
    return deleteSpan(this.tree, this.span(range));
  }

  /** Removes the least item and returns it, or `undefined` when there is none. O(log n). */
  shift(): Item | undefined {
    return this.takeAt(0);
  }

  /** Removes the greatest item and returns it, or `undefined` when there is none. O(log n). */
  pop(): Item | undefined {
    return this.takeAt(this.size - 1);
  }

  /** Removes everything. O(1). */
  clear(): void {
    clearTree(this.tree);
  }

  /** A shallow copy with the same comparator. O(1): the two share their nodes until one of them changes. */
  clone(): this {
    return this.withTree(cloneTree(this.tree));
  }

  /** @internal */
  private takeAt(index: number): Item | undefined {
    const item = this.itemAt(index);
    if (this.size) deleteSpan(this.tree, [index, index + 1]);
    return item;
  }
}
