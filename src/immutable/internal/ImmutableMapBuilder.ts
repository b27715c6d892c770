import { assertFunction } from '../../internal/checks/assertFunction';
import type { ImmutableMap } from '../ImmutableMap';
import { Builder } from './Builder';
import type { HashTrie } from './HashTrie';

/**
 * The mutable twin of an {@link ImmutableMap}, which its `toBuilder` makes. It is edited like a `Map`, and
 * between two builds it changes its own nodes in place. An edit that throws leaves it as it was.
 *
 * @example
 * const empty = new ImmutableMap();
 * const builder = empty.toBuilder();
 * for (const letter of 'abba') builder.update(letter, (count = 0) => count + 1);
 * const counts = builder.build();
 * builder.delete('a'); // => true
 * counts.get('a'); // => 2
 * empty.size; // => 0
 */
export class ImmutableMapBuilder<K, V> extends Builder<K, V, [K, V], HashTrie, ImmutableMap<K, V>> {
  /** The value of a key, or `undefined` if it is missing. O(log n). */
  get(key: K): V | undefined {
    return this.core.get(key) as V | undefined;
  }

  /** Whether the key is there, even with the value `undefined`. O(log n). */
  has(key: K): boolean {
    return this.core.has(key);
  }

  /** Gives the key this value, and returns the builder. O(log n). */
  set(key: K, value: V): this {
    this.core = this.core.set(key, value);
    return this;
  }

  /** Gives the key the value that `fn` makes of its present one, or of `undefined`. O(log n). */
  update(key: K, fn: (value: V | undefined, key: K) => V): this {
    assertFunction('ImmutableMapBuilder.update', fn);
    return this.set(key, fn(this.get(key), key));
  }

  /** The value of a key. A missing key is first given this value. O(log n). */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of a key. A missing key is first given the result of `create`. O(log n). */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    assertFunction('ImmutableMapBuilder.getOrInsertComputed', create, 'create');
    if (!this.has(key)) this.set(key, create(key));
    return this.get(key) as V;
  }

  /** Removes a key, and tells whether it was there. O(log n). */
  delete(key: K): boolean {
    const { core } = this;
    return (this.core = core.delete(key)) !== core;
  }
}
