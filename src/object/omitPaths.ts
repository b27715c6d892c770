import { ownKeys, setOwn } from '../internal/objects/ownKeys';
import type { Path } from '../internal/paths/pathTypes';
import { type Place, placesOf } from './internal/placesOf';
import type { OmittedPaths } from './internal/selectionTypes';

/**
 * Copies nested data without the properties at some paths.
 *
 * The step `*` means every item of an array, or every own enumerable value of an object. A path that meets a primitive or
 * a missing key has nothing to remove. One that cannot be followed is refused, so that no secret stays in silence. Only
 * the objects and arrays that lead to a removed property are copied, and all else is shared with the original. O(n) in
 * the values that the paths reach, plus the size of the copies.
 *
 * @param object - A plain object or an array.
 * @param paths - A list of paths, each spelt as for {@link get}. A key with a dot in it needs quotes or an array.
 * @returns A new object or array. Literal paths give it a type.
 * @throws A `TypeError` for a path that goes on into any other object, such as a Map or an instance of a class, for one
 * that ends at an item of an array, and for a step into an array that is neither an index nor `*`.
 * @keywords deep omit, omit nested keys, strip secrets, redact fields, remove by paths, denylist of paths
 * @example
 * const team = { key: 'k', members: [{ name: 'Ann', token: 't' }] };
 * omitPaths(team, ['key', 'members.*.token']); // => { members: [{ name: 'Ann' }] }
 * omitPaths(team, ['members.token']); // => throws TypeError
 */
export function omitPaths<T extends object, const P extends Path>(
  object: T,
  paths: Iterable<P> & object,
): OmittedPaths<T, P>;
export function omitPaths(object: object, paths: Iterable<Path>): unknown {
  const places = placesOf('omitPaths', object, paths);

  const copies = new Map<Place | undefined, object>();
  for (const place of places) {
    const { children } = place;
    const isChanged = [...children.values()].some((child) => child.isEnd || copies.has(child));
    if (!isChanged && place !== places.at(-1)) continue;

    const value = place.value as Record<PropertyKey, unknown>;
    const copy = Array.isArray(value) ? [] : {};
    for (const key of Array.isArray(value) ? value.keys() : ownKeys(value)) {
      const child = children.get(key);
      if (!child?.isEnd) setOwn(copy, key, copies.get(child) ?? value[key]);
    }
    copies.set(place, copy);
  }
  return copies.get(places.at(-1));
}
