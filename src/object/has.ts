import { ABSENT, descend } from './internal/childAt';
import { pathKeys } from './internal/pathKeys';
import type { Path } from './internal/pathTypes';

/**
 * Tells whether a path leads to an own property, an item or a Map entry, even one that holds `undefined`.
 *
 * O(k) for k keys.
 *
 * @param object - Where the path starts. Nothing is found in `null` or a primitive.
 * @param path - The keys to follow, as for {@link get}.
 * @returns Whether every step of the path exists.
 * @example
 * has({ field: { crop: undefined } }, 'field.crop'); // => true
 * has({ field: {} }, 'field.toString'); // => false
 */
export function has(object: unknown, path: Path): boolean {
  return descend(object, pathKeys('has', path)) !== ABSENT;
}
