import { assertFunction } from '../internal/checks/kinds';
import { BaseContainer } from '../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { newSibling } from '../internal/containers/newSibling';
import { setAll } from './internal/bulkEdits';
import { HashCursor, visitEntries } from './internal/HashCursor';
import { HashTrie } from './internal/HashTrie';
import { type HashOptions, keyRules, MAP_WIDTH } from './internal/keyRules';
import { MapBuilder } from './internal/MapBuilder';
import { ownSources } from './internal/ownSources';
import { ENTRIES, KEYS, VALUES } from './internal/Part';

const VERSION = /* @__PURE__ */ Symbol('version');

export type { HashOptions, ImmutableMapBuilder };

const EMPTY_MAP_TRIE = new HashTrie(keyRules('ImmutableMap', MAP_WIDTH));

/**
 * A map that never changes: each edit gives a new version, which shares most of its memory with the old.
 *
 * An edit that changes nothing gives the same object, so `===` tells whether anything happened. Keys are
 * compared as in a `Map`, objects by identity, unless you pass `hash` and `equals`. A key is never written to.
 *
 * One version always iterates in one order, which is neither insertion order nor sorted. It can differ between
 * maps with the same entries, and between runs of a program, because hashing is seeded at random against keys
 * that were chosen to collide. Where the order matters, sort the entries or use an {@link ImmutableSortedMap}.
 *
 * It is a hash array mapped trie, at most eight levels deep. The times given leave out hashing, which reads a
 * string key from end to end. Keys that share one hash stay correct, and are searched one by one.
 *
 * @keywords persistent hash map, HAMT, structural sharing, keys by value, undo history, Immutable.js Map
 * @example
 * const stock = new ImmutableMap([['oats', 3]]);
 * const later = stock.set('rye', 5).update('oats', (sacks) => sacks - 1);
 * later.get('oats'); // => 2
 * stock.get('oats'); // => 3
 * stock.set('oats', 3) === stock; // => true
 */
export class ImmutableMap<K = any, V = any> extends BaseContainer<[K, V]> {
  private trie: HashTrie;

  /**
   * Makes a map of some entries. Where a key repeats, its last value wins. O(n log n).
   *
   * @param entries - `[key, value]` pairs.
   * @param options - How keys are compared, in this map and in every version made from it.
   * @throws A `TypeError` for `equals` without `hash`, since equal keys would not find each other.
   * @example
   * const board = new ImmutableMap([[{ x: 1, y: 2 }, 'rook']], {
   *   hash: ({ x, y }) => x * 8 + y,
   *   equals: (a, b) => a.x === b.x && a.y === b.y,
   * });
   * board.get({ x: 1, y: 2 }); // => 'rook'
   */
  constructor(entries?: Iterable<readonly [K, V]>, options?: HashOptions<K>) {
    super();
    const empty = options ? new HashTrie(keyRules('ImmutableMap', MAP_WIDTH, options)) : EMPTY_MAP_TRIE;
    this.trie = entries === undefined ? empty : setAll('ImmutableMap', empty, entries);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.trie.size;
  }

  /** The value of a key, or `undefined` if it is missing. O(log n). */
  get(key: K): V | undefined {
    return this.trie.get(key) as V | undefined;
  }

  /** Whether the key is there, even with the value `undefined`. O(log n). */
  has(key: K): boolean {
    return this.trie.has(key);
  }

  /**
   * A version in which the key has this value, or this map if it already has (by `Object.is`). An equal key that
   * is already there is kept. O(log n).
   */
  set(key: K, value: V): ImmutableMap<K, V> {
    return this[VERSION](this.trie.set(key, value));
  }

  /**
   * A version in which the key has the value that `fn` makes of its present one. For a missing key, `fn` gets
   * `undefined` and the key is added. O(log n).
   *
   * @example
   * const visits = new ImmutableMap().update('home', (count = 0) => count + 1);
   * visits.get('home'); // => 1
   */
  update(key: K, fn: (value: V | undefined, key: K) => V): ImmutableMap<K, V> {
    assertFunction('ImmutableMap.update', fn);
    return this.set(key, fn(this.get(key), key));
  }

  /** A version without the key, or this map if the key is missing. O(log n). */
  delete(key: K): ImmutableMap<K, V> {
    return this[VERSION](this.trie.delete(key));
  }

  /**
   * A version with the entries of each source set in turn, so that the later value wins.
   * O(m log(n + m)) for m entries.
   *
   * @example
   * const defaults = new ImmutableMap([['port', 80], ['retries', 3]]);
   * Object.fromEntries(defaults.merge([['port', 8080]])); // => { port: 8080, retries: 3 }
   */
  merge(...sources: Iterable<readonly [K, V]>[]): ImmutableMap<K, V> {
    let { trie } = this;
    for (const entries of ownSources(sources)) trie = setAll('ImmutableMap.merge', trie, entries);
    return this[VERSION](trie);
  }

  /** An empty version with the same options. O(1). */
  clear(): ImmutableMap<K, V> {
    return this[VERSION](this.trie.clear());
  }

  /** A mutable twin that starts with these entries, for many edits in a row. O(1). */
  toBuilder(): ImmutableMapBuilder<K, V> {
    return new ImmutableMapBuilder(this, this.trie, ImmutableMap.wrap<K, V>);
  }

  /** The keys, in the order of `entries`. O(n) in all. */
  keys(): IterableIterator<K> {
    return new HashCursor(this.trie, KEYS);
  }

  /** The values, in the order of `entries`. O(n) in all. */
  values(): IterableIterator<V> {
    return new HashCursor(this.trie, VALUES);
  }

  /** The `[key, value]` pairs, in no order that you can rely on. O(n) in all. */
  entries(): IterableIterator<[K, V]> {
    return new HashCursor(this.trie, ENTRIES);
  }

  /** The same as `entries`. O(n) in all. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `fn` with each value, its key and this map, in the order of `entries`. O(n). */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    assertFunction('ImmutableMap.forEach', fn);
    visitEntries<K, V>(this.trie.root, MAP_WIDTH, (value, key) => fn.call(thisArg, value, key, this));
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: 'ImmutableMap',
      kind: 'map',
      ordered: false,
      blank: () => {
        const copy = Object.assign(newSibling(this), this);
        copy.trie = this.trie.clear();
        const fill = (entries: unknown[]): void => {
          copy.trie = setAll('ImmutableMap', copy.trie, entries as [K, V][]);
        };
        return { copy, fill };
      },
    };
  }

  /** @internal */
  private [VERSION](trie: HashTrie): ImmutableMap<K, V> {
    return trie === this.trie ? this : ImmutableMap.wrap(trie);
  }

  private static wrap<K, V>(trie: HashTrie): ImmutableMap<K, V> {
    const map = new ImmutableMap<K, V>();
    map.trie = trie;
    return map;
  }
}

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
class ImmutableMapBuilder<K, V> extends MapBuilder<K, V, ImmutableMap<K, V>> {}
