import { assertObject } from '../internal/checks/assertObject';
import { ABSENT, descend } from './internal/childAt';
import { pathKeys } from './internal/pathKeys';
import type { Path } from './internal/pathTypes';
import { rewritePath, shallowCopy } from './internal/rewritePath';

/**
 * Gives a copy of nested data without the property, item or Map entry at a path.
 *
 * The later items of an array move up, so no hole is left. It copies and shares as {@link setIn} does, and a path that
 * leads nowhere gives a shallow copy. O(n) in the size of the objects on the path.
 *
 * @param object - An object, an array or a Map.
 * @param path - At least one key, as for {@link get}.
 * @returns The copy. It keeps the type of `object`, so remove only what that type can do without.
 * @example
 * removeIn({ crops: ['oat', 'rye', 'corn'] }, 'crops[1]'); // => { crops: ['oat', 'corn'] }
 */
export function removeIn<T extends object>(object: T, path: Path): T {
  assertObject('removeIn', object);
  const keys = pathKeys('removeIn', path);
  if (keys.length === 0) throw new RangeError('removeIn: path must have at least one key, got []');
  if (descend(object, keys) === ABSENT) return shallowCopy('removeIn', object) as T;
  return rewritePath('removeIn', object, keys, () => ABSENT) as T;
}
