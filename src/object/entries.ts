import { assertRecord } from '../internal/objects/assertRecord';
import type { KeyText, PropertyValue } from './internal/propertyTypes';

/**
 * Lists an object's own enumerable string keys with their values: `Object.entries`, with typed keys.
 *
 * They come in the order of {@link keys}, and {@link fromEntries} is the inverse. O(n).
 *
 * @param object - The object to read.
 * @returns The `[key, value]` pairs.
 * @keywords toPairs, items, key value pairs, object to array, forEachObj, maps.All
 * @example
 * entries({ oat: 4, rye: 2 }); // => [['oat', 4], ['rye', 2]]
 */
export function entries<T extends object>(object: T): [key: KeyText<T>, value: PropertyValue<T>][] {
  assertRecord('entries', object, '[...map]');
  return Object.entries(object) as [KeyText<T>, PropertyValue<T>][];
}
