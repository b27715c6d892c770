import { Cursor } from '../btree/Cursor';
import { endLoad, loadKey } from '../btree/load';
import { keyAt, type Reader } from '../btree/node';
import { spanOf, type SortedRange, type Span } from '../btree/range';
import { hasKey, indexOfKey, neighboursOf, readIndex, readNext, readPrevious } from '../btree/read';
import { AFTER, BEFORE } from '../btree/side';
import { createTree, type Tree } from '../btree/tree';
import { assertFunction } from '../checks/kinds';
import { BaseContainer } from '../containers/BaseContainer';
import { assertPair } from '../containers/bulk';
import { assertContents } from '../containers/checks';
import { CONTAINER, type ContainerInfo } from '../containers/container';
import { ITEM_AT, ITERATE, LOAD, SPAN_TO_DELETE, TYPE, WITH_TREE } from '../containers/members';
import { newSibling } from '../containers/newSibling';
import { fromStart } from '../containers/positions';
import { readComparator } from '../containers/readComparator';
import type { Comparator } from '../order/Comparator';
import { assertBoundsFit, assertOneRange, readLoopRange, readRange } from './ranges';
import { ITEM_READERS, MAP_READERS, type Readers } from './readers';
import type { SortedOptions } from './types';

const KIND = /* @__PURE__ */ Symbol('kind');
const READ = /* @__PURE__ */ Symbol('read');

/**
 * The queries of the containers that are sorted by key. An `Item` is a `[key, value]` pair in a map. In a set
 * or a list the key, the value and the item are the same thing.
 */
export abstract class SortedContainer<K, V, Item> extends BaseContainer<Item> {
  /** @internal */
  protected tree: Tree<K>;
  /** @internal */
  protected readonly [TYPE]: string;
  /** @internal */
  private readonly [KIND]: ContainerInfo['kind'];
  /** @internal */
  private readonly [READ]: Readers<K, V, Item>;

  /**
   * `natural` is the library's default order, which a shared helper cannot import.
   * @internal
   */
  protected constructor(
    type: string,
    kind: ContainerInfo['kind'],
    natural: Comparator<K>,
    items?: Iterable<unknown>,
    options?: SortedOptions<K> | Comparator<K>,
  ) {
    super();
    const compare = readComparator(type, options, natural);
    this[TYPE] = type;
    this[KIND] = kind;
    this[READ] = (kind === 'map' ? MAP_READERS : ITEM_READERS) as Readers<K, V, Item>;
    this.tree = createTree({
      name: type,
      compare,
      natural: compare === natural,
      paired: kind !== 'set',
      repeats: kind === 'list',
    });
    if (items !== undefined) this[LOAD](items);
  }

  /** How many items there are. O(1). */
  get size(): number {
    return this.tree.root.size;
  }

  /** Whether there is a key that the comparator finds equal to this one. O(log n). */
  has(key: K): boolean {
    return hasKey(this.tree, key);
  }

  /** The least item, or `undefined` when there is none. O(log n). */
  first(): Item | undefined {
    return this[ITEM_AT](0);
  }

  /** The greatest item, or `undefined` when there is none. O(log n). */
  last(): Item | undefined {
    return this[ITEM_AT](this.size - 1);
  }

  /** The item at a position in the order, if there is one. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    return this[ITEM_AT](fromStart(this[TYPE], 'index', index, this.size));
  }

  /** The position of the first item with this key, or -1. O(log n). */
  indexOf(key: K): number {
    return indexOfKey(this.tree, key);
  }

  /** The last item whose key is less than or equal to this one, if any. O(log n). */
  floor(key: K): Item | undefined {
    return readPrevious(this.tree, key, AFTER, this[READ].item);
  }

  /** The first item whose key is greater than or equal to this one, if any. O(log n). */
  ceiling(key: K): Item | undefined {
    return readNext(this.tree, key, BEFORE, this[READ].item);
  }

  /** The last item whose key is strictly less than this one, if any. O(log n). */
  lower(key: K): Item | undefined {
    return readPrevious(this.tree, key, BEFORE, this[READ].item);
  }

  /** The first item whose key is strictly greater than this one, if any. O(log n). */
  higher(key: K): Item | undefined {
    return readNext(this.tree, key, AFTER, this[READ].item);
  }

  /** How many keys lie in a range. O(log n), however many that is. */
  countRange(range: SortedRange<K>): number {
    const { start, end } = spanOf(this.tree, readRange(this[TYPE], range));
    return end - start;
  }

  /** The keys in order: all, or those of a range. O(log n) to start, and O(n) for them all. */
  keys(range?: SortedRange<K>): IterableIterator<K> {
    return this[ITERATE](keyAt, range);
  }

  /** The values, in the order of their keys: all, or those of a range of keys. O(log n) to start, O(n) in all. */
  values(range?: SortedRange<K>): IterableIterator<V> {
    return this[ITERATE](this[READ].value, range);
  }

  /**
   * New `[key, value]` pairs in order: all, or those of a range. Outside a map, both halves are the item, as in
   * a `Set`. O(log n) to start, and O(n) for them all.
   */
  entries(range?: SortedRange<K>): IterableIterator<[K, V]> {
    return this[ITERATE](this[READ].entry, range);
  }

  /** Calls back with `(value, key, container)` for each item in order, as `Map` and `Set` do. O(n). */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    assertFunction(this[TYPE], callback, 'callback');
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** The items in order. O(n) for them all. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this[ITERATE](this[READ].item);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: this[TYPE],
      kind: this[KIND],
      ordered: true,
      blank: () => {
        const copy = this[WITH_TREE](createTree(this.tree));
        return { copy, fill: (items) => copy[LOAD](items) };
      },
    };
  }

  /** @internal */
  protected [WITH_TREE](tree: Tree<K>): this {
    return Object.assign(newSibling(this, { compare: tree.compare }), this, { tree });
  }

  /** @internal */
  protected [ITEM_AT](index: number): Item | undefined {
    return readIndex(this.tree, index, this[READ].item);
  }

  /**
   * The positions that `deleteRange` is to remove, given its first two arguments.
   * @internal
   */
  protected [SPAN_TO_DELETE](range: SortedRange<K>, second: unknown): Span {
    const { tree, [TYPE]: type } = this;
    const bounds = readRange(type, range);
    assertOneRange(type, range, second);
    const span = spanOf(tree, bounds);
    if (tree.natural && span.end > span.start)
      assertBoundsFit(type, bounds, (bound) => neighboursOf(tree, bound));
    return span;
  }

  /** @internal */
  protected [ITERATE]<T>(read: Reader<K, T>, range?: SortedRange<K>): IterableIterator<T> {
    return new Cursor(this.tree, readLoopRange(this[TYPE], range), read);
  }

  /** @internal */
  private [LOAD](items: Iterable<unknown>): void {
    const { tree, [TYPE]: type, [KIND]: kind } = this;
    assertContents(type, items, kind === 'map' ? 'entries' : 'items', '{ compare }');
    for (const item of items) {
      if (kind === 'map') {
        assertPair(type, item);
        loadKey(tree, (item as [K, V])[0], (item as [K, V])[1]);
      } else if (kind === 'list') {
        loadKey(tree, item as K, tree.clock++, AFTER);
      } else {
        loadKey(tree, item as K);
      }
    }
    endLoad(tree);
  }
}
