import { assertFunction } from '../../internal/checks/assertFunction';
import { CONTAINER } from '../../internal/containers/container';
import { describeValue } from '../../internal/errors/describeValue';
import { MutableContainer } from './MutableContainer';

/** The part of a Map's protocol that follows from `get`, `has`, `set` and `entries`. */
export abstract class KeyedContainer<K, V> extends MutableContainer<[K, V], K, V> {
  abstract get(key: K): V | undefined;
  abstract has(key: K): boolean;
  abstract set(key: K, value: V): this;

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
    return value;
  }

  /** The same as `entries()`. O(1) a step. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** @internal */
  protected load(entries: Iterable<readonly [K, V]>): void {
    for (const entry of entries) {
      if (Object(entry) !== entry) {
        throw new TypeError(`${this[CONTAINER]().type}: ${describeValue(entry)} is not a [key, value] pair`);
      }
      this.set(entry[0], entry[1]);
    }
  }
}
