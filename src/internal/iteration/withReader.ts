import { closeAll, closeQuietly } from './closing';
import { openAll } from './openAll';
import { Reader } from './Reader';

/** Opens an input to be read beside a loop, gives what `body` makes of it, and closes it however that ends. */
export function withReader<T, R>(items: Iterable<T>, body: (reader: Iterator<T>) => R): R {
  const reader = new Reader(items);
  try {
    return body(reader);
  } catch (error) {
    closeQuietly([reader]);
    throw error;
  } finally {
    reader.return();
  }
}

/** Opens all the inputs, yields what `body` makes of them, and closes those still open however that ends. */
export function* withReaders<T, R>(
  iterables: readonly Iterable<T>[],
  body: (readers: readonly Iterator<T>[]) => Iterable<R>,
): Generator<R, void> {
  const readers = openAll(iterables);
  try {
    yield* body(readers);
  } catch (error) {
    closeQuietly(readers);
    throw error;
  } finally {
    closeAll(readers);
  }
}
