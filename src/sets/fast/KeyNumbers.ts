import { IntegerSlots } from '../../internal/fast/IntegerSlots';

/** A map from any key to a 32-bit integer, 0 at first. Like a KeySet, it is fastest on integer keys. */
export class KeyNumbers {
  private readonly slots: IntegerSlots;
  private readonly others = new Map<unknown, number>();
  private numbers: Int32Array | undefined = undefined;

  constructor(expected: number) {
    this.slots = new IntegerSlots(expected);
  }

  get(key: unknown): number {
    const slot = this.slots.find(key, false);
    return (slot < 0 ? this.others.get(key) : this.numbers?.[slot]) ?? 0;
  }

  set(key: unknown, value: number): void {
    const slot = this.slots.find(key, true);
    if (slot < 0) this.others.set(key, value);
    else (this.numbers ??= new Int32Array(this.slots.count))[slot] = value;
  }
}
