/** Below this many keys, the table costs more to allocate than it saves. */
export const MIN_TABLE_KEYS = 64;
/** The longest run of slots that is searched. It keeps the work per key constant when keys collide. */
export const MAX_PROBES = 16;
const EMPTY = 0;
const DELETED = -0x80000000;

/**
 * A set with the equality of `Set`, several times as fast when it holds many 32-bit integers.
 *
 * Those go into an open-addressed table. Every other key, the two integers that mark slots, and any integer
 * whose run of slots is full go into a native `Set`. A slot never becomes empty again, so a key is always
 * looked for where it was put.
 */
export class KeySet {
  private readonly others = new Set<unknown>();
  private readonly shift: number;
  private slots: Int32Array | undefined;

  /** `expected` is about how many keys will be added. A wrong guess costs only speed. */
  constructor(expected: number) {
    this.shift = expected < MIN_TABLE_KEYS ? 0 : Math.clz32(expected) - 1;
    this.slots = undefined;
  }

  /** Adds a key, and tells whether it was new. */
  add(key: unknown): boolean {
    const slot = this.findSlot(key);
    if (slot < 0) return this.others.size < this.others.add(key).size;
    if (this.slots![slot] !== EMPTY) return false;
    this.slots![slot] = key as number;
    return true;
  }

  has(key: unknown): boolean {
    const slot = this.findSlot(key);
    return slot < 0 ? this.others.has(key) : this.slots![slot] !== EMPTY;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const slot = this.findSlot(key);
    if (slot < 0) return this.others.delete(key);
    if (this.slots![slot] === EMPTY) return false;
    this.slots![slot] = DELETED;
    return true;
  }

  /** The slot that holds the key or is free for it, or -1 when the key belongs in `others`. */
  private findSlot(key: unknown): number {
    if (this.shift === 0 || typeof key !== 'number') return -1;
    if ((key | 0) !== key || key === EMPTY || key === DELETED) return -1;
    const slots = (this.slots ??= new Int32Array(2 ** (32 - this.shift)));
    const home = Math.imul(key, 0x9e3779b1) >>> this.shift;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = (home + probe) & (slots.length - 1);
      if (slots[slot] === key || slots[slot] === EMPTY) return slot;
    }
    return -1;
  }
}
