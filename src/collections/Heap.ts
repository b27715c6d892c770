import { readItems } from '../internal/containers/bulk';
import { assertContents } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { COPY_INTO, DESCRIBE, LOAD } from '../internal/containers/members';
import { compareStrictly, readComparator } from '../internal/containers/readComparator';
import { siftDown, siftUp } from '../internal/order/binaryHeap';
import type { Comparator } from '../internal/order/Comparator';
import { attachHidden } from './internal/attachHidden';
import { Census } from './internal/Census';
import { HeapCursor } from './internal/HeapCursor';
import { addAll, removeAt } from './internal/heapEdits';
import { compareOrAdvise, compareOrTie } from './internal/heapOrder';
import { ListContainer } from './internal/ListContainer';
import { stableSort } from './internal/stableSort';

const TAKE_ITEM = /* @__PURE__ */ Symbol('takeItem');
const ADOPT = /* @__PURE__ */ Symbol('adopt');
const LOOP_CENSUS = /* @__PURE__ */ Symbol('loopCensus');

/**
 * A priority queue: items go in in any order, and come out smallest first.
 *
 * Ties come out in no promised order. To keep ties in order, or to remove any item quickly, use {@link SortedList}; to
 * change a priority, {@link ValueSortedMap}. A comparator that throws leaves the heap as it was. Objects have
 * no default order, so `[priority, object]` pairs need `compare`, or a change throws once two priorities tie.
 *
 * A loop goes in sorted order and removes nothing. It visits the items that were there when it began, less those
 * that have been removed since.
 *
 * @keywords priority queue, min heap, max heap, binary heap, heapq, container/heap, heappush, heappop, heapify
 * @example
 * const heap = new Heap([5, 1, 8]);
 * heap.push(3); // => 4
 * heap.pop(); // => 1
 * [...heap]; // => [3, 5, 8]
 * @example
 * const tasks = new Heap([], { compare: (a, b) => b.urgency - a.urgency });
 * tasks.push({ name: 'water', urgency: 1 });
 * tasks.push({ name: 'harvest', urgency: 9 });
 * tasks.peek().name; // => 'harvest'
 */
export class Heap<T = any> extends ListContainer<T> {
  private items: T[] = [];
  /** The most items that the array has held. */
  private peak = 0;
  private readonly compare: Comparator<T>;
  /**
   * There is none before the first loop.
   * @internal
   */
  declare private [LOOP_CENSUS]?: Census<T>;

