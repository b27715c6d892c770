import { assertFunction, assertObject } from '../internal/checks/kinds';
import type { CurrentAt, Editable, Edited } from '../internal/paths/ParsedDocument';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { rewritePath } from './internal/rewritePath';

/**
 * Gives a copy of nested data in which the value at a path is computed from the one that was there.
 *
 * It copies, shares and makes missing objects as {@link setIn} does. O(n) in the size of the objects on the path.
 *
 * @param object - An object, an array, a Map or a container.
 * @param path - The keys to follow, as for {@link get}.
 * @param fn - Gets the current value, or `undefined` where there is none, and gives the new one.
 * @returns The copy.
 * @keywords update nested value, immutable update, modifyPath, change by path, increment, evolve, lens over
 * @example
 * updateIn({ stock: { oat: 4 } }, 'stock.rye', (sacks = 0) => sacks + 1); // => { stock: { oat: 4, rye: 1 } }
 */
export function updateIn<T, const P extends Path = Path>(
  object: Editable<T>,
  path: P,
  fn: NoInfer<(current: CurrentAt<T, P>) => ValueAt<T, P, never>>,
): Edited<T> {
  assertObject('updateIn', object);
  assertFunction('updateIn', fn);

  return rewritePath(
    'updateIn',
    object,
    pathKeys('updateIn', path),
    fn as (current: unknown) => unknown,
  ) as Edited<T>;
}
