import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';

/**
 * Reads a source to its end, and collects the items.
 *
 * Put {@link asyncIter.take} before it if the source may be endless. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @returns The items, in a new array.
 * @example
 * async function* grains() {
 *   yield 'oat';
 *   yield 'rye';
 * }
 * await asyncIter.toArray(grains()); // => ['oat', 'rye']
 */
export function toArray<T>(source: AsyncSource<T>): Promise<T[]> {
  const items = readSource('asyncIter.toArray', source);
  return (async () => {
    const array: T[] = [];
    for await (const item of items) array.push(item);
    return array;
  })();
}
