/** Below this many keys, typed arrays cost more to allocate than they save. */
export const MIN_TABLE_KEYS = 64;
/** The longest run of the table that is searched. It keeps the work per key constant when keys collide. */
export const MAX_PROBES = 16;

/**
 * Gives 32-bit integers a slot each, so that facts about them can be kept in a typed array and not in a `Set`.
 *
 * Integers near the first one are numbered by their distance from it, and the rest by their place in an
 * open-addressed table. A slot is never given up, so a key that is refused one is refused every time.
 */
export class IntegerSlots {
  /** Every slot is below this number. */
  readonly count: number;
  private readonly near: number;
  private readonly far: number;
  private lowest: number | undefined = undefined;
  private table: Int32Array | undefined = undefined;

  constructor(expected: number) {
    const keys = expected >= MIN_TABLE_KEYS ? Math.min(expected, 2 ** 26) | 0 : 0;
    this.near = 8 * keys;
    this.far = keys + (keys >> 1);
    this.count = this.near + this.far + MAX_PROBES;
  }

  /** The key's slot, or -1 when it can have none. Without `claim`, a new key gets a slot that is still unused. */
  find(key: unknown, claim: boolean): number {
    if (typeof key !== 'number' || (key | 0) !== key || this.near === 0) return -1;
    const lowest = (this.lowest ??= (key - (this.near >> 1)) | 0);
    const distance = (key - lowest) | 0;
    if (distance >= 0 && distance < this.near) return distance;

    // The table holds distances, of which 0 is near and so can mark a free place.
    const table = (this.table ??= new Int32Array(this.far + MAX_PROBES));
    const home = ((Math.imul(key, 0x9e3779b1) >>> 0) * 2 ** -32 * this.far) | 0;
    for (let place = home; place < home + MAX_PROBES; place++) {
      if (table[place] === 0 && claim) table[place] = distance;
      if (table[place] === 0 || table[place] === distance) return this.near + place;
    }
    return -1;
  }
}
