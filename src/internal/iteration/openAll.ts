import { closeQuietly } from './closing';
import { Reader } from './Reader';

/** Opens inputs to be read side by side. Each iterator may be read or closed again after its end, to no effect. */
export function openAll<T>(iterables: readonly Iterable<T>[]): Iterator<T>[] {
  const readers: Iterator<T>[] = [];
  try {
    for (const iterable of iterables) readers.push(new Reader(iterable));
  } catch (error) {
    closeQuietly(readers);
    throw error;
  }
  return readers;
}
