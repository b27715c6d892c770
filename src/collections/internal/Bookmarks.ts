import { type Bookmark, BookmarkRow, standInFor } from './BookmarkRow';

/** A loop over a deque, as its bookmarks see it. */
export interface Reader {
  readonly reverse: boolean;
  /** While it has the turn, the position of the border between the items that it has visited and the others. */
  border: number;
  hasTurn: boolean;
  /** While it has not, where it stopped. There is none before its first step. */
  bookmark: Bookmark | undefined;
}

/**
 * Keeps the places of the loops over a deque while it changes.
 *
 * A place is a position plus `origin`, so an item keeps its place when others come and go at the ends. All that a
 * removal there does to a loop is to bring it back inside the deque, and any number of those add up to one pair of
 * limits, `low` and `high`. So a loop that is never resumed costs a change at an end no more than two comparisons.
 *
 * The loop that took the latest step has the turn. It leaves a bookmark only when a change or another loop interrupts.
 */
export class Bookmarks {
  private readonly forward = new BookmarkRow();
  private readonly backward = new BookmarkRow();
  private origin = 0;
  private low = 0;
  private high = 0;
  private current: Reader | undefined = undefined;

  /** Gives a loop the turn, and tells it where it is. */
  enter(reader: Reader, size: number): void {
    const { bookmark, reverse } = reader;
    if (bookmark) {
      reader.border = Math.min(Math.max(standInFor(bookmark).place, this.low), this.high) - this.origin;
    } else if (reverse) {
      reader.border = size;
    }
    reader.hasTurn = true;

    // A deeply frozen deque cannot change, and cannot take note of a loop either.
    if (Object.isFrozen(this)) return;
    this.settle(size);
    if (bookmark) this.rowOf(reader).release(bookmark);
    this.current = reader;
  }

  /** The loop that has the turn has reached its end. */
  leave(): void {
    if (!Object.isFrozen(this)) this.current = undefined;
  }

  unshifted(): void {
    if (this.current !== undefined) this.pause(this.current);
    this.origin--;
  }

  shifted(): void {
    if (this.current !== undefined) this.pause(this.current);
    const start = ++this.origin;
    if (start > this.low) this.low = start;
    if (start > this.high) this.high = start;
  }

  /** The last items have gone, and `size` are left. */
  truncated(size: number): void {
    if (this.current !== undefined) this.pause(this.current);
    const end = this.origin + size;
    if (end < this.high) this.high = end;
    if (end < this.low) this.low = end;
  }

  /** An item is to come in at a position. If that is a loop's very border, it is ahead, whichever way the loop goes. */
  inserting(position: number, size: number): void {
    this.move(position + 1, position, 1, size);
  }

  removing(position: number, size: number): void {
    this.move(position + 1, position + 1, -1, size);
  }

  /** Keeps Vue from watching the bookmarks. Otherwise two effects that only loop would set each other off. */
  get [Symbol.toStringTag](): string {
    return 'Bookmarks';
  }

  /** Moves the borders from a position up by one step, in a deque that still has `size` items. */
  private move(forwardFrom: number, backwardFrom: number, step: number, size: number): void {
    const { forward, backward, origin } = this;
    if (!this.current && forward.isEmpty && backward.isEmpty) return;
    this.settle(size);
    if (2 * forwardFrom < size) {
      // It is the same, and quicker, to move the origin and the borders before the change the other way.
      forward.move(origin, origin + forwardFrom, -step);
      backward.move(origin, origin + backwardFrom, -step);
      this.origin -= step;
    } else {
      forward.move(origin + forwardFrom, origin + size + 1, step);
      backward.move(origin + backwardFrom, origin + size + 1, step);
    }
    this.low = this.origin;
    this.high = this.origin + size + step;
  }

  /** Gives every loop a bookmark that is up to date. */
  private settle(size: number): void {
    if (this.current) this.pause(this.current);
    this.forward.clamp(this.low, this.high);
    this.backward.clamp(this.low, this.high);
    this.low = this.origin;
    this.high = this.origin + size;
  }

  private pause(reader: Reader): void {
    const place = this.origin + reader.border;
    // It may have gone on into items that were pushed during its turn.
    this.high = Math.max(this.high, place);
    reader.bookmark = this.rowOf(reader).add(place);
    reader.hasTurn = false;
    this.current = undefined;
  }

  private rowOf(reader: Reader): BookmarkRow {
    return reader.reverse ? this.backward : this.forward;
  }
}
