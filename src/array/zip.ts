import { assertIterable } from '../internal/checks/assertIterable';
import { withReaders } from '../internal/iteration/withReaders';
import { zipRows } from '../internal/iteration/zipRows';

/**
 * Lines up several inputs by position: the first items together, then the second items, and so on.
 *
 * It stops with the shortest input and closes the others, so all but one may be endless. O(n).
 *
 * @param iterables - The columns of the result.
 * @returns One tuple per position, and `[]` for no inputs.
 * @example
 * zip(['a', 'b', 'c'], [1, 2]); // => [['a', 1], ['b', 2]]
 * zip('xy', new Set([1, 2]), [true, false]); // => [['x', 1, true], ['y', 2, false]]
 */
export function zip<T extends unknown[]>(...iterables: { readonly [K in keyof T]: Iterable<T[K]> }): T[];
export function zip(...iterables: readonly Iterable<unknown>[]): unknown[][] {
  const [a, b] = iterables;
  if (iterables.length === 2 && Array.isArray(a) && Array.isArray(b)) return zipTwoArrays(a, b);
  for (const iterable of iterables) assertIterable('zip', iterable, 'each input');
  return [...withReaders(iterables, zipRows)];
}

function zipTwoArrays(a: readonly unknown[], b: readonly unknown[]): unknown[][] {
  const pairs = Array<unknown[]>(Math.min(a.length, b.length));
  for (let index = 0; index < pairs.length; index++) pairs[index] = [a[index], b[index]];
  return pairs;
}
