import { assertFunction } from '../internal/checks/kinds';
import { assertOptions } from '../internal/checks/options';
import { BaseContainer } from '../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { newSibling } from '../internal/containers/newSibling';
import { fromStart, readPosition, writePosition } from '../internal/containers/positions';
import { asArray } from '../internal/iteration/asArray';
import { ListBuilder } from './internal/ListBuilder';
import { ownSources } from './internal/ownSources';
import { ENTRIES, KEYS, VALUES } from './internal/Part';
import { Vector } from './internal/Vector';
import { VectorCursor } from './internal/VectorCursor';

const VERSION = /* @__PURE__ */ Symbol('version');

export type { ImmutableListBuilder };

const EMPTY_VECTOR = new Vector();

/**
 * A list that never changes: each edit gives a new version, which shares most of its memory with the old.
 *
 * An edit that changes nothing gives the same object. Both ends are equally cheap to edit, so it serves as a
 * stack and as a queue. A negative index counts from the end, and one that is not an integer throws a
 * `RangeError`. It is a 32-way trie, so a million items lie about four steps deep.
 *
 * @keywords persistent vector, persistent array, structural sharing, undo history, Immutable.js List
 * @example
 * const draft = new ImmutableList(['a', 'b']);
 * const edited = draft.push('c').set(0, 'A');
 * [...edited]; // => ['A', 'b', 'c']
 * [...draft]; // => ['a', 'b']
 * draft.set(0, 'a') === draft; // => true
 */
export class ImmutableList<T = any> extends BaseContainer<T> {
  private vector: Vector;

  /** Makes a list of some items, in their order. O(n). */
  constructor(items?: Iterable<T>) {
    super();
    this.vector = items === undefined ? EMPTY_VECTOR : EMPTY_VECTOR.concat(asArray('ImmutableList', items));
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.vector.size;
  }

  /** The item at an index, or `undefined` outside the list. O(log n). */
  at(index: number): T | undefined {
    const position = readPosition('ImmutableList.at', index, this.vector.size);
    return position < 0 ? undefined : (this.vector.get(position) as T);
  }

  /** The item that `shift` would drop, or `undefined` in an empty list. O(log n). */
  first(): T | undefined {
    return this.at(0);
  }

  /** The item that `pop` would drop, or `undefined` in an empty list. O(log n). */
  last(): T | undefined {
    return this.at(-1);
  }

  /**
   * A version with the item at an index replaced, or this list if that is the value already (by `Object.is`).
   * O(log n).
   *
   * @throws A `RangeError` for an index outside the list.
   * @example
   * [...new ImmutableList([1, 2]).set(-1, 9)]; // => [1, 9]
   * new ImmutableList([1, 2]).set(2, 9); // => throws RangeError
   */
  set(index: number, value: T): ImmutableList<T> {
    return this[VERSION](this.vector.set(writePosition('ImmutableList.set', index, this.size), value));
  }

  /**
   * A version with an item replaced by what `fn` makes of it and its index, counted from the start. O(log n).
   *
   * @throws A `RangeError` for an index outside the list.
   * @example
   * [...new ImmutableList([1, 2]).update(1, (n) => n * 10)]; // => [1, 20]
   */
  update(index: number, fn: (item: T, index: number) => T): ImmutableList<T> {
    assertFunction('ImmutableList.update', fn);
    const position = writePosition('ImmutableList.update', index, this.size);
    return this.set(position, fn(this.vector.get(position) as T, position));
  }

  /**
   * A version with one more item, before the one at an index, or at the end for an index of `size`. The items between
   * there and the nearer end are copied, so it is O(min(i, n − i) + log n) at position i: O(n) in the middle.
   *
   * @throws A `RangeError` for any other index outside the list.
   * @example
   * [...new ImmutableList('ac').insertAt(1, 'b')]; // => ['a', 'b', 'c']
   */
  insertAt(index: number, value: T): ImmutableList<T> {
    const position = writePosition('ImmutableList.insertAt', index, this.size, 1);
    return this[VERSION](this.vector.replace(position, position, [value]));
  }

  /**
   * A version without the item at an index. Like `insertAt`, it is O(min(i, n − i) + log n) at position i.
   *
   * @throws A `RangeError` for an index outside the list.
   * @example
   * [...new ImmutableList('abc').deleteAt(-2)]; // => ['a', 'c']
   */
  deleteAt(index: number): ImmutableList<T> {
    const position = writePosition('ImmutableList.deleteAt', index, this.size);
    return this[VERSION](this.vector.replace(position, position + 1, []));
  }

  /** A version with one more item at the end. For several, use `concat`, or a builder's `pushAll`. O(log n). */
  push(value: T): ImmutableList<T> {
    return this[VERSION](this.vector.push(value));
  }

  /** A version without the last item, which `last` gives. An empty list gives itself. O(log n). */
  pop(): ImmutableList<T> {
    return this[VERSION](this.vector.pop());
  }

