import { assertInteger } from '../internal/checks/assertInteger';
import { assertIterable } from '../internal/checks/assertIterable';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { readPosition, writePosition } from '../internal/containers/positions';
import { Journal } from './internal/Journal';
import { ListContainer } from './internal/ListContainer';

/** A ring of up to this many slots is not worth shrinking. */
const SMALL_RING = 64;

/**
 * A list that is quick at both ends and by index: a queue, a stack, or a sliding window.
 *
 * It is a ring buffer that grows and shrinks with its contents, so the times at the ends are amortised. A negative
 * index counts from the end. Reading outside the deque gives `undefined`, and writing there throws a `RangeError`.
 *
 * The deque may change inside a loop over it. Unlike a loop over an array, the loop keeps its place among the
 * items: a removed item is not visited, no other is skipped, and one added ahead of the loop is visited.
 *
 * @example
 * const jobs = new Deque(['b', 'c']);
 * jobs.unshift('a'); // => 3
 * jobs.push('d'); // => 4
 * jobs.shift(); // => 'a'
 * jobs.at(-1); // => 'd'
 * [...jobs.values({ reverse: true })]; // => ['d', 'c', 'b']
 */
export class Deque<T> extends ListContainer<T> {
  /** Its length is a power of two. The items run from `head` round the end, and the other slots hold nothing. */
  private ring = Array<T | undefined>(4);
  /** One less than the ring's length. */
  private mask = 3;
  private head = 0;
  private count = 0;
  /** Where an item came (1) or went (-1). A push or an unshift is beyond every position that a loop can have. */
  private readonly journal = new Journal<[position: number, growth: number]>();

