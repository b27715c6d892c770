import { setKey } from '../internal/btree/insert';
import { allOrNothing } from '../internal/btree/tree';
import { readItems } from '../internal/containers/bulk';
import { TYPE } from '../internal/containers/members';
import {
  difference,
  intersection,
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  membersOf,
  readSet,
  type SetLike,
  type SetOperand,
  symmetricDifference,
  union,
} from '../internal/containers/setAlgebra';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { MutableSortedContainer } from './internal/MutableSortedContainer';

const IN_OWN_ORDER = /* @__PURE__ */ Symbol('inOwnOrder');

/**
 * A set that keeps its items in order, and finds them by nearness, by range and by position.
 *
 * Two items are the same when the comparator says so, and an item must not change its place in the order while
 * it is in the set. Each item is its own key and value. To keep equal items, use {@link SortedList}.
 *
 * It may be changed inside a loop over it. The loop goes on from the last item that it gave, so it visits the
 * items added beyond that one and none that was deleted.
 *
 * @keywords tree set, b-tree, unique and in order, range query, nearest value
 * @example
 * const ports = new SortedSet([8080, 22, 443, 80, 22]);
 * [...ports]; // => [22, 80, 443, 8080]
 * ports.higher(80); // => 443
 * ports.countRange({ lt: 1024 }); // => 3
 * ports.add(25).at(1); // => 25
 * ports.pop(); // => 8080
 */
export class SortedSet<T = any> extends MutableSortedContainer<T, T, T> {
  /**
   * O(n log n). Items that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param items - The items. Of equal ones, the first is kept.
   * @param options - `compare` orders the items. It may also be passed bare.
   * @example
   * [...new SortedSet([1, 3, 2], { compare: (a, b) => b - a })]; // => [3, 2, 1]
   * new SortedSet([{ id: 1 }]); // => throws TypeError
   */
  constructor(items?: Iterable<T>, options?: SortedOptions<T> | BareComparator<T>) {
    super('SortedSet', 'set', compare, items, options);
  }

  /** Adds an item, unless an equal one is there, and returns the set. O(log n). */
  add(item: T): this {
    setKey(this.tree, item);
    return this;
  }

  /** Adds each item in turn, and returns the set. If one is refused, none is added. O(m log(n + m)) for m items. */
  addAll(items: Iterable<T>): this {
    const added = readItems(this[TYPE], items);
    allOrNothing(this.tree, () => {
      for (const item of added) this.add(item);
    });
    return this;
  }

  /**
   * A new set of the items of both. O(m log(n + m)) for m items of the other's.
   *
   * Here and in the six methods that follow, `other` is what a `Set` takes (a set, or a Map for its keys), or any
   * other iterable. This set's comparator decides which items are the same, and of two such, its own is kept.
   *
   * @example
   * new SortedSet([3, 1]).union(new Set([2, 3])).toJSON(); // => [1, 2, 3]
   */
  union(other: SetOperand<T>): this {
    return union(this, readSet(this[TYPE], other));
  }

  /**
   * A new set of the items that the other has too. O((n + m) log(n + m)).
   *
   * @example
   * new SortedSet([[0, 0], [1, 2]]).intersection([[1, 2], [3, 4]]).toJSON(); // => [[1, 2]]
   */
  intersection(other: SetOperand<T>): this {
    return intersection(this, this[IN_OWN_ORDER](other));
  }

  /** A new set of the items that the other lacks. O((n + m) log(n + m)). */
  difference(other: SetOperand<T>): this {
    return difference(this, this[IN_OWN_ORDER](other));
  }

  /** A new set of the items that only one of the two has. O(m log(n + m)). */
  symmetricDifference(other: SetOperand<T>): this {
    return symmetricDifference(this, readSet(this[TYPE], other));
  }

  /** Whether the other has every item of this set. O((n + m) log m). */
  isSubsetOf(other: SetOperand<T>): boolean {
    return isSubsetOf(this, this[IN_OWN_ORDER](other));
  }

  /** Whether this set has every item of the other. O(m log n). */
  isSupersetOf(other: SetOperand<T>): boolean {
    return isSupersetOf(this, readSet(this[TYPE], other));
  }

  /** Whether the two have no item in common. O(m log(n + m)). */
  isDisjointFrom(other: SetOperand<T>): boolean {
    return isDisjointFrom(this, this[IN_OWN_ORDER](other));
  }

  /**
   * The other side as a set whose `has` agrees with this one's. An endless set cannot be listed, and is taken at
   * its word.
   * @internal
   */
  private [IN_OWN_ORDER](other: SetOperand<T>): SetLike<T> {
    const set = readSet(this[TYPE], other);
    const agrees = set instanceof SortedSet && set.tree.compare === this.tree.compare;
    return agrees || set.size === Infinity ? set : new SortedSet(membersOf(set), this.tree.compare);
  }
}
