import type { SortedRange } from '../../internal/btree/range';
import { deleteIndex, deleteKey, deleteSpan } from '../../internal/btree/remove';
import { allOrNothing, clearTree, cloneTree } from '../../internal/btree/tree';
import { keysWhere } from '../../internal/containers/bulk';
import { ITEM_AT, SPAN_TO_DELETE, TYPE, WITH_TREE } from '../../internal/containers/members';
import { SortedContainer } from '../../internal/sorted/SortedContainer';

const TAKE_AT = /* @__PURE__ */ Symbol('takeAt');

/** The changes that are the same for a sorted map, set and list. */
export abstract class MutableSortedContainer<K, V, Item> extends SortedContainer<K, V, Item> {
  /** Removes the item with this key, and tells whether there was one. O(log n). */
  delete(key: K): boolean {
    return deleteKey(this.tree, key);
  }

  /**
   * Removes the items whose keys lie in a range, and tells how many they were. O((k + 1) log n) for k items.
   *
   * @throws Under the default order, for a bound that would delete by mistake: `NaN`, an invalid Date, or a kind of
   *   value that the container does not hold, such as a string among Dates. An infinite bound always passes, and
   *   so does a range with nothing in it.
   */
  deleteRange(range: SortedRange<K>): number;
  deleteRange(range: SortedRange<K>, second?: unknown): number {
    return deleteSpan(this.tree, this[SPAN_TO_DELETE](range, second));
  }

  /**
   * Removes the items that pass a test, and tells how many they were. All are tested first, so if the test throws,
   * all stay. O(n + k log n) for k items.
   */
  deleteWhere(test: (value: V, key: K) => unknown): number {
    const keys = keysWhere(this[TYPE], this.entries(), test);
    return allOrNothing(this.tree, () => {
      let deleted = 0;
      for (const key of keys) if (this.delete(key)) deleted++;
      return deleted;
    });
  }

  /** Removes the least item and returns it, or `undefined` when there is none. O(log n). */
  shift(): Item | undefined {
    return this[TAKE_AT](0);
  }

  /** Removes the greatest item and returns it, or `undefined` when there is none. O(log n). */
  pop(): Item | undefined {
    return this[TAKE_AT](this.size - 1);
  }

  /** Removes everything. O(1). */
  clear(): void {
    clearTree(this.tree);
  }

  /** A shallow copy with the same comparator. O(1): the two share their nodes until one of them changes. */
  clone(): this {
    return this[WITH_TREE](cloneTree(this.tree));
  }

  /** @internal */
  private [TAKE_AT](index: number): Item | undefined {
    const item = this[ITEM_AT](index);
    if (this.size > 0) deleteIndex(this.tree, index);
    return item;
  }
}
