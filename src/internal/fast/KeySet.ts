import { IntegerSlots } from './IntegerSlots';

/** A set with the equality of `Set`, several times as fast when it holds many 32-bit integers: one bit each. */
export class KeySet {
  size = 0;
  private readonly slots: IntegerSlots;
  private readonly others = new Set<unknown>();
  private bits: Int32Array | undefined = undefined;

  /** `expected` is about how many keys will be added. A wrong guess costs only speed. */
  constructor(expected: number) {
    this.slots = new IntegerSlots(expected);
  }

  /** Adds a key, and tells whether it was new. */
  add(key: unknown): boolean {
    const slot = this.slots.find(key, true);
    const added = slot < 0 ? this.addOther(key) : 1 - this.swapBit(slot, 1);
    this.size += added;
    return added > 0;
  }

  has(key: unknown): boolean {
    const slot = this.slots.find(key, false);
    if (slot < 0) return this.others.has(key);
    return this.bits !== undefined && (this.bits[slot >> 5] & (1 << slot)) !== 0;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const slot = this.slots.find(key, false);
    const removed = slot < 0 ? Number(this.others.delete(key)) : this.swapBit(slot, 0);
    this.size -= removed;
    return removed > 0;
  }

  /** Adds a key that has no slot, with one lookup, and gives how many keys that added. */
  private addOther(key: unknown): number {
    const before = this.others.size;
    return this.others.add(key).size - before;
  }

  /** Writes a slot's bit, and gives the one that was there. It has no branch, which mixed data would mispredict. */
  private swapBit(slot: number, bit: number): number {
    const bits = (this.bits ??= new Int32Array((this.slots.count >> 5) + 1));
    const old = (bits[slot >> 5] >> slot) & 1;
    bits[slot >> 5] ^= (old ^ bit) << slot;
    return old;
  }
}
