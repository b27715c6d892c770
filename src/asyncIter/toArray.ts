import type { AsyncSource } from '../internal/async/types';
import { assertNoOptions } from '../internal/checks/habits';
import { consume } from './internal/consume';

/**
 * Reads a source to its end, and collects the items.
 *
 * Put {@link asyncIter.take} before it if the source may be endless. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @returns The items, in a new array.
 * @keywords collect a stream, read all, Array.fromAsync
 * @example
 * async function* grains() {
 *   yield 'oat';
 *   yield 'rye';
 * }
 * await asyncIter.toArray(grains()); // => ['oat', 'rye']
 */
export function toArray<T = any>(source: AsyncSource<T>): Promise<T[]>;
export function toArray<T>(source: AsyncSource<T>, options?: unknown): Promise<T[]> {
  assertNoOptions('asyncIter.toArray', options);

  return consume('asyncIter.toArray', collectItems, source);
}

async function collectItems<T>(source: AsyncSource<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}
