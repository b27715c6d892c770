import { Cursor } from '../internal/btree/Cursor';
import { restoreKey, setKey } from '../internal/btree/insert';
import { endLoad, loadKey } from '../internal/btree/load';
import { keyAt } from '../internal/btree/node';
import { spanOf, type SortedRange } from '../internal/btree/range';
import { indexOfKey, neighboursOf, readIndex } from '../internal/btree/read';
import { deleteIndex, deleteSpan } from '../internal/btree/remove';
import { allOrNothing, clearTree, cloneTree, createTree, type Tree } from '../internal/btree/tree';
import { assertFunction } from '../internal/checks/kinds';
import { BaseContainer } from '../internal/containers/BaseContainer';
import { assertPair, keysWhere, readEntries } from '../internal/containers/bulk';
import { assertContents } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { ITERATE, LOAD, WITH_TREE } from '../internal/containers/members';
import { newSibling } from '../internal/containers/newSibling';
import { fromStart } from '../internal/containers/positions';
import { readComparator } from '../internal/containers/readComparator';
import { assertBoundsFit, assertOneRange, readLoopRange, readRange } from '../internal/sorted/ranges';
import type { BareComparator, SortedOptions } from '../internal/sorted/types';
import { compare } from '../sort/compare';
import { RowCursor } from './internal/RowCursor';
import { createRow, entryOf, rowBefore, rowOrder, rowRange, type Row } from './internal/rows';

const TAKE_AT = /* @__PURE__ */ Symbol('takeAt');
const CHANGE_TOGETHER = /* @__PURE__ */ Symbol('changeTogether');

const NAME = 'ValueSortedMap';

/**
 * A map that is looked up by key and ordered by value: a leaderboard, or a queue whose priorities change.
 *
 * Keys are told apart as in a `Map`. Entries with equal values are in the order that they were last set, and
 * cost no more than others. Ranges are ranges of values. If you change a value in place so that it belongs
 * elsewhere, `set` or `delete` its key before doing anything else; that one call is O(n).
 *
 * A loop goes through the keys in the order that they had when it began, so `set` inside it cannot make it
 * endless. It gives each key's current value, passes over keys that were deleted, and does not see new ones.
 * So an unfinished iterator keeps the entries of that moment alive for as long as you keep it.
 *
 * @keywords leaderboard, ranking, indexed priority queue, change priority, Redis sorted set, ValueSortedDict
 * @example
 * const scores = new ValueSortedMap([['ada', 70], ['bo', 95], ['cy', 40]]);
 * scores.set('cy', 80).indexOf('cy'); // => 1
 * scores.last(); // => ['bo', 95]
 * [...scores.keys({ gte: 75, reverse: true })]; // => ['bo', 'cy']
 * scores.shift(); // => ['ada', 70]
 */
export class ValueSortedMap<K = any, V = any> extends BaseContainer<[K, V]> {
  private rows = new Map<K, Row<K, V>>();
  private tree: Tree<Row<K, V>>;

  /**
   * O(n log n). Entries that come in order, as from `toJSON`, are bulk-loaded in O(n).
   *
   * @param entries - `[key, value]` pairs. A key that comes again replaces its earlier entry.
   * @param options - `compare` orders the values. It may also be passed bare.
   * @example
   * const jobs = new ValueSortedMap([['mail', { due: 9 }], ['backup', { due: 2 }]], {
   *   compare: (a, b) => a.due - b.due,
   * });
   * jobs.first(); // => ['backup', { due: 2 }]
   */
  constructor(entries?: Iterable<readonly [K, V]>, options?: SortedOptions<V> | BareComparator<V>) {
    super();
    const order = rowOrder(readComparator<V>(NAME, options, compare));
    this.tree = createTree<Row<K, V>>({
      name: NAME,
      compare: order,
      natural: false,
      paired: false,
      repeats: false,
    });
    if (entries !== undefined) this[LOAD](entries);
  }

  /** How many entries there are. O(1). */
  get size(): number {
    return this.tree.root.size;
  }

