import { attachHidden } from './attachHidden';
import { Bookmarks } from './Bookmarks';

/** A longer array would get pages of its own from the system, which costs more than filling it. */
const BLOCK_BITS = 12;
const BLOCK_LENGTH = 1 << BLOCK_BITS;
const IN_BLOCK = BLOCK_LENGTH - 1;

const FIRST_LENGTH = 16;
/** A ring of up to this many slots is not worth shrinking. */
const SMALL_RING = 64;

type Block<T> = (T | undefined)[];

/**
 * The ring buffer under Deque. A long one is cut into blocks, so it grows and shrinks without copying its items.
 *
 * Invariants: the blocks have `mask + 1` slots in all, a power of two, and each is full length unless it is the only
 * one. `size` items run from slot `head` round the end, and the other slots hold nothing. Positions are not checked.
 */
export class Ring<T> {
  size = 0;
  private blocks: Block<T>[] = [Array(FIRST_LENGTH)];
  private mask = FIRST_LENGTH - 1;
  private head = 0;
  /** There are none before the first loop. */
  declare private bookmarks?: Bookmarks;

  constructor(readonly capacity: number) {}

  getBookmarks(): Bookmarks {
    return this.bookmarks ?? attachHidden(this, 'bookmarks', new Bookmarks());
  }

  get(position: number): T | undefined {
    const slot = (this.head + position) & this.mask;
    return this.blocks[slot >> BLOCK_BITS][slot & IN_BLOCK];
  }

  set(position: number, value: T | undefined): void {
    const slot = (this.head + position) & this.mask;
    this.blocks[slot >> BLOCK_BITS][slot & IN_BLOCK] = value;
  }

  /** When it is full, the first item makes room. */
  push(value: T): void {
    this.addLast(value);
    if (this.size > this.capacity) this.shift();
  }

  /** When it is full, the last item makes room. */
  unshift(value: T): void {
    this.addFirst(value);
    this.bookmarks?.unshifted();
    if (this.size > this.capacity) this.pop();
  }

  pop(): T {
    this.bookmarks?.truncated(this.size - 1);
    return this.takeLast();
  }

  shift(): T {
    this.bookmarks?.shifted();
    return this.takeFirst();
  }

  /** Adds the value at the nearer end, and moves it in from there. */
  insert(position: number, value: T): void {
    this.bookmarks?.inserting(position, this.size);
    const isNearFront = position < this.size / 2;
    if (isNearFront) this.addFirst(value);
    else this.addLast(value);
    this.move(isNearFront ? 0 : this.size - 1, position);
  }

  /** Moves the item out to the nearer end, and removes it there. */
  remove(position: number): T {
    this.bookmarks?.removing(position, this.size);
    const isNearFront = position < this.size / 2;
    this.move(position, isNearFront ? 0 : this.size - 1);
    return isNearFront ? this.takeFirst() : this.takeLast();
  }

  clear(): void {
    this.bookmarks?.truncated(0);
    this.size = 0;
    this.copyToOneBlock(FIRST_LENGTH);
  }

  private addLast(value: T): void {
    if (this.size > this.mask) this.grow();
    this.set(this.size, value);
    this.size++;
  }

  private addFirst(value: T): void {
    if (this.size > this.mask) this.grow();
    this.head = (this.head - 1) & this.mask;
    this.set(0, value);
    this.size++;
  }

  private takeLast(): T {
    return this.release((this.head + this.size - 1) & this.mask);
  }

  private takeFirst(): T {
    const { head } = this;
    this.head = (head + 1) & this.mask;
    return this.release(head);
  }

  /** The items in between make way. */
  private move(from: number, to: number): void {
    const value = this.get(from);
    const step = from < to ? 1 : -1;
    for (let position = from; position !== to; position += step)
      this.set(position, this.get(position + step));
    this.set(to, value);
  }

  /** Empties the slot at either end, and gives its item. */
  private release(slot: number): T {
    const block = this.blocks[slot >> BLOCK_BITS];
    const value = block[slot & IN_BLOCK] as T;
    block[slot & IN_BLOCK] = undefined;
    if (--this.size <= this.mask >> 3 && this.mask > SMALL_RING) this.resize((this.mask + 1) >> 2);
    return value;
  }

  /** A short ring is copied to grow, so it takes larger steps. */
  private grow(): void {
    this.resize(this.size < BLOCK_LENGTH ? Math.min(4 * this.size, BLOCK_LENGTH) : 2 * this.size);
  }

  private resize(length: number): void {
    if (length <= BLOCK_LENGTH) this.copyToOneBlock(length);
    else this.rearrangeBlocks(length);
  }

  private copyToOneBlock(length: number): void {
    const block: Block<T> = Array(length);
    for (let position = 0; position < this.size; position++) block[position] = this.get(position);
    this.blocks = [block];
    this.mask = length - 1;
    this.head = 0;
  }

  /** Puts the head's block first, and adds or drops empty blocks at the end. */
  private rearrangeBlocks(length: number): void {
    const first = this.head >> BLOCK_BITS;
    const head = this.head & IN_BLOCK;
    const count = length >> BLOCK_BITS;
    const blocks = [...this.blocks.slice(first), ...this.blocks.slice(0, first)].slice(0, count);
    const firstNew = blocks.length;
    while (blocks.length < count) blocks.push(Array(BLOCK_LENGTH));
    if (firstNew < count) {
      // The ring was full, so its last items lie in the head's block, before the head.
      for (let slot = 0; slot < head; slot++) blocks[firstNew][slot] = blocks[0][slot];
      blocks[0].fill(undefined, 0, head);
    }
    this.blocks = blocks;
    this.mask = length - 1;
    this.head = head;
  }
}
