import { assertObject } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { ABSENT, childAt } from '../internal/paths/childAt';
import type { Editable, Edited } from '../internal/paths/ParsedDocument';
import { keysBelowRoot } from '../internal/paths/pathKeys';
import type { Path } from '../internal/paths/pathTypes';
import { accessorOf, classAccessorOf, isFront } from './internal/accessors';
import { removeKey } from './internal/editKey';
import { editEnd, trailOf } from './internal/editPath';

/**
 * Removes the property, item or Map entry at a path, changing the object itself. {@link removeIn} makes a copy instead.
 *
 * The later items of an array move up, so no hole is left. It follows a path as {@link setInPlace} does, and one that
 * leads nowhere changes nothing. O(k) for k keys, plus the items that move.
 *
 * @param object - An object, an array, a Map or a mutable map container.
 * @param path - At least one key, as for {@link get}.
 * @returns The same object.
 * @throws A `TypeError` for a path that ends at a getter or setter of a class, whose value no `delete` would remove.
 * @keywords unset, delete nested key, remove by path, deep delete, del
 * @example
 * unsetInPlace({ auth: { user: 'a', token: 't' } }, 'auth.token'); // => { auth: { user: 'a' } }
 * unsetInPlace(['oat', 'rye', 'corn'], 1); // => ['oat', 'corn']
 */
export function unsetInPlace<T>(object: Editable<T>, path: Path): Edited<T> {
  assertObject('unsetInPlace', object);
  const keys = keysBelowRoot('unsetInPlace', path);

  const trail = trailOf(object as object, keys);
  if (trail.length < keys.length) return object;
  const parent = trail[trail.length - 1];
  const key = keys.at(-1);
  if (classAccessorOf(parent, key) || (accessorOf(parent, key) && isFront(parent))) {
    throw typeError(
      'unsetInPlace',
      'a path must not end at an accessor',
      key,
      'use setInPlace with undefined',
    );
  }
  if (childAt(parent, key) !== ABSENT) {
    editEnd('unsetInPlace', trail, keys, () => removeKey('unsetInPlace', parent, key));
  }
  return object;
}
