import { assertTest } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import type { KeyText, PropertyCallback } from './internal/propertyTypes';

/**
 * Finds the key of the first property that passes a test.
 *
 * It goes in the order of {@link keys}. No value is read after the match. O(n).
 *
 * @param object - The object to search.
 * @param test - Gets `(value, key)`. A truthy result ends the search.
 * @returns The key, or `undefined` when nothing passes.
 * @keywords key by value, search object, reverse lookup, which property, findLastKey
 * @example
 * findKey({ oat: 4, rye: 0, corn: 0 }, (rows) => rows === 0); // => 'rye'
 */
export function findKey<T extends object>(
  object: T,
  test: PropertyCallback<T, unknown>,
): KeyText<T> | undefined {
  assertRecord('findKey', object, 'maps.findKey');
  assertTest('findKey', test);

  return (Object.keys(object) as KeyText<T>[]).find((key) => test(object[key as never], key));
}
