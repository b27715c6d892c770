import { assertEntries } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { DESCRIBE, LOAD } from '../internal/containers/members';
import { sameValueZero } from '../internal/values/sameValueZero';
import { attachHidden } from './internal/attachHidden';
import { KeyedContainer } from './internal/KeyedContainer';
import { Side } from './internal/Side';
import { SideCursor } from './internal/SideCursor';

/**
 * A one-to-one Map, which finds the key of a value as quickly as the value of a key.
 *
 * Values are unique, by the same equality as keys. Order, and changes inside a loop, are as in a `Map`: a deleted
 * pair is not visited, and a new key is. To {@link isEqual} the order does not matter.
 *
 * @keywords bidirectional map, two-way map, reverse lookup, key by value, one-to-one, bidict
 * @example
 * const ports = new BiMap([['http', 80], ['ssh', 22]]);
 * ports.getKey(22); // => 'ssh'
 * ports.set('www', 80).has('http'); // => false
 * ports.inverse.get(80); // => 'www'
 */
export class BiMap<K = any, V = any> extends KeyedContainer<K, V> {
  private forward = new Side<K, V>();
  private backward = new Side<V, K>();
  declare private mirror?: BiMap<V, K>;

  /** Makes a map by setting each `[key, value]` pair in turn, so the later of two that clash wins. O(n). */
  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    assertEntries('BiMap', entries);
    this[LOAD](entries);
  }

  /** The number of pairs. O(1). */
  get size(): number {
    return this.forward.map.size;
  }

  /**
   * A live view from values to keys: a change to either side shows in both. It lists the values in the order in
   * which they came, and its own `inverse` is this map. O(1).
   *
   * @example
   * const codes = new BiMap([['fr', 33]]);
   * codes.inverse.set(44, 'uk');
   * codes.get('uk'); // => 44
   */
  get inverse(): BiMap<V, K> {
    if (this.mirror) return this.mirror;
    const mirror = new BiMap<V, K>();
    mirror.forward = this.backward;
    mirror.backward = this.forward;
    mirror.mirror = this;
    attachHidden(this, 'mirror', mirror);
    return this.mirror ?? mirror;
  }

  /** A key's value, or `undefined` when the key is missing. O(1). */
  get(key: K): V | undefined {
    return this.forward.map.get(key);
  }

  /** A value's key, or `undefined` when the value is missing. O(1). */
  getKey(value: V): K | undefined {
    return this.backward.map.get(value);
  }

  /** Whether a pair has this key. O(1). */
  has(key: K): boolean {
    return this.forward.map.has(key);
  }

  /** Whether a pair has this value. O(1). */
  hasValue(value: V): boolean {
    return this.backward.map.has(value);
  }

  /**
   * Pairs a key with a value, and drops any other pair that has either, so the map may shrink. A key that is
   * there keeps its place. O(1).
   */
  set(key: K, value: V): this {
    const { forward, backward } = this;
    if (forward.map.has(key)) {
      const oldValue = forward.map.get(key) as V;
      if (sameValueZero(oldValue, value)) return this;
      backward.delete(oldValue);
    }
    if (backward.map.has(value)) forward.delete(backward.map.get(value) as K);
    forward.map.set(key, value);
    backward.map.set(value, key);
    return this;
  }

  /** Removes the pair that has this key, and tells whether there was one. O(1). */
  delete(key: K): boolean {
    return deletePair(this.forward, this.backward, key);
  }

  /** Removes the pair that has this value, and tells whether there was one. O(1). */
  deleteValue(value: V): boolean {
    return deletePair(this.backward, this.forward, value);
  }

  /** Removes every pair, from the inverse too. O(n). */
  clear(): void {
    this.forward.clear();
    this.backward.clear();
  }

  /** The `[key, value]` pairs, in the order in which the keys came. O(1) a step. */
  entries(): IterableIterator<[K, V]> {
    return new SideCursor(this.forward, (map) => map.entries());
  }

  /** The keys, in the order in which they came. O(1) a step. */
  keys(): IterableIterator<K> {
    return new SideCursor(this.forward, (map) => map.keys());
  }

  /** The values, in the order of their keys. O(1) a step. */
  values(): IterableIterator<V> {
    return new SideCursor(this.forward, (map) => map.values());
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this[DESCRIBE](BiMap, 'BiMap', 'map', false);
  }
}

function deletePair<A, B>(side: Side<A, B>, otherSide: Side<B, A>, key: A): boolean {
  const partner = side.map.get(key) as B;
  if (partner === undefined && !side.map.has(key)) return false;
  side.delete(key);
  otherSide.delete(partner);
  return true;
}
