import { IntegerSlots } from './IntegerSlots';

/** A set with the equality of `Set`, several times as fast when it holds many 32-bit integers: one bit each. */
export class KeySet {
  private readonly slots: IntegerSlots;
  private readonly others = new Set<unknown>();
  private bits: Int32Array | undefined;

  /** `expected` is about how many keys will be added. A wrong guess costs only speed. */
  constructor(expected: number) {
    this.slots = new IntegerSlots(expected);
    this.bits = undefined;
  }

  /** Adds a key, and tells whether it was new. */
  add(key: unknown): boolean {
    const slot = this.slots.find(key, true);
    if (slot < 0) return this.others.size < this.others.add(key).size;
    const bits = (this.bits ??= new Int32Array((this.slots.count >> 5) + 1));
    return bits[slot >> 5] !== (bits[slot >> 5] |= 1 << slot);
  }

  has(key: unknown): boolean {
    const slot = this.slots.find(key, false);
    if (slot < 0) return this.others.has(key);
    return this.bits !== undefined && (this.bits[slot >> 5] & (1 << slot)) !== 0;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const slot = this.slots.find(key, false);
    if (slot < 0) return this.others.delete(key);
    return this.bits !== undefined && this.bits[slot >> 5] !== (this.bits[slot >> 5] &= ~(1 << slot));
  }
}
