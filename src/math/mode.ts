import { assertIterable } from '../internal/checks/collections';
import { assertNoKey } from '../internal/checks/habits';

/**
 * Finds the item that occurs most often.
 *
 * Items may be of every type, and `NaN` and `null` count like the rest. The one seen first wins a tie. For all the
 * counts, use {@link maps.frequencies}. O(n).
 *
 * @param items - The items to count. Objects are distinct by identity.
 * @returns The commonest item, or `undefined` for no items.
 * @keywords most common, most frequent, commonest, most_common
 * @example
 * mode(['rye', 'oat', 'oat', 'rye', 'corn']); // => 'rye'
 */
export function mode<T = any>(items: Iterable<T>): T | undefined;
export function mode<T>(items: Iterable<T>, second?: unknown): T | undefined {
  assertIterable('mode', items);
  assertNoKey('mode', second, 'map the items first');

  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let commonest: T | undefined;
  let most = 0;
  for (const [item, count] of counts) {
    if (count > most) {
      commonest = item;
      most = count;
    }
  }
  return commonest;
}
