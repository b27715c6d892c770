import { sameValueZero } from '../../internal/values/sameValueZero';
import { ChainCursor } from './ChainCursor';
import { KeyedChain, type KeyedLink } from './KeyedChain';
import type { RemovalReason, Reporter } from './Reporter';

/** A link has only the fields that its cache needs, since each takes memory for every entry. */
export interface CacheLink<K, V> extends KeyedLink<K, V> {
  /** Only in a cache with `weigh`. In any other, each link weighs 1. */
  weight?: number;
  /** Only in a timed cache: its index in the schedule, or -1. */
  slot?: number;
}

export type Weigh<K, V> = (value: V, key: K) => number;

/**
 * The chain under LruMap and TtlMap, least recently used first.
 *
 * Invariants: `weight` is the sum of the links' weights, and at most `capacity`. A value that leaves is noted with the
 * reporter, and it is for the container to have it report once the whole change is complete.
 */
export class Cache<K, V> extends KeyedChain<K, CacheLink<K, V>> {
  weight = 0;

  constructor(
    public capacity: number,
    /** There is none when nobody listens. */
    readonly reporter: Reporter<K, V> | undefined,
    readonly weigh?: Weigh<K, V> | undefined,
  ) {
    super();
  }

  /** The link of a key, as far as a user may see it. */
  lookUp(key: K): CacheLink<K, V> | undefined {
    return this.find(key);
  }

  /** A loop that gives what `read` makes of each link. */
  walk<T>(read: (link: CacheLink<K, V>) => T, reverse: boolean): IterableIterator<T> {
    return new ChainCursor(this, read, { reverse, takesNew: false });
  }

  /** Makes a link the most recent. A deeply frozen cache can still be read, and keeps its order. */
  use(link: CacheLink<K, V>): void {
    try {
      this.moveToBack(link);
    } catch (error) {
      if (!Object.isFrozen(this)) throw error;
    }
  }

  /** Stores a value as the most recent, and gives its link, unless it is too heavy to keep. */
  put(key: K, value: V, weight: number): CacheLink<K, V> | undefined {
    let link = this.find(key);
    if (weight > this.capacity) {
      this.turnAway(key, value, link);
      return undefined;
    }

    if (link !== undefined) {
      this.moveToBack(link);
      this.replace(link, value);
    } else if (this.weight + weight > this.capacity) {
      // The link that must go takes the new entry, so a full cache makes no garbage.
      link = this.first!;
      this.reporter?.note(link.value, link.key, 'evict');
      this.rekey(link, key);
      this.recycle(link);
      link.value = value;
    } else {
      link = this.newLink(key, value);
      this.append(link);
    }

    if (link.weight === undefined) {
      this.weight = this.size;
    } else {
      this.weight += weight - link.weight;
      link.weight = weight;
    }
    while (this.weight > this.capacity && this.size > 1) this.drop(this.first!, 'evict');
    return link;
  }

  drop(link: CacheLink<K, V>, reason: RemovalReason): void {
    this.remove(link);
    this.reporter?.note(link.value, link.key, reason);
  }

  override remove(link: CacheLink<K, V>): void {
    super.remove(link);
    // Fractions leave rounding errors behind, which must not outlast the entries.
    this.weight = this.size > 0 ? this.weight - (link.weight ?? 1) : 0;
  }

  override clear(): void {
    for (let link = this.first; link && this.reporter; link = link.next) {
      this.reporter.note(link.value, link.key, 'delete');
    }
    super.clear();
  }

  protected newLink(key: K, value: V): CacheLink<K, V> {
    return this.weigh
      ? { id: 0, previous: undefined, next: undefined, key, value, weight: 0 }
      : { id: 0, previous: undefined, next: undefined, key, value };
  }

  private replace(link: CacheLink<K, V>, value: V): void {
    const old = link.value;
    link.value = value;
    // The new value is read back, so that behind a deep Proxy both are wrapped.
    if (this.reporter && !sameValueZero(old, link.value)) this.reporter.note(old, link.key, 'replace');
  }

  /** What the key held is out of date, so it goes although nothing takes its place. */
  private turnAway(key: K, value: V, link: CacheLink<K, V> | undefined): void {
    if (link) {
      this.remove(link);
      this.replace(link, value);
    }
    this.reporter?.note(value, key === 0 ? (0 as K) : key, 'evict');
  }
}
