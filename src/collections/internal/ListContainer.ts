import { MappedIterator } from '../../internal/containers/MappedIterator';
import { MutableContainer } from './MutableContainer';

/** The part of an array's protocol that follows from `values`. */
export abstract class ListContainer<T> extends MutableContainer<T, number, T> {
  abstract values(): IterableIterator<T>;

  /** Counts the steps of `values()` from 0, as an array's `keys` does. O(1) a step more than `values()`. */
  keys(): IterableIterator<number> {
    return new MappedIterator(this.entries(), ([index]) => index);
  }

  /** The steps of `values()` as `[index, value]` pairs. O(1) a step more than `values()`. */
  entries(): IterableIterator<[number, T]> {
    return new MappedIterator(this.values(), (value, index): [number, T] => [index, value]);
  }

  /** The same as `values()`. O(n) in all. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }
}
