import { attachHidden } from './attachHidden';

/** How many deletions a Map takes beyond one for each entry, so that a small one is not copied all the time. */
const SLACK = 64;

/** The loops that are under way on a side's present Map. */
export class Lease {
  loops = 0;
  deletions = 0;
  /** How many Maps the side has had before this one. */
  generation = 0;

  /** Keeps Vue from watching the lease. Otherwise two effects that only loop would set each other off. */
  get [Symbol.toStringTag](): string {
    return 'Lease';
  }
}

/**
 * One direction of a BiMap.
 *
 * In V8, a paused iterator of a Map keeps alive every table that the Map has had since, and deletions make new tables
 * without end. So a Map with an unfinished loop is replaced by a copy, once enough deletions have paid for that.
 */
export class Side<K, V> {
  map = new Map<K, V>();
  /** There is none before the first loop. */
  declare private lease?: Lease;
  /** For each key that has been copied, the generation of the Map that it was first copied from. */
  declare private origins?: Map<K, number>;

  getLease(): Lease {
    return this.lease ?? attachHidden(this, 'lease', new Lease());
  }

  /** Whether a key has been there, without a break, since the Map of a generation was replaced. */
  hasOutlived(key: K, generation: number): boolean {
    return (this.origins?.get(key) ?? Infinity) <= generation;
  }

  delete(key: K): void {
    this.origins?.delete(key);
    this.map.delete(key);
    this.countDeletion();
  }

  clear(): void {
    this.origins?.clear();
    this.map.clear();
    this.countDeletion();
  }

  private countDeletion(): void {
    const { lease } = this;
    if (lease !== undefined && lease.loops > 0 && ++lease.deletions > this.map.size + SLACK)
      this.renew(lease);
  }

  private renew(lease: Lease): void {
    if (!this.origins) attachHidden(this, 'origins', new Map());
    // It is read back, so that Vue's `reactive` takes a key bare and wrapped for one.
    const origins = this.origins!;
    for (const key of this.map.keys()) if (!origins.has(key)) origins.set(key, lease.generation);

    // Inside `reactive`, which `__v_raw` gives away, a copy would hold wrapped keys and not find the bare ones.
    const copy = new Map((this.map as { __v_raw?: Map<K, V> }).__v_raw ?? this.map);
    lease.loops = 0;
    lease.deletions = 0;
    lease.generation++;
    this.map = copy;
  }
}
