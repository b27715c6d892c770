import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { isMapLike } from '../internal/values/shapes';
import { editedCopy } from './internal/editedCopy';
import { isNested } from './internal/isNested';
import type { Pruned } from './internal/nestedTypes';

/**
 * Copies nested data without the properties that pass a test, at any depth: `omitByDeep(body, isNil)` cleans a payload.
 *
 * The innermost go first, so the test sees an object as it is after its own properties were dropped. An array's items
 * are not tested, and it keeps its length. It goes through plain objects and arrays, and shares any other value, and
 * whatever is under a symbol key. Cycles and shared references keep their shape. O(n).
 *
 * @param value - The data.
 * @param test - Gets `(value, key)`, and says whether to drop the property.
 * @returns A copy, in whose type every property is optional.
 * @keywords remove nulls at any depth, remove undefined recursively, clean a payload, deep compact, prune empty objects, strip keys
 * @example
 * omitByDeep({ id: 1, note: null, rows: [{ kg: null }, null] }, isNil); // => { id: 1, rows: [{}, null] }
 * omitByDeep({ a: { b: {} }, c: 'oat' }, (value) => isEqual(value, {})); // => { c: 'oat' }
 */
export function omitByDeep<T, Dropped = never>(
  value: T,
  test: ((value: unknown, key: string) => value is Dropped) | ((value: unknown, key: string) => unknown),
): Pruned<T, Dropped> {
  if (isMapLike(value)) throw typeError('omitByDeep', 'value must not be a Map', value, 'use maps.reject');
  assertFunction('omitByDeep', test, 'test');
  if (!isNested(value)) return value as Pruned<T, Dropped>;

  return editedCopy(value, (parent, key) => {
    if (typeof key === 'string' && test(parent[key], key)) delete parent[key];
  }) as Pruned<T, Dropped>;
}
