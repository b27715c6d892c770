import { assertFunction } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import { readEntries } from '../internal/containers/bulk';
import { assertContents } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { COPY_INTO, DESCRIBE, LOAD, OWN_LISTENERS } from '../internal/containers/members';
import { rangeError } from '../internal/errors/errors';
import { defineOwn } from '../internal/objects/ownKeys';
import { Cache, type Weigh } from './internal/Cache';
import { CacheContainer } from './internal/CacheContainer';
import { entryIfAny } from './internal/KeyedChain';
import { readCapacity } from './internal/readCapacity';
import { type Listeners, reporterFor } from './internal/Reporter';
import { resizeCache } from './internal/resizeCache';

/**
 * A Map in order of use, least recent first, that drops its least recent entries when it grows past a capacity.
 *
 * `get`, `set`, `getOrInsert` and `getOrInsertComputed` count as a use; `has`, `peek` and loops do not. Memory
 * follows the entries, not the capacity. Nothing expires, and a `ttl` option is ignored: for that, use {@link TtlMap}.
 *
 * A loop goes through the order as it was when the loop began, so a `get` or `set` inside it cannot make it
 * endless. It gives current values, and leaves out entries that have been deleted, evicted or added since.
 *
 * @keywords cache, least recently used, lru-cache, bounded map, limit by size, eviction, functools.lru_cache
 * @example
 * const evicted = [];
 * const pages = new LruMap([], { capacity: 2, onEvict: (html, path) => evicted.push(path) });
 * pages.set('/', 'home').set('/about', 'about');
 * pages.get('/'); // => 'home'
 * pages.set('/shop', 'shop');
 * [...pages.keys()]; // => ['/', '/shop']
 * evicted; // => ['/about']
 * @example
 * const texts = new LruMap([], { capacity: 10, weigh: (text) => text.length });
 * texts.set('a', 'barley').set('b', 'oat').set('c', 'rye');
 * [...texts.keys()]; // => ['b', 'c']
 * texts.weight; // => 6
 */
export class LruMap<K = any, V = any> extends CacheContainer<K, V> {
  /** @internal */
  protected readonly chain: Cache<K, V>;

  /**
   * Makes a map by setting each `[key, value]` pair in turn. O(n).
   *
   * @param entries - The first entries, least recent first.
   * @param options - `capacity` is the most entries to keep: an integer of at least 0, or `Infinity`, the
   *   default. With `weigh` it is their greatest total weight. `weigh` runs once for each `set`, and gives a finite
   *   number of at least 0. `onEvict` hears of each entry that is dropped for lack of room. `onRemove` hears of every
   *   value that leaves, and why. Both run once the change is complete, so they may use the map, and an error of
   *   theirs undoes nothing: it is thrown when all have been reported.
   */
  constructor(
    entries: Iterable<readonly [K, V]> = [],
    options: {
      capacity?: number;
      weigh?: (value: V, key: K) => number;
      onEvict?: (value: V, key: K) => void;
      onRemove?: (value: V, key: K, reason: 'evict' | 'delete' | 'replace') => void;
    } = {},
  ) {
    super();
    assertContents('LruMap', entries, 'entries', '{ capacity: 100 }');
    const capacity = readCapacity('LruMap', options);
    const { weigh } = options;
    if (weigh !== undefined) assertFunction('LruMap', weigh, 'weigh');
    this.chain = new Cache(capacity, reporterFor('LruMap', options as Listeners<K, V>), weigh);
    this[LOAD](entries);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.chain.size;
  }

  /** The total of what `weigh` gave for the entries when they were set. Without `weigh`, it is the size. O(1). */
  get weight(): number {
    return this.chain.weight;
  }

  /**
   * A subclass may keep a `weight` of its own, which then hides this one. Eviction never reads it.
   * @internal
   */
  set weight(value: number) {
    defineOwn(this, 'weight', value);
  }

  /** The least recent entry, which is the next to be evicted, or `undefined` when empty. It is not a use. O(1). */
  first(): [K, V] | undefined {
    return entryIfAny(this.chain.first);
  }

  /** The most recent entry, or `undefined` when empty. O(1). */
  last(): [K, V] | undefined {
    return entryIfAny(this.chain.last);
  }

  /**
   * Sets a key's value, makes it the most recent, and evicts the least recent entries until it fits. A value that is
   * heavier than the whole capacity is itself evicted at once, and only the key's old value goes with it. O(1).
   */
  set(key: K, value: V): this {
    const { chain } = this;
    chain.put(key, value, chain.weigh === undefined ? 1 : weightOf('LruMap.set', chain.weigh, value, key));
    chain.reporter?.report();
    return this;
  }

  /**
   * Sets each `[key, value]` pair in turn, and then reports what has left. If a pair or its weight is refused, or
   * reading them throws, none is set. O(k) for k pairs.
   */
  override setAll(entries: Iterable<readonly [K, V]>): this {
    const { chain } = this;
    const { weigh } = chain;
    if (!weigh) return super.setAll(entries);
    const pairs = readEntries('LruMap.setAll', entries);
    const weights = pairs.map(([key, value]) => weightOf('LruMap.setAll', weigh, value, key));
    // A subclass's own `set` must see each pair, though that weighs it again.
    if (this.set !== LruMap.prototype.set) return super.setAll(pairs);
    pairs.forEach(([key, value], index) => chain.put(key, value, weights[index]));
    chain.reporter?.report();
    return this;
  }

  /**
   * Changes the capacity, and evicts what no longer fits: any entry that is too heavy by itself, and then the least
   * recent. O(k) for k evictions, or O(n) with `weigh`.
   *
   * @example
   * new LruMap([['a', 1], ['b', 2], ['c', 3]]).resize(1).toJSON(); // => [['c', 3]]
   */
  resize(capacity: number): this {
    assertCount('LruMap.resize', capacity, 'capacity');
    resizeCache(this.chain, capacity);
    this.chain.reporter?.report();
    return this;
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    const { capacity, weigh } = this.chain;
    return this[DESCRIBE](LruMap, 'LruMap', 'map', true, { capacity, weigh, ...this[OWN_LISTENERS]() });
  }

  /**
   * A value may have grown since it was weighed, and a clone must not evict for that.
   * @internal
   */
  protected override [COPY_INTO](copy: this): void {
    const { chain } = copy;
    chain.capacity = Infinity;
    super[COPY_INTO](copy);
    chain.capacity = this.chain.capacity;
    if (!chain.weigh) return;
    chain.weight = 0;
    for (let link = chain.first; link; link = link.next) {
      link.weight = this.chain.find(link.key)?.weight ?? link.weight!;
      chain.weight += link.weight;
    }
  }
}

function weightOf<K, V>(caller: string, weigh: Weigh<K, V>, value: V, key: K): number {
  const weight = weigh(value, key);
  if (!Number.isFinite(weight) || weight < 0) {
    throw rangeError(caller, 'weigh must return a finite number >= 0', weight);
  }
  return weight;
}
