import { setOwn } from '../internal/objects/setOwn';
import type { Keyed } from '../internal/objects/Keyed';
import { assertObject } from '../internal/checks/assertObject';
import type { KeyText, PropertyValue } from './internal/propertyTypes';

/**
 * Swaps an object's keys with its values.
 *
 * Where values repeat, the last key wins. Numbers become strings on both sides; {@link maps.invert} keeps their type. O(n).
 *
 * @param object - An object whose values are strings, numbers or symbols.
 * @returns A plain object from each value to its key.
 * @example
 * invert({ ok: 200, found: 302, moved: 302 }); // => { 200: 'ok', 302: 'moved' }
 */
export function invert<T extends object & { readonly [K in keyof T]: PropertyKey }>(
  object: T,
): Keyed<PropertyValue<T> & PropertyKey, KeyText<T>>;
export function invert(object: Record<string, PropertyKey>): object {
  assertObject('invert', object);
  const inverted = {};
  for (const key of Object.keys(object)) setOwn(inverted, object[key], key);
  return inverted;
}
