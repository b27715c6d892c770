import { ABSENT } from '../internal/paths/childAt';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path } from '../internal/paths/pathTypes';
import { descend } from './internal/descend';

/**
 * Tells whether a path leads to an own property, an item or a Map entry, even one that holds `undefined`.
 *
 * A string is always a path, so a key with a dot in it goes in an array: `has(files, ['a.js'])`. O(k) for k keys.
 *
 * @param object - Where the path starts. Nothing is found in `null` or a primitive.
 * @param path - The keys to follow, as for {@link get}.
 * @returns Whether every step of the path exists.
 * @keywords key exists, hasPath, hasOwn, contains key, nested property check
 * @example
 * has({ field: { crop: undefined } }, 'field.crop'); // => true
 * has({ field: {} }, 'field.toString'); // => false
 */
export function has(object: unknown, path: Path): boolean {
  return descend(object, pathKeys('has', path)) !== ABSENT;
}
