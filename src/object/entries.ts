import { assertObject } from '../internal/checks/assertObject';
import type { KeyText, PropertyValue } from './internal/propertyTypes';

/**
 * Lists an object's own enumerable string keys with their values, in the order of {@link keys}.
 *
 * It is `Object.entries` with typed keys, and {@link fromEntries} is its inverse. O(n).
 *
 * @param object - The object to read.
 * @returns The `[key, value]` pairs.
 * @example
 * entries({ oat: 4, rye: 2 }); // => [['oat', 4], ['rye', 2]]
 */
export function entries<T extends object>(object: T): [key: KeyText<T>, value: PropertyValue<T>][] {
  assertObject('entries', object);
  return Object.entries(object) as [KeyText<T>, PropertyValue<T>][];
}
