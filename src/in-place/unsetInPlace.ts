import { assertObject } from '../internal/checks/assertObject';
import { rangeError } from '../internal/errors/rangeError';
import { ABSENT, childAt } from '../internal/paths/childAt';
import { isContainer } from '../internal/paths/containers';
import { removeChild } from '../internal/paths/editChild';
import type { ParsedDocument } from '../internal/paths/ParsedDocument';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path } from '../internal/paths/pathTypes';
import { assertEditable } from './internal/assertEditable';
import { editMapContainer } from './internal/editMapContainer';

/**
 * Removes the property, item or Map entry at a path, changing the object itself. {@link removeIn} makes a copy instead.
 *
 * The later items of an array move up, so no hole is left. It follows own keys only, so no path reaches a prototype,
 * and a path that leads nowhere changes nothing. O(k) for k keys, plus the items that move.
 *
 * @param object - An object, an array, a Map or a mutable map container.
 * @param path - At least one key, as for {@link get}.
 * @returns The same object.
 * @keywords unset, delete nested key, remove by path, deep delete, del
 * @example
 * unsetInPlace({ auth: { user: 'a', token: 't' } }, 'auth.token'); // => { auth: { user: 'a' } }
 * unsetInPlace(['oat', 'rye', 'corn'], 1); // => ['oat', 'corn']
 */
export function unsetInPlace<T>(document: ParsedDocument<T>, path: Path): T;
export function unsetInPlace<T extends object>(object: T, path: Path): T;
export function unsetInPlace(object: unknown, path: Path): unknown {
  assertObject('unsetInPlace', object);
  const keys = pathKeys('unsetInPlace', path);
  if (keys.length === 0) throw rangeError('unsetInPlace', 'path must have at least one key', path);

  const parent = keys.slice(0, -1).reduce(childAt, object) as object;
  const key = keys.at(-1);
  if (childAt(parent, key) === ABSENT) return object;
  assertEditable('unsetInPlace', parent);
  if (isContainer(parent)) {
    editMapContainer('unsetInPlace', parent, 'removeIn', (map) => map.delete(key));
  } else {
    removeChild('unsetInPlace', parent, key);
  }
  return object;
}