  /**
   * Makes a heap of the items. They are ordered by a comparator, given bare or as the option `compare`, or else by
   * {@link compare}. O(n).
   */
  constructor(items?: Iterable<T>, options?: { compare?: Comparator<T> } | Comparator<T>) {
    super();
    this.compare = readComparator<T>('Heap', options, compareOrAdvise);
    if (items === undefined) return;
    assertContents('Heap', items, 'items', '{ compare }');
    this[LOAD](items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.items.length;
  }

  /** The smallest item, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.items[0];
  }

  /** Adds one item, and gives the new size. For several, use `pushAll`. O(log n). */
  push(value: T): number {
    siftUp(this.items, checked(this.compare), value);
    this[LOOP_CENSUS]?.added(value);
    return this.items.length;
  }

  /** Adds the items, and gives the new size. If reading or comparing them throws, none is added. O(k log n) for k items. */
  pushAll(items: Iterable<T>): number {
    const values = readItems('Heap.pushAll', items);
    addAll(this.items, checked(this.compare), values);
    for (const value of values) this[LOOP_CENSUS]?.added(value);
    return this.items.length;
  }

  /** Removes the smallest item and gives it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    return this.items.length > 0 ? this[TAKE_ITEM](0) : undefined;
  }

  /**
   * Removes one copy of an item, and tells whether there was one. It is found as in a `Set`, so an object by
   * identity, and not by the comparator. O(n).
   *
   * @example
   * const heap = new Heap([4, 7, 4]);
   * heap.delete(4); // => true
   * [...heap]; // => [4, 7]
   */
  delete(value: T): boolean {
    const index = Number.isNaN(value) ? this.items.findIndex(Number.isNaN) : this.items.indexOf(value);
    if (index >= 0) this[TAKE_ITEM](index);
    return index >= 0;
  }

  /**
   * Adds an item, then removes the smallest and gives it, which is the new item if that is smallest or tied. It is
   * quicker than the two steps, and keeps the largest k of a stream. O(log n).
   *
   * @example
   * const best = new Heap([4, 7]);
   * best.pushPop(2); // => 2
   * best.pushPop(9); // => 4
   */
  pushPop(value: T): T {
    const { items } = this;
    return items.length > 0 && checked(this.compare)(items[0], value) < 0
      ? (this.replace(value) as T)
      : value;
  }

  /**
   * Removes the smallest item and gives it, then adds the new one, however small. An empty heap gives `undefined`,
   * and takes the item too. O(log n).
   *
   * @example
   * const heap = new Heap([4, 7]);
   * heap.replace(2); // => 4
   * heap.peek(); // => 2
   */
  replace(value: T): T | undefined {
    const { items } = this;
    const size = items.length;
    const smallest = items[0];
    siftDown(items, checked(this.compare), value, 0, size);
    if (size > 0) this[LOOP_CENSUS]?.removed(smallest);
    this[LOOP_CENSUS]?.added(value);
    return smallest;
  }

  /** Removes every item. O(1). */
  clear(): void {
    this[ADOPT]([]);
  }

  /** A heap with the same class, comparator and items, which gives ties in the same order. O(n). */
  override clone(): this {
    return super.clone();
  }

  /** The contents in sorted order, as an array that the constructor takes back. O(n log n). */
  override toJSON(): T[] {
    return inOrder(this.items, this.compare);
  }

  /** The items in sorted order. O(n log n) for the first, and O(1) for each after it. */
  values(): IterableIterator<T> {
    return new HeapCursor({
      census: this[LOOP_CENSUS] ?? attachHidden(this, LOOP_CENSUS, new Census<T>()),
      items: () => this.items,
      sorted: () => inOrder(this.items, this.compare),
    });
  }

  /** The same as `values()`. O(n log n) in all. */
  override [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** Calls back with `(item, index, heap)` for each item, in sorted order. O(n log n). */
  override forEach(callback: (value: T, key: number, container: this) => void, thisArg?: unknown): void {
    super.forEach(callback, thisArg);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this[DESCRIBE](Heap, 'Heap', 'list', true, { compare: this.compare });
  }

  /** @internal */
  protected [LOAD](items: Iterable<T>): void {
    const heap = [...items];
    const compare = checked(this.compare);
    for (let root = (heap.length >> 1) - 1; root >= 0; root--)
      siftDown(heap, compare, heap[root], root, heap.length);
    this[ADOPT](heap);
  }

  /** @internal */
  protected override [COPY_INTO](copy: this): void {
    copy[ADOPT](this.items.slice());
  }

  /** @internal */
  private [ADOPT](heap: T[]): void {
    this.items = heap;
    this.peak = heap.length;
    this[LOOP_CENSUS]?.reset();
  }

  /** @internal */
  private [TAKE_ITEM](index: number): T {
    const { items } = this;
    const item = items[index];
    removeAt(items, checked(this.compare), index);
    this[LOOP_CENSUS]?.removed(item);

    // An array keeps the room that it once needed, and a copy does not.
    if (items.length > this.peak) this.peak = items.length;
    else if (items.length + 64 < this.peak / 4) this[ADOPT](items.slice());
    return item;
  }
}

function checked<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b) => compareStrictly('Heap', compare, a, b);
}

function inOrder<T>(items: readonly T[], compare: Comparator<T>): T[] {
  return stableSort(items, items, compare === compareOrAdvise ? compareOrTie : checked(compare));
}
