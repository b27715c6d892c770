import { asArray } from '../internal/iteration/asArray';
import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { KeyNumbers } from './internal/KeyNumbers';
import { keysOf } from './internal/keysOf';

/**
 * Matches two versions of a list by key, and tells what came, what went and what stayed.
 *
 * It does not look inside the items: compare the halves of a kept pair to find edits. Where one version has a key
 * several times, its first item counts and the others are left out. O(n + m).
 *
 * @param before - The old version.
 * @param after - The new version.
 * @param getKey - Gives an item's identity, from the item and its index in its own version.
 * @returns `added` in the order of `after`; `removed`, and `kept` as `[before, after]` pairs, in that of `before`.
 * @example
 * diffBy(['rye@1', 'oat@1'], ['oat@2', 'corn@1'], (name) => name.split('@')[0]);
 * // => { added: ['corn@1'], removed: ['rye@1'], kept: [['oat@1', 'oat@2']] }
 */
export function diffBy<T, U = T>(
  before: Iterable<T>,
  after: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): { added: U[]; removed: T[]; kept: [before: T, after: U][] } {
  assertIterable('diffBy', before, 'before');
  assertFunction('diffBy', getKey, 'getKey');
  const newItems = asArray('diffBy', after);
  const newKeys = keysOf(newItems, getKey);
  // For each key: its first position in `after`, counted from 1; 0 if it has none; -1 once `before` has had it.
  const positions = new KeyNumbers(newKeys.length);
  for (let position = newKeys.length; position > 0; position--)
    positions.set(newKeys[position - 1], position);

  const removed: T[] = [];
  const kept: [T, U][] = [];
  let index = 0;
  for (const item of before) {
    const key = getKey(item, index++);
    const position = positions.get(key);
    if (position === 0) removed.push(item);
    if (position > 0) kept.push([item, newItems[position - 1]]);
    positions.set(key, -1);
  }
  const added = [...newItems].filter((_, at) => positions.get(newKeys[at]) === at + 1);
  return { added, removed, kept };
}
