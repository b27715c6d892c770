import { Reader } from './Reader';

/**
 * Opens an input to be read beside a loop. The iterator may be closed again after its end, to no effect.
 * @snippet as items[Symbol.iterator]()
 */
export function openOne<T>(items: Iterable<T>): Iterator<T> {
  return new Reader(items);
}
