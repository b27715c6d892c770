import { assertObject } from '../internal/checks/kinds';
import { ABSENT } from '../internal/paths/childAt';
import { isContainer } from '../internal/paths/containers';
import { removeChild } from '../internal/paths/editChild';
import type { Editable, Edited } from '../internal/paths/ParsedDocument';
import { keysBelowRoot } from '../internal/paths/pathKeys';
import type { Path } from '../internal/paths/pathTypes';
import { copyForEdit } from './internal/copyForEdit';
import { descend } from './internal/descend';
import { containerWithout, copyOfContainer } from './internal/editContainer';
import { rewritePath } from './internal/rewritePath';

/**
 * Gives a copy of nested data without the property, item or Map entry at a path.
 *
 * The later items of an array move up, so no hole is left. It copies and shares as {@link setIn} does, and a path that
 * leads nowhere gives a shallow copy. O(n) in the size of the objects on the path.
 *
 * @param object - An object, an array, a Map or a container.
 * @param path - At least one key, as for {@link get}.
 * @returns The copy. It keeps the type of `object`, so remove only what that type can do without.
 * @keywords delete nested key, immutable unset, dissocPath, deleteIn, omit by path
 * @example
 * removeIn({ crops: ['oat', 'rye', 'corn'] }, 'crops[1]'); // => { crops: ['oat', 'corn'] }
 */
export function removeIn<T>(object: Editable<T>, path: Path): Edited<T>;
export function removeIn(object: object, path: Path): unknown {
  assertObject('removeIn', object);
  const keys = keysBelowRoot('removeIn', path);

  if (descend(object, keys) === ABSENT) {
    if (isContainer(object)) return copyOfContainer('removeIn', object);
    return copyForEdit('removeIn', object);
  }
  return rewritePath('removeIn', object, keys.slice(0, -1), (parent) => {
    if (isContainer(parent as object)) return containerWithout('removeIn', parent as object, keys.at(-1));
    const copy = copyForEdit('removeIn', parent as object);
    removeChild('removeIn', copy, keys.at(-1));
    return copy;
  });
}
