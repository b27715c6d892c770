import { assertIterable } from '../internal/assertIterable';
import { loadTree } from '../internal/btree/load';
import { entryAt, keyAt, type Reader, type TreeNode } from '../internal/btree/node';
import type { SortedRange } from '../internal/btree/range';
import { rankOfKey } from '../internal/btree/read';
import { routeToKey } from '../internal/btree/route';
import { AFTER, BEFORE } from '../internal/btree/search';
import { editRoute, setKey } from '../internal/btree/write';
import type { SortedTraits } from '../internal/sorted/SortedContainer';
import type { SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { MutableSortedContainer } from './internal/MutableSortedContainer';
import { rankInRun } from './internal/rankInRun';

const SORTED_LIST: SortedTraits = { type: 'SortedList', kind: 'list', compare };

/**
 * A list that keeps its items in order, equal ones in the order that they were added.
 *
 * It is a {@link SortedSet} that allows repeats. Only the comparator decides what is equal, and an item must not
 * change its place in the order while it is in the list. Each item is its own key and value: `K`, `V` and `Item`
 * below are all `T`.
 *
 * It may be changed inside a loop over it. The loop goes on from the last item that it gave, among equal ones
 * too, so it visits the items added beyond that one and none that was deleted. Finding its place again after a
 * change is O(log² n) at worst.
 *
 * @example
 * const timings = new SortedList([30, 12, 30, 95, 18]);
 * timings.at(timings.size >> 1); // => 30
 * timings.count(30); // => 2
 * timings.delete(30); // => true
 * [...timings.add(12)]; // => [12, 12, 18, 30, 95]
 */
export class SortedList<T> extends MutableSortedContainer<T, T, T> {
  /**
   * Sorts the items once, stably, and builds the tree from them. O(n log n), or O(n) if they are in order.
   *
   * @param items - The items.
   * @param options - `compare` orders the items.
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T>) {
    super(SORTED_LIST, items, options);
  }

  /** Adds an item after all that equal it, and returns the list. O(log n). */
  add(item: T): this {
    setKey(this.tree, item, this.tree.clock, AFTER);
    return this;
  }

  /**
   * Removes the earliest of the items that equal this one, and tells whether there was any. That need not be
   * the very object that was passed: to tell objects apart, let the comparator break ties. O(log n).
   *
   * @example
   * const words = new SortedList(['oat', 'rye', 'corn'], { compare: (a, b) => a.length - b.length });
   * words.delete('rye');
   * [...words]; // => ['rye', 'corn']
   */
  override delete(item: T): boolean {
    const found = this.has(item);
    if (found) editRoute(this.tree, -1 - routeToKey(this.tree, item, BEFORE), -1);
    return found;
  }

  /** How many items equal this one. O(log n), however many that is. */
  count(item: T): number {
    return rankOfKey(this.tree, item, AFTER) - rankOfKey(this.tree, item, BEFORE);
  }

  /** @internal */
  protected override iterate<U>(read: Reader<T, U>, range?: SortedRange<T>): IterableIterator<U> {
    // The tree's values are times, which are not for the caller.
    return super.iterate((read === entryAt ? keyTwiceAt : keyAt) as Reader<T, U>, range, rankInRun);
  }

  /** @internal */
  protected override load(items: Iterable<unknown>): void {
    assertIterable('SortedList', items);
    const keys = [...items] as T[];
    loadTree(
      this.tree,
      keys,
      keys.map((_, index) => index - keys.length),
      false,
    );
  }
}

function keyTwiceAt<T>(leaf: TreeNode<T>, slot: number): [T, T] {
  return [keyAt(leaf, slot), keyAt(leaf, slot)];
}
