import { keysWhere, readEntries } from '../../internal/containers/bulk';
import { CONTAINER } from '../../internal/containers/container';
import { LOAD, OWN_LISTENERS, READ_BACK } from '../../internal/containers/members';
import type { Cache, CacheLink } from './Cache';
import { entryOfLink, keyOfLink, valueOfLink } from './KeyedChain';
import { KeyedContainer } from './KeyedContainer';
import { readReverse } from './readReverse';

const AS_ONE_CHANGE = /* @__PURE__ */ Symbol('asOneChange');
const WALK_LINKS = /* @__PURE__ */ Symbol('walkLinks');

/** What LruMap and TtlMap share. Every change ends with a report of the values that have left. */
export abstract class CacheContainer<K, V> extends KeyedContainer<K, V> {
  /** @internal */
  protected abstract readonly chain: Cache<K, V>;

  /** A key's value, or `undefined` when it is missing. The key becomes the most recent. O(1). */
  get(key: K): V | undefined {
    const { chain } = this;
    const link = chain.lookUp(key);
    if (link === undefined) return undefined;
    chain.use(link);
    return link.value;
  }

  /** A key's value, or `undefined`, without counting as a use. O(1). */
  peek(key: K): V | undefined {
    return this.chain.lookUp(key)?.value;
  }

  /** Whether a key is there, without counting as a use. O(1). */
  has(key: K): boolean {
    return this.chain.lookUp(key) !== undefined;
  }

  /**
   * Sets each `[key, value]` pair in turn, and then reports what has left. If a pair is refused, or reading them
   * throws, none is set. O(k) for k pairs.
   */
  override setAll(entries: Iterable<readonly [K, V]>): this {
    const pairs = readEntries(`${this[CONTAINER]().type}.setAll`, entries);
    this[AS_ONE_CHANGE](() => this[LOAD](pairs));
    return this;
  }

  /** Removes a key, and tells whether it was there. O(1). */
  delete(key: K): boolean {
    const { chain } = this;
    const link = chain.lookUp(key);
    if (link === undefined) return false;
    chain.drop(link, 'delete');
    chain.reporter?.report();
    return true;
  }

  /**
   * Removes the entries that pass a test, then reports them, and tells how many they were. If the test throws, all
   * stay. O(n), and the time of `delete` for each.
   */
  override deleteWhere(test: (value: V, key: K) => unknown): number {
    const keys = keysWhere(`${this[CONTAINER]().type}.deleteWhere`, this.entries(), test);
    let deleted = 0;
    this[AS_ONE_CHANGE](() => {
      for (const key of keys) if (this.delete(key)) deleted++;
    });
    return deleted;
  }

  /** Removes every entry, and keeps the options. `onRemove` hears of each as deleted. O(n). */
  clear(): void {
    this.chain.clear();
    this.chain.reporter?.report();
  }

  /** The `[key, value]` pairs, least recent first, or most recent first with `reverse`. O(1) to start and a step. */
  entries(options?: { reverse?: boolean }): IterableIterator<[K, V]> {
    return this[WALK_LINKS]('entries', entryOfLink, options);
  }

  /** The keys, in the order of `entries`. O(1) a step. */
  keys(options?: { reverse?: boolean }): IterableIterator<K> {
    return this[WALK_LINKS]('keys', keyOfLink, options);
  }

  /** The values, in the order of `entries`. O(1) a step. */
  values(options?: { reverse?: boolean }): IterableIterator<V> {
    return this[WALK_LINKS]('values', valueOfLink, options);
  }

  /** @internal */
  protected override [READ_BACK](key: K): V | undefined {
    return this.chain.find(key)?.value;
  }

  /** @internal */
  protected override [OWN_LISTENERS](): object | undefined {
    return this.chain.reporter?.listeners;
  }

  /** @internal */
  protected [AS_ONE_CHANGE](change: () => void): void {
    if (this.chain.reporter) this.chain.reporter.asOneChange(change);
    else change();
  }

  /** @internal */
  private [WALK_LINKS]<T>(
    method: string,
    read: (link: CacheLink<K, V>) => T,
    options: { reverse?: boolean } | undefined,
  ): IterableIterator<T> {
    const reverse = options !== undefined && readReverse(`${this[CONTAINER]().type}.${method}`, options);
    return this.chain.walk(read, reverse);
  }
}
