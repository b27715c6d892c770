import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { isMapLike } from '../internal/values/shapes';
import { editedCopy } from './internal/editedCopy';
import { isNested } from './internal/isNested';
import type { LeafOf, WithLeaves } from './internal/nestedTypes';

/**
 * Copies nested data with each leaf replaced, such as to trim every string or to write every Date as text.
 *
 * A leaf is whatever is not a plain object or an array, so a Date or a Map within the data is passed whole. Leaves are
 * visited in the order of the document, and a result is not looked into. What is under a symbol key is shared. Cycles
 * and shared references keep their shape, so the leaves of an object that occurs twice are visited once. O(n).
 *
 * @param value - The data.
 * @param fn - Gets `(leaf, key)`. The key is a number in an array, and `undefined` if `value` itself is a leaf.
 * @returns Data of the same shape.
 * @keywords map nested values, transform leaves recursively, deep map, trim all strings, walk an object
 * @example
 * mapValuesDeep({ kg: 2, bins: [{ kg: 3 }, 4] }, (kg) => kg * 1000); // => { kg: 2000, bins: [{ kg: 3000 }, 4000] }
 * mapValuesDeep({ user: { pin: 12, age: 40 } }, (leaf, key) => (key === 'pin' ? 0 : leaf)); // => { user: { pin: 0, age: 40 } }
 */
export function mapValuesDeep<T, R>(
  value: T,
  fn: (leaf: LeafOf<T>, key: string | number | undefined) => R,
): WithLeaves<T, R> {
  if (isMapLike(value))
    throw typeError('mapValuesDeep', 'value must not be a Map', value, 'use maps.mapValues');
  assertFunction('mapValuesDeep', fn);
  if (!isNested(value)) return fn(value as LeafOf<T>, undefined) as WithLeaves<T, R>;

  return editedCopy(value, (parent, key) => {
    if (!isNested(parent[key])) parent[key] = fn(parent[key] as LeafOf<T>, key);
  }) as WithLeaves<T, R>;
}
