import { loadKey } from '../internal/btree/load';
import { entryAt, type Reader } from '../internal/btree/node';
import type { SortedRange } from '../internal/btree/range';
import { rankOfKey } from '../internal/btree/read';
import { routeToKey } from '../internal/btree/route';
import { AFTER, BEFORE } from '../internal/btree/search';
import type { Tree } from '../internal/btree/tree';
import { editRoute, setKey } from '../internal/btree/write';
import { assertObject } from '../internal/sorted/checks';
import type { SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { ListCursor } from './internal/ListCursor';
import { MutableSortedContainer } from './internal/MutableSortedContainer';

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
   * O(n log n). Items that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param items - The items.
   * @param options - `compare` orders the items.
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T>) {
    super('SortedList', 'list', compare, items, options);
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
  protected override iterate<U>(read: Reader<T, U>, range: SortedRange<T> = {}): IterableIterator<U> {
    assertObject(this.type, 'a range', range);
    return new ListCursor(this.tree, range, (item) => (read === entryAt ? [item, item] : item) as U);
  }

  /** @internal */
  protected override load(tree: Tree<T>, items: Iterable<unknown>): void {
    super.load(tree, items, (tree, item) => loadKey(tree, item, tree.clock++, AFTER));
  }
}
