export const MISSES_PER_LOOK = 16;

/** What a schedule holds. `slot` is its index there, or -1 until it has one. */
interface Scheduled {
  slot?: number;
}

/**
 * The deadlines of a timed cache: a binary heap, in three parallel arrays.
 *
 * Invariants: `items[slot].slot` is `slot`, no alarm is before its parent's, and none is after its item's deadline.
 * An alarm may be early. So putting a deadline off, as nearly every `set` does, moves nothing, and the item finds
 * its new place only if the old alarm goes off.
 */
export class Schedule<T extends Scheduled> {
  private items: T[] = [];
  private deadlines: number[] = [];
  private alarms: number[] = [];
  /** The most items that the arrays have held. */
  private peak = 0;
  private misses = 0;

  /**
   * Tells whether this miss should read the clock, which takes longer than the lookup. The answer does not depend on
   * the time, but a map that is only asked for absent keys must still let go of its entries.
   */
  countMiss(): boolean {
    try {
      return ++this.misses % MISSES_PER_LOOK === 0;
    } catch {
      // A frozen map can let go of nothing.
      return false;
    }
  }

  deadlineOf(item: T): number {
    return this.deadlines[item.slot!];
  }

  /** Whether any deadline may have come. */
  isRinging(time: number): boolean {
    return this.alarms.length > 0 && this.alarms[0] <= time;
  }

  /** Whether an item's deadline has come. While no alarm is ringing, that takes no look at the item. */
  isDue(item: T, time: number): boolean {
    return this.isRinging(time) && this.deadlineOf(item) <= time;
  }

  /** How many deadlines have come. O(n), unless no alarm is ringing. */
  countDue(time: number): number {
    return this.isRinging(time) ? this.deadlines.filter((deadline) => deadline <= time).length : 0;
  }

  /** The item with the first deadline, if that has come. It stays until it is removed. */
  firstDue(time: number): T | undefined {
    while (this.isRinging(time)) {
      const deadline = this.deadlines[0];
      if (deadline === this.alarms[0]) return this.items[0];
      this.place(this.items[0], deadline, 0);
    }
    return undefined;
  }

  set(item: T, deadline: number): void {
    const { slot = -1 } = item;
    if (slot < 0) this.place(item, deadline, this.items.length);
    else if (deadline < this.alarms[slot]) this.place(item, deadline, slot);
    else this.deadlines[slot] = deadline;
  }

  remove(item: T): void {
    const slot = item.slot!;
    item.slot = -1;
    this.peak = Math.max(this.peak, this.items.length);
    const last = this.items.pop()!;
    const deadline = this.deadlines.pop()!;
    this.alarms.pop();
    if (slot < this.items.length) this.place(last, deadline, slot);

    // An array keeps the room that it once needed, and a copy does not.
    if (this.items.length + 64 < this.peak / 4) {
      this.items = this.items.slice();
      this.deadlines = this.deadlines.slice();
      this.alarms = this.alarms.slice();
      this.peak = this.items.length;
    }
  }

  /** Puts an item in the heap, starting from a slot that is free, and going up or down from there. */
  private place(item: T, deadline: number, hole: number): void {
    const { alarms } = this;
    while (hole > 0 && deadline < alarms[(hole - 1) >> 1]) hole = this.fill(hole, (hole - 1) >> 1);
    for (let child = 2 * hole + 1; child < alarms.length; child = 2 * hole + 1) {
      if (child + 1 < alarms.length && alarms[child + 1] < alarms[child]) child++;
      if (alarms[child] >= deadline) break;
      hole = this.fill(hole, child);
    }
    this.write(hole, item, deadline, deadline);
  }

  /** Moves the item at `slot` into the hole, and gives the new hole. */
  private fill(hole: number, slot: number): number {
    this.write(hole, this.items[slot], this.deadlines[slot], this.alarms[slot]);
    return slot;
  }

  private write(slot: number, item: T, deadline: number, alarm: number): void {
    item.slot = slot;
    this.items[slot] = item;
    this.deadlines[slot] = deadline;
    this.alarms[slot] = alarm;
  }
}
