import { assertObject } from '../internal/checks/kinds';
import type { Editable, Edited } from '../internal/paths/ParsedDocument';
import { keysBelowRoot } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { writeAtPath } from './internal/editPath';

/**
 * Writes a value at a path, changing the object itself. {@link setIn} makes a copy instead.
 *
 * Where the path meets nothing, a primitive or a function, it makes an array if the next key is a number and a plain
 * object otherwise. A call that is refused has changed nothing. O(k) for k keys.
 *
 * It goes through own keys and through the getters and setters of a value's class, but through nothing else that is
 * inherited, so no path reaches a prototype. Where a getter gives a new object each time, the edited one is passed to
 * the setter. A getter with no setter at the end of the path is not called, and is hidden by an own property.
 *
 * @param object - An object, an array, a Map or a mutable map container.
 * @param path - At least one key, as for {@link get}.
 * @param value - The value to put there. For a literal path its type is checked.
 * @returns The same object.
 * @throws A `RangeError` for an index that would leave a hole in an array. A `TypeError` where the edit would be lost,
 * because a getter gives a new object each time and has no setter.
 * @keywords set, set nested value, deep set, assign by path, mutate
 * @example
 * setInPlace({ field: { crop: 'oat' } }, 'field.rows[0]', 4); // => { field: { crop: 'oat', rows: [4] } }
 * Object.keys(setInPlace({}, 'constructor.prototype.x', 1)); // => ['constructor']
 * setInPlace(new URL('https://example.com/oat'), 'pathname', '/rye').href; // => 'https://example.com/rye'
 */
export function setInPlace<T, const P extends Path = Path>(
  object: Editable<T>,
  path: P,
  value: NoInfer<ValueAt<T, P, never>>,
): Edited<T> {
  assertObject('setInPlace', object);

  writeAtPath('setInPlace', object as object, keysBelowRoot('setInPlace', path), value);
  return object;
}
