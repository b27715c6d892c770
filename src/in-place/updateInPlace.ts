import { assertFunction, assertObject } from '../internal/checks/kinds';
import type { CurrentAt, Editable } from '../internal/paths/ParsedDocument';
import { keysBelowRoot } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { readKey } from './internal/editKey';
import { writeAtPath } from './internal/editPath';

/**
 * Computes the value at a path from the one that is there, changing the object itself. {@link updateIn} makes a copy
 * instead.
 *
 * It goes through accessors and makes missing objects as {@link setInPlace} does. If `fn` throws, nothing has changed.
 * O(k) for k keys.
 *
 * @param object - An object, an array, a Map or a mutable map container.
 * @param path - At least one key, as for {@link get}.
 * @param fn - Gets the current value, or `undefined` where there is none, and gives the new one.
 * @returns The same object.
 * @keywords update, update nested value by mutation, increment a counter by path, modify by path
 * @example
 * const farm = { stock: { oat: 4 } };
 * updateInPlace(farm, 'stock.rye', (sacks = 0) => sacks + 1);
 * farm; // => { stock: { oat: 4, rye: 1 } }
 */
export function updateInPlace<T, const P extends Path = Path>(
  object: Editable<T>,
  path: P,
  fn: NoInfer<(current: CurrentAt<T, P>) => ValueAt<T, P, never>>,
): T {
  assertObject('updateInPlace', object);
  assertFunction('updateInPlace', fn);
  const keys = keysBelowRoot('updateInPlace', path);

  const current = keys.reduce(readKey, object) as CurrentAt<T, P>;
  writeAtPath('updateInPlace', object as object, keys, fn(current));
  return object;
}
