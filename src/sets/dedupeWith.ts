import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Collapses runs of neighbours that a function of your own finds equal. It does not remove every duplicate:
 * {@link uniqWith} does.
 *
 * Each item is compared with the first of the current run, so a slow drift does start a new run in the end. O(n).
 *
 * @param items - The items, with runs.
 * @param equal - Gets the last kept item, then the next item.
 * @returns The first item of each run.
 * @keywords collapse similar neighbours, drop small changes, dropRepeatsWith, slices.CompactFunc
 * @example
 * dedupeWith([20, 21, 22, 23, 20], (a, b) => Math.abs(a - b) < 2); // => [20, 22, 20]
 */
export function dedupeWith<T = any>(items: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('dedupeWith', items);
  assertFunction('dedupeWith', equal, 'equal');

  const kept: T[] = [];
  for (const item of items) {
    if (kept.length === 0 || !equal(kept[kept.length - 1] as T, item)) kept.push(item);
  }
  return kept;
}