  /** Makes a deque of the items, first to last. O(n). */
  constructor(items: Iterable<T> = []) {
    super();
    assertIterable('Deque', items);
    this.load(items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.count;
  }

  /** Adds an item at the back, and gives the new size. O(1). */
  push(value: T): number {
    if (this.count > this.mask) this.grow();
    this.ring[this.slot(this.count)] = value;
    this.record(Infinity, 1);
    return ++this.count;
  }

  /** Adds an item at the front, and gives the new size. O(1). */
  unshift(value: T): number {
    if (this.count > this.mask) this.grow();
    this.head = this.slot(-1);
    this.ring[this.head] = value;
    this.record(-1, 1);
    return ++this.count;
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    const position = this.count - 1;
    return position < 0 ? undefined : this.release(this.slot(position), position);
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    if (this.count === 0) return undefined;
    const { head } = this;
    this.head = this.slot(1);
    return this.release(head, 0);
  }

  /** The first item, or `undefined` when empty. O(1). */
  first(): T | undefined {
    return this.ring[this.head];
  }

  /** The last item, or `undefined` when empty. O(1). */
  last(): T | undefined {
    return this.ring[this.slot(this.count - 1)];
  }

  /** The item at an index, or `undefined` outside the deque. O(1). */
  at(index: number): T | undefined {
    const position = readPosition('Deque.at', index, this.count);
    return position < 0 ? undefined : this.ring[this.slot(position)];
  }

  /** Replaces the item at an index. O(1). */
  setAt(index: number, value: T): this {
    this.ring[this.slot(writePosition('Deque.setAt', index, this.count))] = value;
    return this;
  }

  /**
   * Adds an item before the one at an index, or last when the index is `size`. O(k) at k items from the nearer end.
   *
   * @example
   * new Deque('ac').insertAt(-1, 'b').toJSON(); // => ['a', 'b', 'c']
   * new Deque('ac').insertAt(3, 'b'); // => throws RangeError
   */
  insertAt(index: number, value: T): this {
    const position = writePosition('Deque.insertAt', index, this.count, 1);
    if (this.count > this.mask) this.grow();
    const isNearFront = position < this.count / 2;
    if (isNearFront) this.head = this.slot(-1);
    this.carry(value, isNearFront ? 0 : this.count, position);
    this.record(position, 1);
    this.count++;
    return this;
  }

  /** Removes the item at an index and gives it. O(k) at k items from the nearer end. */
  deleteAt(index: number): T {
    const position = writePosition('Deque.deleteAt', index, this.count);
    const isNearFront = position < this.count / 2;
    const end = isNearFront ? 0 : this.count - 1;
    const slot = this.slot(end);
    this.carry(this.ring[this.slot(position)], position, end);
    if (isNearFront) this.head = this.slot(1);
    return this.release(slot, position);
  }

  /**
   * A new deque of the items from `start` up to `end`, which are clamped as an array's are. O(k) for k items.
   *
   * @example
   * new Deque([1, 2, 3, 4]).slice(-3, 99).toJSON(); // => [2, 3, 4]
   */
  slice(start = 0, end = Infinity): Deque<T> {
    assertInteger('Deque.slice', start, 'start');
    assertInteger('Deque.slice', end, 'end');
    const { count } = this;
    const from = start < 0 ? Math.max(start + count, 0) : start;
    const to = end < 0 ? end + count : Math.min(end, count);
    const part = new Deque<T>();
    for (let position = from; position < to; position++) part.push(this.ring[this.slot(position)] as T);
    return part;
  }

  /** Removes every item. O(1). */
  clear(): void {
    this.record(0, -this.count);
    this.count = 0;
    this.reallocate(4);
  }

  /** The items from first to last, or backwards with `reverse`. O(1) a step. */
  *values(options: { reverse?: boolean } = {}): IterableIterator<T> {
    const { reverse } = options;
    let page = this.journal.open();
    // The position of the border between the items that have been visited and the others.
    let border = reverse ? this.count : 0;
    try {
      for (;;) {
        for (; page.next; page = page.next) {
          const [position, growth] = page.change!;
          const isBefore = position < border || (reverse && growth > 0 && position === border);
          if (isBefore) border = Math.max(border + growth, 0);
        }
        if (border === (reverse ? 0 : this.count)) return;
        yield this.ring[this.slot(reverse ? --border : border++)] as T;
      }
    } finally {
      this.journal.close();
    }
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this.describe('Deque', 'list', true);
  }

  /** @internal */
  protected load(items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }

  private slot(position: number): number {
    return (this.head + position) & this.mask;
  }

  private record(position: number, growth: number): void {
    if (this.journal.readers > 0) this.journal.record([position, growth]);
  }

  /** Puts a value at `to`. The items from there on towards `from` make way, and the one at `from` is lost. */
  private carry(value: T | undefined, from: number, to: number): void {
    const step = from < to ? 1 : -1;
    for (; from !== to; from += step) this.ring[this.slot(from)] = this.ring[this.slot(from + step)];
    this.ring[this.slot(to)] = value;
  }

  /** Empties a slot at either end, which holds the item that was at `position`, and gives that item. */
  private release(slot: number, position: number): T {
    const { ring, mask } = this;
    const value = ring[slot] as T;
    ring[slot] = undefined;
    this.record(position, -1);
    if (--this.count <= mask >> 3 && mask > SMALL_RING) this.reallocate((mask + 1) >> 2);
    return value;
  }

  /** Doubles a full ring. The items that had wrapped round move up behind the others. */
  private grow(): void {
    const { ring, head, count } = this;
    if (count < SMALL_RING) return this.reallocate(count * 2);
    ring.length = count * 2;
    this.mask = count * 2 - 1;
    for (let slot = 0; slot < head; slot++) {
      ring[count + slot] = ring[slot];
      ring[slot] = undefined;
    }
  }

  private reallocate(length: number): void {
    const ring = Array<T | undefined>(length);
    for (let position = 0; position < this.count; position++) ring[position] = this.ring[this.slot(position)];
    this.ring = ring;
    this.mask = length - 1;
    this.head = 0;
  }
}
