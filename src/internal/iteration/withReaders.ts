import { closeAll } from './closeAll';
import { Reader } from './Reader';

/** Opens all the inputs, yields what `body` makes of them, and closes those still open however that ends. */
export function* withReaders<T, R>(
  iterables: readonly Iterable<T>[],
  body: (readers: readonly Reader<T>[]) => Iterable<R>,
): Generator<R, void> {
  const readers: Reader<T>[] = [];
  let failing = false;
  try {
    for (const iterable of iterables) readers.push(new Reader(iterable));
    yield* body(readers);
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    closeAll(readers, failing);
  }
}
