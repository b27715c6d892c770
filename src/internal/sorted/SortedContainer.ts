import { assertFunction } from '../checks/assertFunction';
import { assertIterable } from '../checks/assertIterable';
import { BaseContainer } from '../containers/BaseContainer';
import { Cursor } from '../btree/Cursor';
import { loadKey } from '../btree/load';
import { entryAt, keyAt, valueAt, type Reader } from '../btree/node';
import { spanOf, type SortedRange, type Span } from '../btree/range';
import { rankOfKey, readIndex } from '../btree/read';
import { routeToKey } from '../btree/route';
import { AFTER, BEFORE } from '../btree/search';
import { commit, createTree, type Tree } from '../btree/tree';
import { CONTAINER, type ContainerInfo } from '../containers/container';
import { fromStart } from '../containers/positions';
import type { Comparator } from '../order/Comparator';
import { assertObject, comparatorOf } from './checks';
import type { SortedOptions } from './types';

/**
 * The queries of the containers that are sorted by key. An `Item` is a `[key, value]` pair in a map. In a set
 * or a list the key, the value and the item are the same thing.
 */
export abstract class SortedContainer<K, V, Item> extends BaseContainer<Item> {
  /** @internal */
  protected tree: Tree<K>;
  /** @internal */
  protected readonly type: string;
  /** @internal */
  private readonly kind: ContainerInfo['kind'];
  /** @internal */
  private readonly read: Reader<K, Item>;

  /**
   * `natural` is the library's default order, which a shared helper cannot import.
   * @internal
   */
  protected constructor(
    type: string,
    kind: ContainerInfo['kind'],
    natural: Comparator<K>,
    items?: Iterable<unknown>,
    options?: SortedOptions<K>,
  ) {
    super();
    const compare = comparatorOf(type, options, natural);
    this.type = type;
    this.kind = kind;
    this.read = (kind === 'map' ? entryAt : keyAt) as Reader<K, Item>;
    this.tree = createTree({ compare, natural: compare === natural, paired: kind !== 'set' });
    if (items !== undefined) this.load(this.tree, items);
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
    return this.itemAt(fromStart(this.type, 'index', index, this.size));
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
    assertFunction(this.type, callback, 'callback');
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** The items in order. O(n) for them all. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.iterate(this.read);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: this.type,
      kind: this.kind,
      ordered: true,
      blank: () => {
        const copy = this.withTree(createTree(this.tree));
        return { copy, fill: (items) => copy.load(copy.tree, items) };
      },
    };
  }

  /** @internal */
  protected withTree(tree: Tree<K>): this {
    return Object.assign(new (this.constructor as new () => this)(), this, { tree });
  }

  /** @internal */
  protected itemAt(index: number): Item | undefined {
    return readIndex(this.tree, index, this.read);
  }

  /** @internal */
  protected span(range: SortedRange<K>): Span {
    assertObject(this.type, 'a range', range);
    return spanOf(this.tree, range);
  }

  /** @internal */
  protected iterate<T>(read: Reader<K, T>, range: SortedRange<K> = {}): IterableIterator<T> {
    assertObject(this.type, 'a range', range);
    return new Cursor(this.tree, range, read);
  }

  /**
   * Hands each item to `put`, which by default fills a new tree.
   * @internal
   */
  protected load(
    tree: Tree<K>,
    items: Iterable<unknown>,
    put: (tree: Tree<K>, key: K, value?: unknown) => void = loadKey,
  ): void {
    assertIterable(this.type, items);
    for (const item of items) {
      if (this.kind === 'map') {
        assertObject(this.type, 'an entry', item);
        put(tree, (item as [K, V])[0], (item as [K, V])[1]);
      } else {
        put(tree, item as K);
      }
    }
    commit(tree, tree.root);
  }
}
