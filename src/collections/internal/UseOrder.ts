import { Journal } from './Journal';

/** In the journal these stand in place of a position: a key was removed, or all the positions have changed. */
const REMOVED = -1;
const RENUMBERED = -2;
const NO_INTEGERS = /* @__PURE__ */ new Int32Array(0);

/**
 * Entries by key, and in order of use. A use only appends the entry's slot to a log, which makes its earlier
 * mentions stale. Unlike relinking a list, that reads no other entry, and allocates nothing.
 *
 * Invariants: `keys` and `values` have one item for each slot, with no gaps, and `slots` maps each key to its
 * slot. `latest[slot]` is the position of the slot's one valid mention in `uses`, from `head` up to `end`.
 * The log's length is in proportion to the number of entries, so dropping stale mentions costs O(1) a use.
 */
export class UseOrder<K, V> {
  readonly slots = new Map<K, number>();
  keys: K[] = [];
  values: V[] = [];
  private latest = NO_INTEGERS;
  private uses = NO_INTEGERS;
  private head = 0;
  private end = 0;
  /** Each key that has left its position in the log. */
  private readonly journal = new Journal<[position: number, key?: K]>();

  /** Stores a key that is not there yet, as the most recent. A slot that is in use loses its entry. */
  put(slot: number, key: K, value: V): void {
    if (slot < this.keys.length) this.forget(slot);
    // First, or packing the log could tell a loop that the new key had the old one's position.
    this.log(slot);
    this.slots.set(key, slot);
    // A Map gives -0 back as 0.
    this.keys[slot] = key === 0 ? (0 as K) : key;
    this.values[slot] = value;
  }

  touch(slot: number): void {
    if (this.journal.readers > 0) this.journal.record([this.latest[slot], this.keys[slot]]);
    this.log(slot);
  }

  /** Removes an entry. The one in the last slot fills the gap. */
  remove(slot: number): void {
    const { keys, values, latest } = this;
    const last = keys.length - 1;
    this.forget(slot);
    if (slot < last) {
      this.slots.set((keys[slot] = keys[last]), slot);
      values[slot] = values[last];
      this.uses[(latest[slot] = latest[last])] = slot;
    }
    keys.pop();
    values.pop();
    latest[last] = -1;

    if (this.uses.length < 16 * last + 64) return;
    // An array keeps the room that it once needed, and a copy does not.
    this.keys = keys.slice();
    this.values = values.slice();
    this.pack();
  }

  /** The slot of the least recent entry. There must be one. */
  oldest(): number {
    return this.uses[this.skipStale()];
  }

  /** Yields what `read` makes of each slot, in the order that the entries had at the first step. */
  *walk<T>(read: (slot: number) => T): Generator<T, undefined> {
    const { end } = this;
    const moved = new Map<number, K>();
    const removed = new Set<K>();
    let isRenumbered = false;
    let page = this.journal.open();
    try {
      for (let position = this.skipStale(); position < end; position++) {
        for (; page.next; page = page.next) {
          const [left, key] = page.change as [number, K];
          if (left === REMOVED) removed.add(key);
          else if (left === RENUMBERED) isRenumbered = true;
          else if (!isRenumbered) moved.set(left, key);
        }
        if (!isRenumbered && this.latest[this.uses[position]] === position) {
          yield read(this.uses[position]);
        } else if (moved.has(position)) {
          const key = moved.get(position) as K;
          if (this.slots.has(key) && !removed.has(key)) yield read(this.slots.get(key)!);
        }
      }
    } finally {
      this.journal.close();
    }
  }

  /** The position in the log of the least recent entry, or its end when there is none. */
  private skipStale(): number {
    const { uses, latest, end } = this;
    let { head } = this;
    while (head < end && latest[uses[head]] !== head) head++;
    // Loops come here too, and a read-only Proxy objects even to a write that changes nothing.
    if (head > this.head) this.head = head;
    return head;
  }

  private forget(slot: number): void {
    this.slots.delete(this.keys[slot]);
    if (this.journal.readers > 0) this.journal.record([REMOVED, this.keys[slot]]);
  }

  private log(slot: number): void {
    if (this.end === this.uses.length) this.pack();
    this.latest[slot] = this.end;
    this.uses[this.end++] = slot;
  }

  /** Drops the stale mentions: in place, if the log is about the right length. */
  private pack(): void {
    const { uses, latest, end, journal } = this;
    const needed = 2 * this.keys.length + 8;
    if (uses.length < needed || uses.length >= 4 * needed) {
      this.uses = new Int32Array(2 * needed);
      this.latest = new Int32Array(2 * needed);
    }
    let count = 0;
    for (let position = this.head; position < end; position++) {
      const slot = uses[position];
      if (latest[slot] !== position) continue;
      if (journal.readers > 0) journal.record([position, this.keys[slot]]);
      this.latest[slot] = count;
      this.uses[count++] = slot;
    }
    if (journal.readers > 0) journal.record([RENUMBERED]);
    this.head = 0;
    this.end = count;
  }
}
