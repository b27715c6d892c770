import { assertFunction } from '../internal/checks/kinds';
import { BaseContainer } from '../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { newSibling } from '../internal/containers/newSibling';
import { addAll, deleteAll, keepOnly } from './internal/bulkEdits';
import { HashCursor, visitEntries } from './internal/HashCursor';
import { HashTrie } from './internal/HashTrie';
import { type HashOptions, keyRules, SET_WIDTH } from './internal/keyRules';
import { ownSources } from './internal/ownSources';
import { ENTRIES, KEYS } from './internal/Part';
import { SetBuilder } from './internal/SetBuilder';

const VERSION = /* @__PURE__ */ Symbol('version');

export type { HashOptions, ImmutableSetBuilder };

const EMPTY_SET_TRIE = new HashTrie(keyRules('ImmutableSet', SET_WIDTH));

/**
 * A set that never changes: each edit gives a new version, which shares most of its memory with the old.
 *
 * An edit that changes nothing gives the same object. Items are compared as in a `Set`, objects by identity,
 * unless you pass `hash` and `equals`. It is built like an {@link ImmutableMap}, and hashes at the same cost.
 *
 * One version always iterates in one order, which is neither insertion order nor sorted. It can differ between
 * sets with the same items, and between runs of a program. Where the order matters, sort the items or use an
 * {@link ImmutableSortedSet}.
 *
 * @keywords persistent hash set, structural sharing, items by value, frozenset, Immutable.js Set
 * @example
 * const selected = new ImmutableSet(['a', 'b']);
 * const next = selected.delete('a').add('c');
 * [...next].sort(); // => ['b', 'c']
 * selected.has('a'); // => true
 * selected.add('a') === selected; // => true
 */
export class ImmutableSet<T = any> extends BaseContainer<T> {
  private trie: HashTrie;

  /**
   * Makes a set of some items. Of several equal ones, the first is kept. O(n log n).
   *
   * @param items - The items, with or without repeats.
   * @param options - How items are compared, in this set and in every version made from it.
   * @throws A `TypeError` for `equals` without `hash`, since equal items would not find each other.
   * @example
   * const tags = new ImmutableSet(['Rye', 'RYE'], {
   *   hash: (tag) => tag.toLowerCase(),
   *   equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
   * });
   * [...tags]; // => ['Rye']
   */
  constructor(items?: Iterable<T>, options?: HashOptions<T>) {
    super();
    const empty = options ? new HashTrie(keyRules('ImmutableSet', SET_WIDTH, options)) : EMPTY_SET_TRIE;
    this.trie = items === undefined ? empty : addAll('ImmutableSet', empty, items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.trie.size;
  }

  /** Whether the set holds this item or an equal one. O(log n). */
  has(item: T): boolean {
    return this.trie.has(item);
  }

  /** A version with the item, or this set if it holds an equal one. O(log n). */
  add(item: T): ImmutableSet<T> {
    return this[VERSION](this.trie.set(item));
  }

  /** A version without the item, or this set if the item is missing. O(log n). */
  delete(item: T): ImmutableSet<T> {
    return this[VERSION](this.trie.delete(item));
  }

  /**
   * A version with the items of each source added. O(m log(n + m)) for m items, so start from the larger set.
   *
   * @example
   * [...new ImmutableSet([1, 2]).union([2, 3])].sort(); // => [1, 2, 3]
   */
  union(...sources: Iterable<T>[]): ImmutableSet<T> {
    let { trie } = this;
    for (const items of ownSources(sources)) trie = addAll('ImmutableSet.union', trie, items);
    return this[VERSION](trie);
  }

  /**
   * A version with only those of its own items that are in every source, by this set's equality. O(m log n)
   * for m items.
   *
   * @example
   * [...new ImmutableSet([1, 2]).intersect([2, 3])]; // => [2]
   */
  intersect(...sources: Iterable<T>[]): ImmutableSet<T> {
    let { trie } = this;
    for (const items of ownSources(sources)) trie = keepOnly('ImmutableSet.intersect', trie, items);
    return this[VERSION](trie);
  }

  /**
   * A version without the items of any source. O(m log n) for m items.
   *
   * @example
   * [...new ImmutableSet([1, 2]).difference([2, 3])]; // => [1]
   */
  difference(...sources: Iterable<T>[]): ImmutableSet<T> {
    let { trie } = this;
    for (const items of ownSources(sources)) trie = deleteAll('ImmutableSet.difference', trie, items);
    return this[VERSION](trie);
  }

  /** An empty version with the same options. O(1). */
  clear(): ImmutableSet<T> {
    return this[VERSION](this.trie.clear());
  }

  /** A mutable twin that starts with these items, for many edits in a row. O(1). */
  toBuilder(): ImmutableSetBuilder<T> {
    return new ImmutableSetBuilder(this, this.trie, ImmutableSet.wrap<T>);
  }

  /** The same as `values`, as in a `Set`. O(n) in all. */
  keys(): IterableIterator<T> {
    return this.values();
  }

  /** The items, in no order that you can rely on. O(n) in all. */
  values(): IterableIterator<T> {
    return new HashCursor(this.trie, KEYS);
  }

  /** An `[item, item]` pair for each item, as in a `Set`. O(n) in all. */
  entries(): IterableIterator<[T, T]> {
    return new HashCursor(this.trie, ENTRIES);
  }

  /** The same as `values`. O(n) in all. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** Calls `fn` with each item, the item again and this set, as a `Set` does, in the order of `values`. O(n). */
  forEach(fn: (item: T, sameItem: T, set: this) => void, thisArg?: unknown): void {
    assertFunction('ImmutableSet.forEach', fn);
    visitEntries<T, T>(this.trie.root, SET_WIDTH, (value, key) => fn.call(thisArg, value, key, this));
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: 'ImmutableSet',
      kind: 'set',
      ordered: false,
      blank: () => {
        const copy = Object.assign(newSibling(this), this);
        copy.trie = this.trie.clear();
        const fill = (items: unknown[]): void => {
          copy.trie = addAll('ImmutableSet', copy.trie, items);
        };
        return { copy, fill };
      },
    };
  }

  /** @internal */
  private [VERSION](trie: HashTrie): ImmutableSet<T> {
    return trie === this.trie ? this : ImmutableSet.wrap(trie);
  }

  private static wrap<T>(trie: HashTrie): ImmutableSet<T> {
    const set = new ImmutableSet<T>();
    set.trie = trie;
    return set;
  }
}

/**
 * The mutable twin of an {@link ImmutableSet}, which its `toBuilder` makes. It is edited like a `Set`, and
 * between two builds it changes its own nodes in place. An edit that throws leaves it as it was.
 *
 * @example
 * const builder = new ImmutableSet([1]).toBuilder();
 * const small = builder.add(2).build();
 * const large = builder.add(3).build();
 * [small.size, large.size]; // => [2, 3]
 */
class ImmutableSetBuilder<T> extends SetBuilder<T, ImmutableSet<T>> {}
