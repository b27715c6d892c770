import { assertKey } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import type { Keyed } from '../internal/objects/Keyed';
import { setOwn } from '../internal/objects/ownKeys';
import type { KeyText, PropertyValue } from './internal/propertyTypes';

/**
 * Swaps an object's keys with its values.
 *
 * Where values repeat, the last key wins. Numbers become strings on both sides; {@link maps.invert} keeps their type. O(n).
 *
 * @param object - An object whose values are strings, numbers or symbols.
 * @returns A plain object from each value to its key.
 * @keywords swap keys and values, flip object, reverse lookup, invertObj
 * @example
 * invert({ ok: 200, found: 302, moved: 302 }); // => { 200: 'ok', 302: 'moved' }
 */
export function invert<T extends object & { readonly [K in keyof T]: PropertyKey }>(
  object: T,
): Keyed<PropertyValue<T> & PropertyKey, KeyText<T>>;
export function invert(object: Record<string, PropertyKey>): object {
  assertRecord('invert', object, 'maps.invert');

  const inverted = {};
  for (const key of Object.keys(object)) {
    const value = object[key] as PropertyKey;
    assertKey('invert', value, 'use maps.invert');
    setOwn(inverted, value, key);
  }
  return inverted;
}
