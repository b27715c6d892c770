import { closeAll } from './closeAll';
import { closeQuietly } from './closeQuietly';
import { Reader } from './Reader';

/** Opens all the inputs, yields what `body` makes of them, and closes those still open however that ends. */
export function* withReaders<T, R>(
  iterables: readonly Iterable<T>[],
  body: (readers: readonly Reader<T>[]) => Iterable<R>,
): Generator<R, void> {
  const readers: Reader<T>[] = [];
  try {
    for (const iterable of iterables) readers.push(new Reader(iterable));
    yield* body(readers);
  } catch (error) {
    closeQuietly(readers);
    throw error;
  } finally {
    closeAll(readers);
  }
}
