import type { ImmutableSet } from '../ImmutableSet';
import { Builder } from './Builder';
import type { HashTrie } from './HashTrie';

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
export class ImmutableSetBuilder<T> extends Builder<T, T, T, HashTrie, ImmutableSet<T>> {
  /** Whether the builder holds this item or an equal one. O(log n). */
  has(item: T): boolean {
    return this.core.has(item);
  }

  /** Adds an item unless an equal one is there, and returns the builder. O(log n). */
  add(item: T): this {
    this.core = this.core.set(item);
    return this;
  }

  /** Removes an item, and tells whether it was there. O(log n). */
  delete(item: T): boolean {
    const { core } = this;
    return (this.core = core.delete(item)) !== core;
  }
}
