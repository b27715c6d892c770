import { LeafTrie, NO_SLOTS } from './LeafTrie';
import { editable, type Owner, type Slots, withGap } from './nodes';

/** The length of a full block: the owner's slot and 32 items. */
const FULL_BLOCK = 33;

/**
 * A sequence in blocks, `[owner, ...items]`: a head of 0 to 32 items, a trie of leaves with exactly 32 each,
 * and a tail of 0 to 32. So most edits at either end copy one short block, and leave the trie alone.
 *
 * An edit gives a new vector, or this one if nothing changed. With an owner it may also change this vector's
 * nodes, so only the result may be used afterwards. Indices are in range: the callers check them.
 */
export class Vector {
  /** The version that a builder has made of this vector. */
  built: unknown = undefined;
  readonly size: number;

  constructor(
    public owner: Owner = null,
    readonly head = NO_SLOTS,
    readonly body = new LeafTrie(),
    readonly tail = NO_SLOTS,
  ) {
    this.size = head.length + body.count * 32 + tail.length - 2;
  }

  /** Vue makes no proxy of an object with a tag of its own, so nodes and items keep their identity. */
  get [Symbol.toStringTag](): string {
    return 'Vector';
  }

  /** The same contents under another owner. */
  fork(owner: Owner): Vector {
    return new Vector(owner, this.head, this.body, this.tail);
  }

  clear(): Vector {
    return this.size > 0 ? new Vector(this.owner) : this;
  }

  /** The block that holds an index. */
  blockAt(index: number): Slots {
    const leaf = (index - this.head.length + 1) >> 5;
    return leaf < 0 ? this.head : leaf < this.body.count ? this.body.get(leaf) : this.tail;
  }

  /** The slot of an index within its block. */
  slotAt(index: number): number {
    const pastHead = index - this.head.length + 1;
    return 1 + (pastHead < 0 ? index : pastHead & 31);
  }

  get(index: number): unknown {
    return this.blockAt(index)[this.slotAt(index)];
  }

  set(index: number, value: unknown): Vector {
    const { owner, head, body, tail } = this;
    const block = this.blockAt(index);
    const slot = this.slotAt(index);
    if (Object.is(block[slot], value)) return this;

    const edited = editable(block, owner);
    edited[slot] = value;
    const leaf = (index - head.length + 1) >> 5;
    if (leaf < 0) return new Vector(owner, edited, body, tail);
    if (leaf < body.count) return new Vector(owner, head, body.set(leaf, edited, owner), tail);
    return new Vector(owner, head, body, edited);
  }

  push(value: unknown): Vector {
    const { owner } = this;
    let { body, tail } = this;
    if (tail.length === FULL_BLOCK) {
      // The copy drops the spare room that growing in place leaves.
      body = body.set(body.count, tail.slice(), owner);
      tail = NO_SLOTS;
    }
    const slot = tail.length;
    if (owner === null || tail[0] !== owner) tail = withGap(tail, slot, 1, owner);
    tail[slot] = value;
    return new Vector(owner, this.head, body, tail);
  }

  pop(): Vector {
    const { owner, tail } = this;
    if (tail.length === 1) return this.slice(0, this.size - 1);
    return new Vector(owner, this.head, this.body, tail.slice(0, -1));
  }

  unshift(value: unknown): Vector {
    const { owner } = this;
    let { head, body } = this;
    if (head.length === FULL_BLOCK) {
      body = body.set(-1, head, owner);
      head = NO_SLOTS;
    }
    head = withGap(head, 1, 1, owner);
    head[1] = value;
    return new Vector(owner, head, body, this.tail);
  }

  concat(items: readonly unknown[]): Vector {
    if (items.length === 0) return this;
    const owner = this.owner ?? {};
    let { body, tail } = this;
    for (let index = 0; index < items.length;) {
      if (tail.length === FULL_BLOCK) {
        body = body.set(body.count, tail, owner);
        tail = NO_SLOTS;
      }
      let slot = tail.length;
      tail = withGap(tail, slot, Math.min(FULL_BLOCK - slot, items.length - index), owner);
      while (slot < tail.length) tail[slot++] = items[index++];
    }
    return new Vector(this.owner, this.head, body, tail);
  }

  /** The mirror image of `concat`. */
  prepend(items: readonly unknown[]): Vector {
    const owner = this.owner ?? {};
    let { head, body } = this;
    for (let index = items.length; index > 0;) {
      if (head.length === FULL_BLOCK) {
        body = body.set(-1, head, owner);
        head = NO_SLOTS;
      }
      const count = Math.min(FULL_BLOCK - head.length, index);
      head = withGap(head, 1, count, owner);
      for (let slot = count; slot > 0; slot--) head[slot] = items[--index];
    }
    return new Vector(this.owner, head, body, this.tail);
  }

  /** Puts items in the place of a range. It shares the longer side of the range, and copies the shorter. */
  replace(from: number, to: number, items: readonly unknown[]): Vector {
    const { size } = this;
    if (from < size - to) {
      const before = this.itemsBetween(0, from);
      return this.slice(to, size).prepend(items).prepend(before);
    }
    const after = this.itemsBetween(to, size);
    return this.slice(0, from).concat(items).concat(after);
  }

  /** Keeps the whole leaves of a range, and makes a head and a tail of what is left over on either side. */
  slice(from: number, to: number): Vector {
    const { owner, body } = this;
    if (from >= to) return this.clear();
    if (to - from === this.size) return this;

    const headSize = this.head.length - 1;
    const first = within((from - headSize + 31) >> 5, 0, body.count);
    const end = within((to - headSize) >> 5, 0, body.count);
    const headEnd = within(headSize + first * 32, from, to);
    const tailStart = within(headSize + end * 32, headEnd, to);
    return new Vector(
      owner,
      this.block(from, headEnd),
      body.slice(first, end, owner),
      this.block(tailStart, to),
    );
  }

  private itemsBetween(from: number, to: number): unknown[] {
    const items: unknown[] = [];
    for (let index = from; index < to; index++) items.push(this.get(index));
    return items;
  }

  /** A block of just the items in a range, which lies within one block. */
  private block(from: number, to: number): Slots {
    if (from === to) return NO_SLOTS;
    const source = this.blockAt(from);
    if (to - from === source.length - 1) return source;
    const slot = this.slotAt(from);
    const block = source.slice(slot - 1, slot + to - from);
    block[0] = this.owner;
    return block;
  }
}

function within(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}
