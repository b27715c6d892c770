import { assertObject } from '../internal/checks/assertObject';
import { rangeError } from '../internal/errors/rangeError';
import { ABSENT, childAt } from '../internal/paths/childAt';
import { isContainer } from '../internal/paths/containers';
import { writeChild } from '../internal/paths/editChild';
import type { ParsedDocument } from '../internal/paths/ParsedDocument';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { isObject } from '../internal/values/isObject';
import { assertEditable } from './internal/assertEditable';
import { editMapContainer } from './internal/editMapContainer';

/**
 * Writes a value at a path, changing the object itself. {@link setIn} makes a copy instead.
 *
 * Where the path meets nothing, a primitive or a function, it makes an array if the next key is a number and a plain
 * object otherwise. It follows and writes own keys only, so no path reaches a prototype, and no setter of a class runs.
 * A call that throws has changed nothing. O(k) for k keys.
 *
 * @param object - An object, an array, a Map or a mutable map container.
 * @param path - At least one key, as for {@link get}.
 * @param value - The value to put there. For a literal path its type is checked.
 * @returns The same object.
 * @throws A `RangeError` for an index that would leave a hole in an array.
 * @keywords set, set nested value, deep set, assign by path, mutate
 * @example
 * setInPlace({ field: { crop: 'oat' } }, 'field.rows[0]', 4); // => { field: { crop: 'oat', rows: [4] } }
 * Object.keys(setInPlace({}, 'constructor.prototype.x', 1)); // => ['constructor']
 */
export function setInPlace<T>(document: ParsedDocument<T>, path: Path, value: NoInfer<T>): T;
export function setInPlace<T extends object, const P extends Path>(
  object: T,
  path: P,
  value: ValueAt<T, P, never>,
): T;
export function setInPlace(object: unknown, path: Path, value: unknown): unknown {
  assertObject('setInPlace', object);
  const keys = pathKeys('setInPlace', path);
  if (keys.length === 0) throw rangeError('setInPlace', 'path must have at least one key', path);

  let parent = object as object;
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const child = childAt(parent, keys[depth]);
    if (child === ABSENT || !isObject(child)) break;
    parent = child;
  }
  assertEditable('setInPlace', parent);

  // What is missing is built apart, so that the object sees a single write.
  const branch = keys.slice(depth + 1).reduceRight((child, key) => {
    const holder = typeof key === 'number' ? [] : {};
    writeChild('setInPlace', holder, key, child);
    return holder;
  }, value);
  if (isContainer(parent)) {
    editMapContainer('setInPlace', parent, 'setIn', (map) => map.set(keys[depth], branch));
  } else {
    writeChild('setInPlace', parent, keys[depth], branch);
  }
  return object;
}
