import { closeQuietly } from './closeQuietly';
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
