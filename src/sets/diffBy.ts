import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { firstByKey } from './internal/firstByKey';
import type { SharedKey } from './internal/SharedKey';

/**
 * Matches two versions of a list by key, and tells what came, what went and what stayed. It is not short
 * for {@link differenceBy}, which gives only the items that the second list lacks.
 *
 * It does not look inside the items: compare the halves of a kept pair to find edits. Where one version has a key
 * several times, its first item counts and the others are left out. For a Date, or a key of several fields, use
 * {@link compositeKey}. O(n + m).
 *
 * @param before - The old version.
 * @param after - The new version.
 * @param getKey - Gives an item's identity, from the item and its index in its own version, or names the
 * property that holds it.
 * @returns `added` in the order of `after`; `removed`, and `kept` as `[before, after]` pairs, in that of `before`.
 * @keywords compare two lists, added and removed, reconcile, sync records, what changed, changeset
 * @example
 * diffBy(['rye@1', 'oat@1'], ['oat@2', 'corn@1'], (name) => name.split('@')[0]);
 * // => { added: ['corn@1'], removed: ['rye@1'], kept: [['oat@1', 'oat@2']] }
 * diffBy([{ id: 1 }], [{ id: 1 }, { id: 2 }], 'id').added; // => [{ id: 2 }]
 */
export function diffBy<T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  before: Iterable<T>,
  after: Iterable<U>,
  getKey: SharedKey<T, U, P>,
): { added: U[]; removed: T[]; kept: [before: T, after: U][] } {
  assertIterable('diffBy', before, 'before');
  assertIterable('diffBy', after, 'after');
  if (typeof getKey !== 'function') return diffBy(before, after, readerOf('diffBy', getKey));

  const unmatched = firstByKey(after, getKey);
  const removed: T[] = [];
  const kept: [T, U][] = [];
  for (const [key, item] of firstByKey(before, getKey)) {
    if (unmatched.has(key)) kept.push([item, unmatched.get(key) as U]);
    else removed.push(item);
    unmatched.delete(key);
  }
  return { added: [...unmatched.values()], removed, kept };
}
