import { assertIterable } from '../internal/checks/assertIterable';
import { siftDown, siftUp } from '../internal/order/binaryHeap';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { comparatorOf } from '../internal/sorted/checks';
import type { Comparator } from '../internal/order/Comparator';
import { compare } from '../sort/compare';
import { Journal } from './internal/Journal';
import { ListContainer } from './internal/ListContainer';
import { stableSort } from './internal/stableSort';

/**
 * A priority queue: items go in in any order, and come out smallest first.
 *
 * Ties come out in no promised order. To keep ties in order, or to remove any item, use {@link SortedList}; to
 * change a priority, {@link ValueSortedMap}. A comparator that throws leaves the heap as it was.
 *
 * A loop goes in sorted order and removes nothing. It visits the items that were there when it began, less those
 * that have been removed since.
 *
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
export class Heap<T> extends ListContainer<T> {
  private items: T[] = [];
  /** The most items that the array has held. */
  private peak = 0;
  private readonly compare: Comparator<T>;
  /** An item that came (1) or went (-1). */
  private readonly journal = new Journal<[value: T, growth: number]>();

  /** Makes a heap of the items, ordered by the option `compare`, or else by {@link compare}. O(n). */
  constructor(items?: Iterable<T>, options?: { compare?: Comparator<T> }) {
    super();
    this.compare = comparatorOf('Heap', options, compare);
    if (items === undefined) return;
    assertIterable('Heap', items);
    this.load(items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.items.length;
  }

  /** The smallest item, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.items[0];
  }

  /** Adds an item, and gives the new size. O(log n). */
  push(value: T): number {
    siftUp(this.items, this.compare, value);
    this.record(value, 1);
    return this.items.length;
  }

  /** Removes the smallest item and gives it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    const { items } = this;
    const size = items.length - 1;
    if (size < 0) return undefined;
    const smallest = items[0];
    siftDown(items, this.compare, items[size], 0, size);
    items.pop();
    this.record(smallest, -1);

    // An array keeps the room that it once needed, and a copy does not.
    if (size > this.peak) this.peak = size;
    else if (size + 64 < this.peak >> 2) this.adopt(items.slice());
    return smallest;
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
    const { items, compare } = this;
    return items.length > 0 && compare(items[0], value) < 0 ? (this.replace(value) as T) : value;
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
    siftDown(items, this.compare, value, 0, size);
    if (size > 0) this.record(smallest, -1);
    this.record(value, 1);
    return smallest;
  }

  /** Removes every item. O(1), or O(n) inside a loop. */
  clear(): void {
    if (this.journal.readers > 0) for (const item of this.items) this.record(item, -1);
    this.adopt([]);
  }

  /** A heap with the same comparator and items, which gives ties in the same order. O(n). */
  override clone(): this {
    const copy = this[CONTAINER]().blank().copy as this;
    copy.adopt(this.items.slice());
    return copy;
  }

  /** The contents in sorted order, as an array that the constructor takes back. O(n log n). */
  override toJSON(): T[] {
    return stableSort(this.items, this.items, this.compare);
  }

  /** The items in sorted order. O(n log n) for the first, and O(1) for each after it. */
  *values(): IterableIterator<T> {
    const sorted = stableSort(this.items, this.items, this.compare);
    // By value, how many more copies the heap holds than are still to come. Below 0, the next copy has gone.
    const surplus = new Map<T, number>();
    const tally = (value: T, growth: number): unknown =>
      surplus.set(value, (surplus.get(value) ?? 0) + growth);
    let page = this.journal.open();
    try {
      for (let index = 0, tallied = 0; index < sorted.length; index++) {
        for (; page.next; page = page.next) tally(...page.change!);
        if (surplus.size > 0) {
          while (tallied < index) tally(sorted[tallied++], 1);
          if (surplus.get(sorted[index])! < 0) continue;
        }
        yield sorted[index];
      }
    } finally {
      this.journal.close();
    }
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this.describe('Heap', 'list', true, { compare: this.compare });
  }

  /** @internal */
  protected load(items: Iterable<T>): void {
    const heap = [...items];
    for (let root = (heap.length >> 1) - 1; root >= 0; root--) {
      siftDown(heap, this.compare, heap[root], root, heap.length);
    }
    this.adopt(heap);
  }

  private adopt(heap: T[]): void {
    this.items = heap;
    this.peak = heap.length;
  }

  private record(value: T, growth: number): void {
    if (this.journal.readers > 0) this.journal.record([value, growth]);
  }
}
