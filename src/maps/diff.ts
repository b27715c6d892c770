import { assertFunction } from '../internal/checks/kinds';
import { lookUpOr } from '../internal/containers/lookUpOr';
import { sameValueZero } from '../internal/values/sameValueZero';
import { ABSENT } from './internal/absent';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells what was added, removed and changed between two versions of a map.
 *
 * A change of order alone is no change. O(n + m) lookups.
 *
 * @param before - The old version.
 * @param after - The new version.
 * @param equal - Tells whether a key's old and new values match. By default they must be the same value, and `NaN`
 * matches `NaN`.
 * @returns Three Maps. `added` is in the order of `after`. `removed` and `changed`, which holds `[before, after]`
 * pairs, are in the order of `before`.
 * @keywords compare two Maps, what changed, added removed changed, changeset
 * @example
 * maps.diff(new Map([['a', 1], ['b', 2]]), new Map([['b', 3], ['c', 4]]));
 * // => { added: new Map([['c', 4]]), removed: new Map([['a', 1]]), changed: new Map([['b', [2, 3]]]) }
 */
export function diff<K = any, A = any, B = any>(
  before: MapLike<K, A>,
  after: MapLike<K, B>,
  equal: (before: A, after: B) => unknown = sameValueZero,
): { added: Map<K, B>; removed: Map<K, A>; changed: Map<K, [before: A, after: B]> } {
  assertMap('maps.diff', before, 'before');
  assertMap('maps.diff', after, 'after');
  assertFunction('maps.diff', equal, 'equal');

  const added = new Map<K, B>();
  const removed = new Map<K, A>();
  const changed = new Map<K, [A, B]>();
  for (const [key, value] of before) {
    const current = lookUpOr(after, key, ABSENT);
    if (current === ABSENT) removed.set(key, value);
    else if (!equal(value, current)) changed.set(key, [value, current]);
  }
  // An entry of `before` may have expired since it was found changed.
  for (const [key, value] of after) if (!before.has(key) && !changed.has(key)) added.set(key, value);
  return { added, removed, changed };
}
