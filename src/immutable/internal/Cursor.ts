/** What a cursor gives for each entry. The keys of a list are its indices. */
export type Part = typeof KEYS | typeof VALUES | typeof ENTRIES;
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** An iterator written by hand, for speed. Like the built-in ones, it inherits the engine's iterator helpers. */
export abstract class Cursor<T> implements IterableIterator<T> {
  static {
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  }

  abstract next(): IteratorResult<T>;

  declare [Symbol.iterator]: () => this;
}
