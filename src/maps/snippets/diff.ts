import { sameValueZero } from '../../internal/values/sameValueZero';

/**
 * Tells what was added, removed and changed between two versions of a Map. A change of order alone is no change.
 *
 * @param equal - Tells whether a key's old and new values match. By default they must be the same value, and `NaN`
 * matches `NaN`.
 * @example
 * diff(new Map([['a', 1], ['b', 2]]), new Map([['b', 3], ['c', 4]]));
 * // => { added: new Map([['c', 4]]), removed: new Map([['a', 1]]), changed: new Map([['b', [2, 3]]]) }
 */
export function diff<K, A, B>(
  before: ReadonlyMap<K, A>,
  after: ReadonlyMap<K, B>,
  equal: (before: A, after: B) => unknown = sameValueZero,
): { added: Map<K, B>; removed: Map<K, A>; changed: Map<K, [before: A, after: B]> } {
  const added = new Map([...after].filter(([key]) => !before.has(key)));
  const removed = new Map<K, A>();
  const changed = new Map<K, [A, B]>();
  for (const [key, value] of before) {
    const current = after.get(key) as B;
    if (!after.has(key)) removed.set(key, value);
    else if (!equal(value, current)) changed.set(key, [value, current]);
  }
  return { added, removed, changed };
}