  /** A version with one more item at the start. O(log n). */
  unshift(value: T): ImmutableList<T> {
    return this[VERSION](this.vector.unshift(value));
  }

  /** A version without the first item, which `first` gives. An empty list gives itself. O(log n). */
  shift(): ImmutableList<T> {
    return this[VERSION](this.vector.slice(1, this.size));
  }

  /**
   * A version with the items from `start` up to, but without, `end`. Both are clamped, as in an array's `slice`.
   * It does not keep the items outside it alive. O(log n), however long it is.
   *
   * @example
   * [...new ImmutableList('sheaf').slice(1, -1)]; // => ['h', 'e', 'a']
   */
  slice(start = 0, end = Infinity): ImmutableList<T> {
    const { size } = this;
    const from = Math.max(fromStart('ImmutableList.slice', 'start', start, size), 0);
    const to = Math.min(fromStart('ImmutableList.slice', 'end', end, size), size);
    return this[VERSION](this.vector.slice(from, to));
  }

  /**
   * A version with the items of each source added at the end. O(m + log n) for m items, even those of another list.
   *
   * @example
   * [...new ImmutableList([1]).concat(new Set([2, 3]), [4])]; // => [1, 2, 3, 4]
   */
  concat(...sources: Iterable<T>[]): ImmutableList<T> {
    let { vector } = this;
    for (const items of ownSources(sources)) vector = vector.concat(asArray('ImmutableList.concat', items));
    return this[VERSION](vector);
  }

  /** An empty version. O(1). */
  clear(): ImmutableList<T> {
    return this[VERSION](this.vector.clear());
  }

  /** A mutable twin that starts with these items, for many edits in a row. O(1). */
  toBuilder(): ImmutableListBuilder<T> {
    return new ImmutableListBuilder(this, this.vector, ImmutableList.wrap<T>);
  }

  /** The indices, as in an array. O(n) in all. */
  keys(): IterableIterator<number> {
    return new VectorCursor(this.vector, KEYS);
  }

  /**
   * The items, in order or in reverse. O(log n) to start, and O(n) in all.
   *
   * @param options - `from` is the index of the first item to give. If it lies before the end that the loop
   *   starts at, all the items are given, and if it lies past the other end, none.
   * @example
   * const list = new ImmutableList('abcd');
   * [...list.values({ from: 2 })]; // => ['c', 'd']
   * [...list.values({ from: -2, reverse: true })]; // => ['c', 'b', 'a']
   */
  values(options: { readonly from?: number; readonly reverse?: boolean } = {}): IterableIterator<T> {
    assertOptions('ImmutableList.values', options, '{ from: 2 }');
    const { reverse, from = reverse ? -1 : 0 } = options;
    const index = fromStart('ImmutableList.values', 'from', from, this.size);
    return reverse
      ? new VectorCursor(this.vector, VALUES, Math.min(index, this.size - 1), -1)
      : new VectorCursor(this.vector, VALUES, Math.max(index, 0));
  }

  /** The `[index, item]` pairs, as in an array. O(n) in all. */
  entries(): IterableIterator<[number, T]> {
    return new VectorCursor(this.vector, ENTRIES);
  }

  /** The items, in order. O(n) in all. */
  [Symbol.iterator](): IterableIterator<T> {
    return new VectorCursor(this.vector, VALUES);
  }

  /** Calls `fn` with each item, its index and this list, in order. O(n). */
  forEach(fn: (item: T, index: number, list: this) => void, thisArg?: unknown): void {
    assertFunction('ImmutableList.forEach', fn);
    let index = 0;
    for (const item of this) fn.call(thisArg, item, index++, this);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return {
      type: 'ImmutableList',
      kind: 'list',
      ordered: true,
      blank: () => {
        const copy = Object.assign(newSibling(this), this);
        copy.vector = EMPTY_VECTOR;
        const fill = (items: unknown[]): void => {
          copy.vector = EMPTY_VECTOR.concat(items);
        };
        return { copy, fill };
      },
    };
  }

  /** @internal */
  private [VERSION](vector: Vector): ImmutableList<T> {
    return vector === this.vector ? this : ImmutableList.wrap(vector);
  }

  private static wrap<T>(vector: Vector): ImmutableList<T> {
    const list = new ImmutableList<T>();
    list.vector = vector;
    return list;
  }
}

/**
 * The mutable twin of an {@link ImmutableList}, which its `toBuilder` makes. Its ends are edited like an array's,
 * and between two builds it changes its own nodes in place. An edit that throws leaves it as it was.
 *
 * @example
 * const builder = new ImmutableList(['a']).toBuilder();
 * builder.push('b'); // => 2
 * const list = builder.build();
 * builder.shift(); // => 'a'
 * [...list]; // => ['a', 'b']
 */
class ImmutableListBuilder<T> extends ListBuilder<T, ImmutableList<T>> {}
