import { setOwn } from '../internal/objects/ownKeys';
import type { Path } from '../internal/paths/pathTypes';
import { isObjectLike } from '../internal/values/shapes';
import { type Place, placesOf } from './internal/placesOf';
import type { PickedPaths } from './internal/selectionTypes';

/**
 * Copies what lies at some paths of nested data, with the objects and arrays that lead there.
 *
 * The step `*` means every item of an array, or every own enumerable value of an object. A path that meets a primitive or
 * a missing key is skipped, and leaves nothing behind. Items keep their positions, so one from which nothing is picked
 * is `undefined`. The picked values are shared with the original. O(n) in the values that the paths reach.
 *
 * @param object - A plain object or an array.
 * @param paths - A list of paths, each spelt as for {@link get}.
 * @returns A new object or array, with keys in the order of `paths`. Literal paths give it a type.
 * @throws A `TypeError` for a path that goes on into any other object, such as a Map or an instance of a class, for one
 * that ends at an item of an array, and for a step into an array that is neither an index nor `*`.
 * @keywords deep pick, pick nested keys, select fields by path, projection, allowlist of paths
 * @example
 * const user = { id: 1, address: { city: 'Ely', street: 'Fen Road' }, pets: [{ name: 'Bo', age: 3 }] };
 * pickPaths(user, ['id', 'address.city']); // => { id: 1, address: { city: 'Ely' } }
 * pickPaths(user, ['pets.*.name', 'job.title']); // => { pets: [{ name: 'Bo' }] }
 */
export function pickPaths<T extends object, const P extends Path>(
  object: T,
  paths: Iterable<P> & object,
): PickedPaths<T, P>;
export function pickPaths(object: object, paths: Iterable<Path>): unknown {
  const places = placesOf('pickPaths', object, paths);

  const picked = new Map<Place | undefined, unknown>();
  for (const place of places) {
    const part = place.isEnd ? place.value : gather(place, picked);
    if (place.isEnd || part) picked.set(place, part);
  }
  return picked.get(places.at(-1)) ?? (Array.isArray(object) ? [] : {});
}

/** A new object or array of what was picked below a place, or `undefined` if every path there was absent. */
function gather({ value, children, hasWildcard }: Place, picked: Map<unknown, unknown>): object | undefined {
  const parts = Array.isArray(value) ? Array(hasWildcard ? value.length : 0) : {};
  // A `*` over an empty collection has met no missing key, so the collection stays.
  let isFound = hasWildcard && children.size === 0 && isObjectLike(value);
  for (const [key, child] of children) {
    if (!picked.has(child)) continue;
    setOwn(parts, key, picked.get(child));
    isFound = true;
  }
  if (!isFound) return undefined;
  // Spreading fills the holes.
  return Array.isArray(parts) ? [...parts] : parts;
}