  /** The value of a key, or `undefined`. O(1). */
  get(key: K): V | undefined {
    return this.rows.get(key)?.value;
  }

  /** Whether the key is there. O(1). */
  has(key: K): boolean {
    return this.rows.has(key);
  }

  /** Stores a value, moves the key behind all the entries with an equal one, and returns the map. O(log n). */
  set(key: K, value: V): this {
    const { tree } = this;
    const old = this.rows.get(key);
    const row = createRow(key, value, tree.clock);
    // The old row goes first, since its value may have been changed in place and would mislead the search.
    const index = this.indexOf(key);
    if (old) deleteIndex(tree, index);
    try {
      setKey(tree, row);
    } catch (error) {
      if (old) restoreKey(tree, index, old);
      throw error;
    }
    this.rows.set(key, row);
    return this;
  }

  /** Sets each entry in turn, and returns the map. If one is refused, none is set. O(m log(n + m)) for m entries. */
  setAll(entries: Iterable<readonly [K, V]>): this {
    const pairs = readEntries(NAME, entries);
    const keys = pairs.map(([key]) => key);
    this[CHANGE_TOGETHER](keys, () => {
      for (const [key, value] of pairs) this.set(key, value);
    });
    return this;
  }

  /** The value of a key in O(1), or if it is absent, `value`, which is stored in O(log n). */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of a key in O(1), or if it is absent, `create(key)`, which is stored in O(log n). */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    assertFunction(NAME, create, 'create');
    if (!this.has(key)) this.set(key, create(key));
    return this.get(key)!;
  }

  /** Removes a key, and tells whether it was there. O(log n). */
  delete(key: K): boolean {
    const index = this.indexOf(key);
    if (index >= 0) deleteIndex(this.tree, index);
    return this.rows.delete(key);
  }

  /**
   * Removes the entries whose values lie in a range, and tells how many they were. O((k + 1) log n) for k entries.
   *
   * @throws Under the default order, for a bound that would delete by mistake: `NaN`, an invalid Date, or a kind of
   *   value that the container does not hold, such as a string among Dates. An infinite bound always passes, and
   *   so does a range with nothing in it.
   */
  deleteRange(range: SortedRange<V>): number;
  deleteRange(range: SortedRange<V>, second?: unknown): number {
    const { tree } = this;
    const bounds = readRange(NAME, range);
    assertOneRange(NAME, range, second);
    const rowBounds = rowRange<K, V>(bounds);
    const span = spanOf(tree, rowBounds);
    if (tree.compare === rowOrder(compare) && span.end > span.start) {
      assertBoundsFit(NAME, bounds, (bound) => neighboursOf(tree, rowBefore(bound)).map((row) => row.value));
    }
    for (const row of new Cursor(tree, rowBounds, keyAt)) this.rows.delete(row.key);
    return deleteSpan(tree, span);
  }

  /**
   * Removes the entries that pass a test, and tells how many they were. All are tested first, so if the test throws,
   * all stay. O(n + k log n) for k entries.
   */
  deleteWhere(test: (value: V, key: K) => unknown): number {
    const keys = keysWhere(NAME, this.entries(), test);
    const sizeBefore = this.size;
    this[CHANGE_TOGETHER](keys, () => {
      for (const key of keys) this.delete(key);
    });
    return sizeBefore - this.size;
  }

  /** Removes the entry with the least value and returns it, or `undefined` when there is none. O(log n). */
  shift(): [K, V] | undefined {
    return this[TAKE_AT](0);
  }

  /** Removes the entry with the greatest value and returns it, or `undefined` when there is none. O(log n). */
  pop(): [K, V] | undefined {
    return this[TAKE_AT](this.size - 1);
  }

  /** Removes everything. O(1). */
  clear(): void {
    clearTree(this.tree);
    this.rows.clear();
  }

  /** A shallow copy with the same comparator and the same order among ties. O(n). */
  clone(): this {
    return this[WITH_TREE](cloneTree(this.tree), this.rows);
  }

  /** The entry with the least value, or `undefined` when there is none. O(log n). */
  first(): [K, V] | undefined {
    return this.at(0);
  }

  /** The entry with the greatest value, or `undefined` when there is none. O(log n). */
  last(): [K, V] | undefined {
    return this.at(-1);
  }

  /** The entry at a position in the order, if there is one. A negative index counts from the end. O(log n). */
  at(index: number): [K, V] | undefined {
    const row = readIndex(this.tree, fromStart(NAME, 'index', index, this.size), keyAt);
    return row && entryOf(row);
  }

  /** The position of a key in the order of the values, or -1. O(log n). */
  indexOf(key: K): number {
    const row = this.rows.get(key);
    if (!row) return -1;
    const index = indexOfKey(this.tree, row);
    if (index >= 0) return index;
    // Its value was changed in place.
    return [...new Cursor(this.tree, {}, keyAt)].indexOf(row);
  }

  /** How many values lie in a range. O(log n), however many that is. */
  countRange(range: SortedRange<V>): number {
    const { start, end } = spanOf(this.tree, rowRange<K, V>(readRange(NAME, range)));
    return end - start;
  }

  /** The keys, in the order of their values: all, or those of a range. O(log n) to start, O(n) for them all. */
  keys(range?: SortedRange<V>): IterableIterator<K> {
    return this[ITERATE]((row) => row.key, range);
  }

  /** The values in order: all, or those of a range. O(log n) to start, and O(n) for them all. */
  values(range?: SortedRange<V>): IterableIterator<V> {
    return this[ITERATE]((row) => row.value, range);
  }

  /** New `[key, value]` pairs in order: all, or those of a range. O(log n) to start, and O(n) for them all. */
  entries(range?: SortedRange<V>): IterableIterator<[K, V]> {
    return this[ITERATE](entryOf, range);
  }

  /** Calls back with `(value, key, map)` for each entry in order, as `Map` does. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    assertFunction(NAME, callback, 'callback');
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** The entries, from the least value to the greatest. O(n) for them all. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: NAME,
      kind: 'map',
      ordered: true,
      blank: () => {
        const copy = this[WITH_TREE](createTree(this.tree));
        return { copy, fill: (items) => copy[LOAD](items as [K, V][]) };
      },
    };
  }

  /** @internal */
  private [WITH_TREE](tree: Tree<Row<K, V>>, rows?: Map<K, Row<K, V>>): this {
    return Object.assign(newSibling(this), this, { tree, rows: new Map(rows) });
  }

  /** @internal */
  private [LOAD](entries: Iterable<readonly [K, V]>): void {
    assertContents(NAME, entries, 'entries', '{ compare }');
    for (const entry of entries) {
      assertPair(NAME, entry);
      this.rows.set(entry[0], createRow(entry[0], entry[1], this.tree.clock++));
    }
    for (const row of this.rows.values()) loadKey(this.tree, row);
    endLoad(this.tree);
  }

  /**
   * Runs changes to some keys as one: if any of them throws, the tree and the rows are both put back.
   * @internal
   */
  private [CHANGE_TOGETHER](keys: K[], change: () => void): void {
    const rowsBefore = new Map(keys.map((key) => [key, this.rows.get(key)]));
    try {
      allOrNothing(this.tree, change);
    } catch (error) {
      for (const [key, row] of rowsBefore) {
        if (row) this.rows.set(key, row);
        else this.rows.delete(key);
      }
      throw error;
    }
  }

  /** @internal */
  private [TAKE_AT](index: number): [K, V] | undefined {
    const entry = this.at(index);
    if (entry) {
      deleteIndex(this.tree, index);
      this.rows.delete(entry[0]);
    }
    return entry;
  }

  /** @internal */
  private [ITERATE]<T>(read: (row: Row<K, V>) => T, range?: SortedRange<V>): IterableIterator<T> {
    return new RowCursor(this.tree, this.rows, rowRange<K, V>(readLoopRange(NAME, range)), read);
  }
}
