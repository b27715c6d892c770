import { assertFunction } from '../../internal/checks/assertFunction';
import { readPosition, writePosition } from '../../internal/containers/positions';
import type { ImmutableList } from '../ImmutableList';
import { Builder } from './Builder';
import type { Vector } from './Vector';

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
export class ImmutableListBuilder<T> extends Builder<number, T, T, Vector, ImmutableList<T>> {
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
    index = writePosition('ImmutableListBuilder.update', index, this.size);
    return this.set(index, fn(this.core.get(index) as T, index));
  }

  /** Adds an item at the end, and gives the new size. O(log n). */
  push(value: T): number {
    return (this.core = this.core.push(value)).size;
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    const item = this.last();
    this.core = this.core.pop();
    return item;
  }

  /** Adds an item at the start, and gives the new size. O(log n). */
  unshift(value: T): number {
    return (this.core = this.core.unshift(value)).size;
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(log n). */
  shift(): T | undefined {
    const item = this.first();
    this.core = this.core.slice(1, this.size);
    return item;
  }
}
