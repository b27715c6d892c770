import { setKey } from '../internal/btree/insert';
import { keyAt, type Reader } from '../internal/btree/node';
import type { SortedRange } from '../internal/btree/range';
import { rankOfKey } from '../internal/btree/read';
import { deleteIndex } from '../internal/btree/remove';
import { AFTER, BEFORE } from '../internal/btree/side';
import { allOrNothing } from '../internal/btree/tree';
import { assertFunction } from '../internal/checks/kinds';
import { readItems } from '../internal/containers/bulk';
import { ITERATE, TYPE } from '../internal/containers/members';
import { readLoopRange } from '../internal/sorted/ranges';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { ListCursor, timeAt } from './internal/ListCursor';
import { MutableSortedContainer } from './internal/MutableSortedContainer';

/**
 * A list that keeps its items in order, equal ones in the order that they were added.
 *
 * It is a {@link SortedSet} that allows repeats. Only the comparator decides what is equal, and an item must not
 * change its place in the order while it is in the list. Each item is its own key and value.
 *
 * It may be changed inside a loop over it. The loop goes on from the last item that it gave, among equal ones
 * too, so it visits the items added beyond that one and none that was deleted. Finding its place again after a
 * change is O(log² n) at worst.
 *
 * @keywords multiset, sorted array, keep in order, running median, order statistics, insort
 * @example
 * const timings = new SortedList([30, 12, 30, 95, 18]);
 * timings.at(timings.size >> 1); // => 30
 * timings.count(30); // => 2
 * timings.delete(30); // => true
 * [...timings.add(12)]; // => [12, 12, 18, 30, 95]
 */
export class SortedList<T = any> extends MutableSortedContainer<T, T, T> {
  /**
   * O(n log n). Items that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param items - The items.
   * @param options - `compare` orders the items. It may also be passed bare.
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T> | BareComparator<T>) {
    super('SortedList', 'list', compare, items, options);
  }

  /** Adds an item after all that equal it, and returns the list. O(log n). */
  add(item: T): this {
    setKey(this.tree, item, this.tree.clock, AFTER);
    return this;
  }

  /** Adds each item in turn, and returns the list. If one is refused, none is added. O(m log(n + m)) for m items. */
  addAll(items: Iterable<T>): this {
    const added = readItems(this[TYPE], items);
    allOrNothing(this.tree, () => {
      for (const item of added) this.add(item);
    });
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
    return super.delete(item);
  }

  /**
   * Removes the very items that pass a test, and not others that equal them, and tells how many they were. All are
   * tested first, so if the test throws, all stay. O(n + k log n) for k items.
   *
   * @example
   * const words = new SortedList(['oat', 'rye', 'corn'], (a, b) => a.length - b.length);
   * words.deleteWhere((word) => word.includes('r')); // => 2
   * [...words]; // => ['oat']
   */
  override deleteWhere(test: (item: T, sameItem: T) => unknown): number {
    assertFunction(this[TYPE], test, 'test');
    // The test may change the list, so what passes is known by its time, and only then by its position.
    const passed = new Set<number>();
    for (const { item, time } of this[ITERATE]((leaf, slot) => ({
      item: keyAt(leaf, slot),
      time: timeAt(leaf, slot),
    }))) {
      if (test(item, item)) passed.add(time);
    }
    const times = [...this[ITERATE](timeAt)];
    for (let index = times.length - 1; index >= 0; index--) {
      if (passed.has(times[index])) deleteIndex(this.tree, index);
    }
    return times.length - this.size;
  }

  /** How many items equal this one. O(log n), however many that is. */
  count(item: T): number {
    return rankOfKey(this.tree, item, AFTER) - rankOfKey(this.tree, item, BEFORE);
  }

  /** @internal */
  protected override [ITERATE]<U>(read: Reader<T, U>, range?: SortedRange<T>): IterableIterator<U> {
    return new ListCursor(this.tree, readLoopRange(this[TYPE], range), read);
  }
}
