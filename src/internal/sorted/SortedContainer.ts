import { assertFunction } from '../assertFunction';
import { assertIterable } from '../assertIterable';
import { BaseContainer } from '../BaseContainer';
import { loadTree } from '../btree/load';
import { entryAt, keyAt, valueAt, type Reader } from '../btree/node';
import { spanOf, type SortedRange } from '../btree/range';
import { rankOfKey, readIndex } from '../btree/read';
import { routeToKey } from '../btree/route';
import { AFTER, BEFORE } from '../btree/search';
import { blankTree, Tree } from '../btree/tree';
import { walkTree, type Resume } from '../btree/walk';
import { CONTAINER, type ContainerInfo } from '../container';
import type { Comparator } from '../types';
import { assertObject, comparatorOf, resolveIndex } from './checks';
import type { SortedOptions } from './types';

/** What sets one class of sorted container apart from the others. */
export interface SortedTraits {
  readonly type: string;
  readonly kind: ContainerInfo['kind'];
  /** The library's default order, which a shared helper cannot import. */
  readonly compare: Comparator<unknown>;
}

/**
 * The queries of the containers that are sorted by key. An `Item` is a `[key, value]` pair in a map. In a set
 * or a list the key, the value and the item are the same thing.
 */
export abstract class SortedContainer<K, V, Item> extends BaseContainer<Item> {
  /** @internal */
  protected tree: Tree<K>;
  /** @internal */
  protected readonly traits: SortedTraits;

  /** @internal */
  protected constructor(traits: SortedTraits, items?: Iterable<unknown>, options?: SortedOptions<K>) {
    super();
    const compare = comparatorOf(traits.type, options, traits.compare);
    this.traits = traits;
    this.tree = new Tree(compare, compare === traits.compare, traits.kind !== 'set');
    if (items !== undefined) this.load(items);
  }

  /** How many items there are. O(1). */
  get size(): number {
    return this.tree.root.size;
  }

  /** Whether there is a key that the comparator finds equal to this one. O(log n). */
  has(key: K): boolean {
    return routeToKey(this.tree, key) >= 0;
  }

  /** The least item, or `undefined` when there is none. O(log n). */
  first(): Item | undefined {
    return this.itemAt(0);
  }

  /** The greatest item, or `undefined` when there is none. O(log n). */
  last(): Item | undefined {
    return this.itemAt(this.size - 1);
  }

  /** The item at a position in the order, if there is one. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    return this.itemAt(resolveIndex(this.traits.type, index, this.size));
  }

  /** The position of the first item with this key, or -1. O(log n). */
  indexOf(key: K): number {
    return this.has(key) ? rankOfKey(this.tree, key, BEFORE) : -1;
  }

  /** The last item whose key is less than or equal to this one, if any. O(log n). */
  floor(key: K): Item | undefined {
    return this.itemAt(rankOfKey(this.tree, key, AFTER) - 1);
  }

  /** The first item whose key is greater than or equal to this one, if any. O(log n). */
  ceiling(key: K): Item | undefined {
    return this.itemAt(rankOfKey(this.tree, key, BEFORE));
  }

  /** The last item whose key is strictly less than this one, if any. O(log n). */
  lower(key: K): Item | undefined {
    return this.itemAt(rankOfKey(this.tree, key, BEFORE) - 1);
  }

  /** The first item whose key is strictly greater than this one, if any. O(log n). */
  higher(key: K): Item | undefined {
    return this.itemAt(rankOfKey(this.tree, key, AFTER));
  }

  /** How many keys lie in a range. O(log n), however many that is. */
  countRange(range: SortedRange<K>): number {
    const [start, end] = this.span(range);
    return end - start;
  }

  /** The keys in order: all, or those of a range. O(log n) to start, and O(n) for them all. */
  keys(range?: SortedRange<K>): IterableIterator<K> {
    return this.iterate(keyAt, range);
  }

  /** The values, in the order of their keys: all, or those of a range of keys. O(log n) to start, O(n) in all. */
  values(range?: SortedRange<K>): IterableIterator<V> {
    return this.iterate(valueAt as Reader<K, V>, range);
  }

  /**
   * New `[key, value]` pairs in order: all, or those of a range. Outside a map, both halves are the item, as in
   * a `Set`. O(log n) to start, and O(n) for them all.
   */
  entries(range?: SortedRange<K>): IterableIterator<[K, V]> {
    return this.iterate(entryAt as Reader<K, [K, V]>, range);
  }

  /** Calls back with `(value, key, container)` for each item in order, as `Map` and `Set` do. O(n). */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    assertFunction(this.traits.type, callback);
    for (const entry of this.entries()) callback.call(thisArg, entry[1], entry[0], this);
  }

  /** The items in order. O(n) for them all. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.iterate(this.itemReader());
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    const { type, kind } = this.traits;
    const blank = (): ReturnType<ContainerInfo['blank']> => {
      const copy = this.withTree(blankTree(this.tree));
      return { copy, fill: (items) => copy.load(items) };
    };
    return { type, kind, ordered: true, blank };
  }

  /** @internal */
  protected withTree(tree: Tree<K>): this {
    const copy = new (this.constructor as new () => this)();
    copy.tree = tree;
    return copy;
  }

  /** @internal */
  protected itemAt(index: number): Item | undefined {
    return readIndex(this.tree, index, this.itemReader());
  }

  /** @internal */
  protected span(range: SortedRange<K>): [start: number, end: number] {
    assertObject(this.traits.type, 'a range', range);
    return spanOf(this.tree, range);
  }

  /** @internal */
  protected iterate<T>(
    read: Reader<K, T>,
    range: SortedRange<K> = {},
    resume?: Resume<K>,
  ): IterableIterator<T> {
    assertObject(this.traits.type, 'a range', range);
    return walkTree(this.tree, range, read, resume);
  }

  /** @internal */
  private itemReader(): Reader<K, Item> {
    return (this.traits.kind === 'map' ? entryAt : keyAt) as Reader<K, Item>;
  }

  /** @internal */
  protected load(items: Iterable<unknown>): void {
    const { type, kind } = this.traits;
    assertIterable(type, items);
    const keys: K[] = [];
    const values: unknown[] = [];
    for (const item of items) {
      if (kind === 'map') {
        assertObject(type, 'an entry', item);
        keys.push((item as [K, V])[0]);
        values.push((item as [K, V])[1]);
      } else {
        keys.push(item as K);
      }
    }
    loadTree(this.tree, keys, values, true);
  }
}
