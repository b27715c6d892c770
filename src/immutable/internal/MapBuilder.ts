import { assertFunction } from '../../internal/checks/kinds';
import { keysWhere, readEntries } from '../../internal/containers/bulk';
import { Builder, type Version } from './Builder';
import { deleteAll, setAll } from './bulkEdits';
import type { HashTrie } from './HashTrie';

/** The edits of a map's builder. `Built` is the class of its versions, whose file imports this one. */
export abstract class MapBuilder<K, V, Built extends Version<K, V, [K, V]>> extends Builder<
  K,
  V,
  [K, V],
  HashTrie,
  Built
> {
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

  /** Sets each entry in turn, and returns the builder. O(m log(n + m)) for m entries. */
  setAll(entries: Iterable<readonly [K, V]>): this {
    const caller = 'ImmutableMapBuilder.setAll';
    const pairs = readEntries(caller, entries);
    this.adopt(setAll(caller, this.core, pairs));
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
    const before = this.core;
    this.core = before.delete(key);
    return this.core !== before;
  }

  /** Removes the entries that pass a test, and tells how many they were. O(n + k log n) for k of them. */
  deleteWhere(test: (value: V, key: K) => unknown): number {
    const caller = 'ImmutableMapBuilder.deleteWhere';
    const passed = keysWhere(caller, this.entries(), test);
    const sizeBefore = this.size;
    this.adopt(deleteAll(caller, this.core, passed));
    return sizeBefore - this.size;
  }
}
