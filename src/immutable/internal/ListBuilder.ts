import { assertFunction } from '../../internal/checks/kinds';
import { readItems } from '../../internal/containers/bulk';
import { readPosition, writePosition } from '../../internal/containers/positions';
import { Builder, type Version } from './Builder';
import type { Vector } from './Vector';

/** The edits of a list's builder. `Built` is the class of its versions, whose file imports this one. */
export abstract class ListBuilder<T, Built extends Version<number, T, T>> extends Builder<
  number,
  T,
  T,
  Vector,
  Built
> {
  /** The item at an index, or `undefined` outside the list. O(log n). */
  at(index: number): T | undefined {
    const position = readPosition('ImmutableListBuilder.at', index, this.core.size);
    return position < 0 ? undefined : (this.core.get(position) as T);
  }

  /** The item that `shift` would remove, or `undefined` when empty. O(log n). */
  first(): T | undefined {
    return this.at(0);
  }

  /** The item that `pop` would remove, or `undefined` when empty. O(log n). */
  last(): T | undefined {
    return this.at(-1);
  }

  /** Replaces an item, and returns the builder. An index outside the list throws a `RangeError`. O(log n). */
  set(index: number, value: T): this {
    this.core = this.core.set(writePosition('ImmutableListBuilder.set', index, this.size), value);
    return this;
  }

  /** As `set`, with the value that `fn` makes of the item and its index, counted from the start. O(log n). */
  update(index: number, fn: (item: T, index: number) => T): this {
    assertFunction('ImmutableListBuilder.update', fn);
    const position = writePosition('ImmutableListBuilder.update', index, this.size);
    return this.set(position, fn(this.core.get(position) as T, position));
  }

  /** Adds one item at the end, and gives the new size. For several, use `pushAll`. O(log n). */
  push(value: T): number {
    this.core = this.core.push(value);
    return this.size;
  }

  /** Adds all of these items at the end, and gives the new size. O(m + log n) for m items. */
  pushAll(items: Iterable<T>): number {
    const added = readItems('ImmutableListBuilder.pushAll', items);
    this.core = this.core.concat(added);
    return this.size;
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    const item = this.last();
    this.core = this.core.pop();
    return item;
  }

  /** Adds an item at the start, and gives the new size. O(log n). */
  unshift(value: T): number {
    this.core = this.core.unshift(value);
    return this.size;
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(log n). */
  shift(): T | undefined {
    const item = this.first();
    this.core = this.core.slice(1, this.size);
    return item;
  }
}
