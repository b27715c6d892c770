import { assertFunction } from '../../internal/checks/kinds';
import { assertPair, deleteWhere, readEntries } from '../../internal/containers/bulk';
import { CONTAINER } from '../../internal/containers/container';
import { LOAD, READ_BACK } from '../../internal/containers/members';
import { MutableContainer } from './MutableContainer';

/** The part of a Map's protocol that follows from `get`, `has`, `set`, `delete` and `entries`. */
export abstract class KeyedContainer<K, V> extends MutableContainer<[K, V], K, V> {
  abstract get(key: K): V | undefined;
  abstract has(key: K): boolean;
  abstract set(key: K, value: V): this;
  abstract delete(key: K): boolean;

  /** Gets a key's value, after setting it to `value` if the key is missing. O(1). */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * Gets a key's value, after setting it to `create(key)` if the key is missing. Nothing is stored when `create`
   * throws. O(1).
   */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    if (typeof create !== 'function') assertFunction(`${this[CONTAINER]().type}.getOrInsertComputed`, create);
    const found = this.get(key);
    if (found !== undefined || this.has(key)) return found as V;
    const value = create(key);
    this.set(key, value);
    // Behind a deep Proxy, only an object that is read back is watched for changes.
    return typeof value === 'object' ? (this[READ_BACK](key) ?? value) : value;
  }

  /** Sets each `[key, value]` pair in turn. If one is not a pair, or reading them throws, none is set. O(k) for k pairs. */
  setAll(entries: Iterable<readonly [K, V]>): this {
    this[LOAD](readEntries(`${this[CONTAINER]().type}.setAll`, entries));
    return this;
  }

  /** Removes the entries that pass a test, and tells how many they were. If the test throws, all stay. O(n). */
  deleteWhere(test: (value: V, key: K) => unknown): number {
    return deleteWhere(`${this[CONTAINER]().type}.deleteWhere`, this, test);
  }

  /** The same as `entries()`. O(1) a step. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /**
   * A key's value, with no effect on a cache.
   * @internal
   */
  protected [READ_BACK](key: K): V | undefined {
    return this.get(key);
  }

  /** @internal */
  protected [LOAD](entries: Iterable<readonly [K, V]>): void {
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null) assertPair(this[CONTAINER]().type, entry);
      this.set(entry[0], entry[1]);
    }
  }
}
