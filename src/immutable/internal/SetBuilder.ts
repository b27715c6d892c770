import { keysWhere, readItems } from '../../internal/containers/bulk';
import { Builder, type Version } from './Builder';
import { addAll, deleteAll } from './bulkEdits';
import type { HashTrie } from './HashTrie';

/** The edits of a set's builder. `Built` is the class of its versions, whose file imports this one. */
export abstract class SetBuilder<T, Built extends Version<T, T, T>> extends Builder<
  T,
  T,
  T,
  HashTrie,
  Built
> {
  /** Whether the builder holds this item or an equal one. O(log n). */
  has(item: T): boolean {
    return this.core.has(item);
  }

  /** Adds an item unless an equal one is there, and returns the builder. O(log n). */
  add(item: T): this {
    this.core = this.core.set(item);
    return this;
  }

  /** Adds each item in turn, and returns the builder. O(m log(n + m)) for m items. */
  addAll(items: Iterable<T>): this {
    const caller = 'ImmutableSetBuilder.addAll';
    const added = readItems(caller, items);
    this.adopt(addAll(caller, this.core, added));
    return this;
  }

  /** Removes an item, and tells whether it was there. O(log n). */
  delete(item: T): boolean {
    const before = this.core;
    this.core = before.delete(item);
    return this.core !== before;
  }

  /** Removes the items that pass a test, and tells how many they were. O(n + k log n) for k of them. */
  deleteWhere(test: (item: T) => unknown): number {
    const caller = 'ImmutableSetBuilder.deleteWhere';
    const passed = keysWhere(caller, this.entries(), test);
    const sizeBefore = this.size;
    this.adopt(deleteAll(caller, this.core, passed));
    return sizeBefore - this.size;
  }
}
