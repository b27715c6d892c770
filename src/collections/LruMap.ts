import { assertCount } from '../internal/checks/assertCount';
import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { assertObject } from '../internal/sorted/checks';
import { ChainCursor } from './internal/ChainCursor';
import { entryOfLink, KeyedChain, keyOfLink, valueOfLink } from './internal/KeyedChain';
import { KeyedContainer } from './internal/KeyedContainer';

/**
 * A Map in order of use, least recent first, that drops its least recent entry when it grows past a capacity.
 *
 * `get`, `set`, `getOrInsert` and `getOrInsertComputed` count as a use; `has`, `peek` and loops do not. Memory
 * follows the entries, not the capacity.
 *
 * A loop goes through the order as it was when the loop began, so a `get` or `set` inside it cannot make it
 * endless. It gives current values, and leaves out entries that have been deleted, evicted or added since.
 *
 * @example
 * const evicted = [];
 * const pages = new LruMap([], { capacity: 2, onEvict: (html, path) => evicted.push(path) });
 * pages.set('/', 'home').set('/about', 'about');
 * pages.get('/'); // => 'home'
 * pages.set('/shop', 'shop');
 * [...pages.keys()]; // => ['/', '/shop']
 * evicted; // => ['/about']
 */
export class LruMap<K, V> extends KeyedContainer<K, V> {
  private readonly chain = new KeyedChain<K, V>();
  private capacity: number;
  private readonly onEvict: ((value: V, key: K) => void) | undefined;

  /**
   * Makes a map by setting each `[key, value]` pair in turn. O(n).
   *
   * @param entries - The first entries, least recent first.
   * @param options - `capacity` is the most entries to keep: an integer of at least 0, or `Infinity`, the
   *   default. `onEvict` hears of each entry that is dropped for lack of room, but not of one that is deleted,
   *   cleared or overwritten. It runs once the change is complete, so it may use the map, and its error undoes
   *   nothing.
   */
  constructor(
    entries: Iterable<readonly [K, V]> = [],
    options: { capacity?: number; onEvict?: (value: V, key: K) => void } = {},
  ) {
    super();
    assertObject('LruMap', 'an options object', options);
    const { capacity = Infinity, onEvict } = options;
    assertIterable('LruMap', entries, 'entries');
    assertCount('LruMap', capacity, 'capacity');
    if (onEvict !== undefined) assertFunction('LruMap', onEvict, 'onEvict');
    this.capacity = capacity;
    this.onEvict = onEvict;
    this.load(entries);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.chain.size;
  }

  /** A key's value, or `undefined` when it is missing. The key becomes the most recent. O(1). */
  get(key: K): V | undefined {
    const { chain } = this;
    const link = chain.find(key);
    if (!link) return undefined;
    chain.move(link, chain.last);
    return link.value;
  }

  /** A key's value, or `undefined`, without counting as a use. O(1). */
  peek(key: K): V | undefined {
    return this.chain.find(key)?.value;
  }

  /** Whether a key is there, without counting as a use. O(1). */
  has(key: K): boolean {
    return this.chain.find(key) !== undefined;
  }

  /** Sets a key's value and makes it the most recent. A new key in a full map evicts the least recent. O(1). */
  set(key: K, value: V): this {
    const { chain, onEvict } = this;
    const link = chain.find(key);
    if (link) {
      link.value = value;
      chain.move(link, chain.last);
      return this;
    }
    chain.add(key, value, chain.last);
    if (chain.size > this.capacity) {
      const evicted = chain.take(chain.first)!;
      onEvict?.(evicted.value, evicted.key);
    }
    return this;
  }

  /** Removes a key, and tells whether it was there. O(1). */
  delete(key: K): boolean {
    return this.chain.take(this.chain.find(key)) !== undefined;
  }

  /** Removes every entry, and keeps the capacity. O(n). */
  clear(): void {
    this.chain.clear();
  }

  /**
   * Changes the capacity, and evicts what no longer fits, least recent first. O(k) for k evictions.
   *
   * @example
   * new LruMap([['a', 1], ['b', 2], ['c', 3]]).resize(1).toJSON(); // => [['c', 3]]
   */
  resize(capacity: number): this {
    assertCount('LruMap.resize', capacity, 'capacity');
    const { chain, onEvict } = this;
    const evicted = [];
    this.capacity = capacity;
    while (chain.size > capacity) evicted.push(chain.take(chain.first)!);
    for (const { key, value } of evicted) onEvict?.(value, key);
    return this;
  }

  /** The `[key, value]` pairs, least recent first. O(1) to start and O(1) a step. */
  entries(): IterableIterator<[K, V]> {
    return new ChainCursor(this.chain, false, false).walk(entryOfLink);
  }

  /** The keys, least recent first. O(1) a step. */
  keys(): IterableIterator<K> {
    return new ChainCursor(this.chain, false, false).walk(keyOfLink);
  }

  /** The values, least recent first. O(1) a step. */
  values(): IterableIterator<V> {
    return new ChainCursor(this.chain, false, false).walk(valueOfLink);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this.describe('LruMap', 'map', true, { capacity: this.capacity, onEvict: this.onEvict });
  }
}
