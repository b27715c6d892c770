import { setKey } from '../internal/btree/write';
import type { SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { MutableSortedContainer } from './internal/MutableSortedContainer';

/**
 * A set that keeps its items in order, and finds them by nearness, by range and by position.
 *
 * Two items are the same when the comparator says so, and an item must not change its place in the order while
 * it is in the set. Each item is its own key and value: `K`, `V` and `Item` below are all `T`. To keep equal
 * items, use {@link SortedList}.
 *
 * It may be changed inside a loop over it. The loop goes on from the last item that it gave, so it visits the
 * items added beyond that one and none that was deleted.
 *
 * @example
 * const ports = new SortedSet([8080, 22, 443, 80, 22]);
 * [...ports]; // => [22, 80, 443, 8080]
 * ports.higher(80); // => 443
 * ports.countRange({ lt: 1024 }); // => 3
 * ports.add(25).at(1); // => 25
 * ports.pop(); // => 8080
 */
export class SortedSet<T> extends MutableSortedContainer<T, T, T> {
  /**
   * O(n log n). Items that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param items - The items. Of equal ones, the first is kept.
   * @param options - `compare` orders the items.
   * @example
   * [...new SortedSet([1, 3, 2], { compare: (a, b) => b - a })]; // => [3, 2, 1]
   * new SortedSet([{ id: 1 }]); // => throws TypeError
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T>) {
    super('SortedSet', 'set', compare, items, options);
  }

  /** Adds an item, unless an equal one is there, and returns the set. O(log n). */
  add(item: T): this {
    setKey(this.tree, item);
    return this;
  }
}
