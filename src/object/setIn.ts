import { assertObject } from '../internal/checks/kinds';
import type { Editable, Edited } from '../internal/paths/ParsedDocument';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { rewritePath } from './internal/rewritePath';

/**
 * Gives a copy of nested data with a new value at a path. What is off the path is shared with the original.
 *
 * Where the path meets nothing, or a primitive, it makes an array if the next key is a number and a plain object
 * otherwise. Every key is written as an own property, so no path can change a prototype.
 *
 * An array can be written at an item or just after the last, and anywhere else throws a `RangeError`. An instance of a
 * class keeps its prototype. A map or list container gives one of its own kind, and a sorted list puts the item where
 * it belongs. A path into a set, a Date or the like throws a `TypeError`. O(n) in the size of the objects on the path.
 *
 * @param object - An object, an array, a Map or a container.
 * @param path - The keys to follow, as for {@link get}.
 * @param value - The value to put there. For a literal path its type is checked.
 * @returns The copy, or `value` itself for a path of no keys.
 * @keywords set nested value, immutable set, assocPath, setPath, deep set, addProp, assoc, lensPath
 * @example
 * setIn({ field: { crop: 'oat', rows: 4 } }, 'field.rows', 5); // => { field: { crop: 'oat', rows: 5 } }
 * setIn({}, 'fields[0].crop', 'rye'); // => { fields: [{ crop: 'rye' }] }
 */
export function setIn<T, const P extends Path = Path>(
  object: Editable<T>,
  path: P,
  value: NoInfer<ValueAt<T, P, never>>,
): Edited<T> {
  assertObject('setIn', object);

  return rewritePath('setIn', object, pathKeys('setIn', path), () => value) as Edited<T>;
}
