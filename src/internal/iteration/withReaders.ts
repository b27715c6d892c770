import { closeAll } from './closeAll';
import { closeQuietly } from './closeQuietly';
import { openAll } from './openAll';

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
