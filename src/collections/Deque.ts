import { assertInteger } from '../internal/checks/numbers';
import { readItems } from '../internal/containers/bulk';
import { assertContents } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { DESCRIBE, LOAD } from '../internal/containers/members';
import { readPosition, writePosition } from '../internal/containers/positions';
import { rangeError } from '../internal/errors/errors';
import { ListContainer } from './internal/ListContainer';
import { readCapacity } from './internal/readCapacity';
import { readReverse } from './internal/readReverse';
import { Ring } from './internal/Ring';
import { RingCursor } from './internal/RingCursor';

/**
 * A list that is quick at both ends and by index: a queue, a stack, or a sliding window.
 *
 * It is a ring buffer that grows and shrinks with its contents, so the times at the ends are amortised. A negative
 * index counts from the end. Reading outside the deque gives `undefined`, and writing there throws a `RangeError`.
 *
 * The deque may change inside a loop over it. Unlike a loop over an array, the loop keeps its place among the
 * items: a removed item is not visited, no other is skipped, and one added ahead of the loop is visited.
 *
 * @keywords queue, stack, double-ended queue, ring buffer, circular buffer, fifo, collections.deque
 * @example
 * const jobs = new Deque(['b', 'c']);
 * jobs.unshift('a'); // => 3
 * jobs.push('d'); // => 4
 * jobs.shift(); // => 'a'
 * jobs.at(-1); // => 'd'
 * [...jobs.values({ reverse: true })]; // => ['d', 'c', 'b']
 * @example
 * const recent = new Deque([1, 2, 3], { capacity: 3 });
 * recent.push(4); // => 3
 * [...recent]; // => [2, 3, 4]
 */
export class Deque<T = any> extends ListContainer<T> {
  private readonly ring: Ring<T>;

  /**
   * Makes a deque by pushing each item in turn. O(n).
   *
   * @param items - The first items, first to last.
   * @param options - `capacity` is the most items to keep: an integer of at least 0, or `Infinity`, the default.
   *   When the deque is full, adding at one end drops an item from the other.
   */
  constructor(items: Iterable<T> = [], options?: { capacity?: number }) {
    super();
    assertContents('Deque', items, 'items', '{ capacity: 100 }');
    this.ring = new Ring(readCapacity('Deque', options));
    this[LOAD](items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.ring.size;
  }

  /** Adds one item at the back, and gives the new size. For several, use `pushAll`. O(1). */
  push(value: T): number {
    const { ring } = this;
    ring.push(value);
    return ring.size;
  }

  /** Pushes each item in turn, and gives the new size. If reading them throws, none is added. O(k) for k items. */
  pushAll(items: Iterable<T>): number {
    this[LOAD](readItems('Deque.pushAll', items));
    return this.size;
  }

  /** Adds one item at the front, and gives the new size. O(1). */
  unshift(value: T): number {
    const { ring } = this;
    ring.unshift(value);
    return ring.size;
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    const { ring } = this;
    return ring.size > 0 ? ring.pop() : undefined;
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    const { ring } = this;
    return ring.size > 0 ? ring.shift() : undefined;
  }

  /** The first item, or `undefined` when empty. O(1). */
  first(): T | undefined {
    return this.ring.get(0);
  }

  /** The last item, or `undefined` when empty. O(1). */
  last(): T | undefined {
    return this.ring.get(this.ring.size - 1);
  }

  /** The item at an index, or `undefined` outside the deque. O(1). */
  at(index: number): T | undefined {
    const { ring } = this;
    if (Number.isInteger(index) && index >= 0 && index < ring.size) return ring.get(index);
    const position = readPosition('Deque.at', index, ring.size);
    return position < 0 ? undefined : ring.get(position);
  }

  /** Replaces the item at an index. O(1). */
  setAt(index: number, value: T): this {
    this.ring.set(writePosition('Deque.setAt', index, this.ring.size), value);
    return this;
  }

  /**
   * Adds an item before the one at an index, or last when the index is `size`. A full deque throws a `RangeError`,
   * as neither end is the one to drop from. O(k) at k items from the nearer end.
   *
   * @example
   * new Deque('ac').insertAt(-1, 'b').toJSON(); // => ['a', 'b', 'c']
   * new Deque('ac').insertAt(3, 'b'); // => throws RangeError
   */
  insertAt(index: number, value: T): this {
    const { ring } = this;
    const position = writePosition('Deque.insertAt', index, ring.size, 1);
    if (ring.size === ring.capacity) {
      throw rangeError('Deque.insertAt', 'size must be below the capacity', ring.size, 'shift or pop first');
    }
    ring.insert(position, value);
    return this;
  }

  /** Removes the item at an index and gives it. O(k) at k items from the nearer end. */
  deleteAt(index: number): T {
    return this.ring.remove(writePosition('Deque.deleteAt', index, this.ring.size));
  }

  /**
   * A new deque, with no capacity, of the items from `start` up to `end`. These are clamped as an array's are. O(k)
   * for k items.
   *
   * @example
   * new Deque([1, 2, 3, 4]).slice(-3, 99).toJSON(); // => [2, 3, 4]
   */
  slice(start = 0, end = Infinity): Deque<T> {
    assertInteger('Deque.slice', start, 'start');
    assertInteger('Deque.slice', end, 'end');
    const { size } = this.ring;
    const from = start < 0 ? Math.max(start + size, 0) : start;
    const to = end < 0 ? end + size : Math.min(end, size);
    const part = new Deque<T>();
    for (let position = from; position < to; position++) part.push(this.ring.get(position) as T);
    return part;
  }

  /** Removes every item, and keeps the capacity. O(1). */
  clear(): void {
    this.ring.clear();
  }

  /** The items from first to last, or backwards with `reverse`. O(1) a step. */
  values(options?: { reverse?: boolean }): IterableIterator<T> {
    return new RingCursor(this.ring, readReverse('Deque.values', options));
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    const { capacity } = this.ring;
    return this[DESCRIBE](Deque, 'Deque', 'list', true, capacity === Infinity ? {} : { capacity });
  }

  /** @internal */
  protected [LOAD](items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }
}
