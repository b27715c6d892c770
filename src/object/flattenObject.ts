import { assertObject, assertString } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { setOwn } from '../internal/objects/ownKeys';
import type { ParsedDocument } from '../internal/paths/ParsedDocument';
import { branchesOf } from './internal/branchesOf';
import { type Place, walkTree } from './internal/walkTree';

/**
 * Turns nested data into an object of one level, whose keys are the paths to the values.
 *
 * It opens plain objects, arrays and Maps, and skips symbol keys. An empty one stays as a value, and so do a Map with
 * objects for keys and every other kind of object. Where two paths have the same text, the later value wins, so
 * choose a separator that no key has. A cycle throws a `TypeError` that names it. {@link unflattenObject}
 * is the way back. O(n) in the size of the result.
 *
 * @param object - An object, an array or a Map.
 * @param separator - The text between the keys of a path.
 * @returns A plain object, in document order.
 * @keywords dot notation, dotted keys, nested to flat, crush, leaf paths
 * @example
 * flattenObject({ field: { crops: ['oat'], tags: {} } }); // => { 'field.crops.0': 'oat', 'field.tags': {} }
 * flattenObject({ db: { port: 5432 } }, '__'); // => { db__port: 5432 }
 */
export function flattenObject<T = object>(
  object: T & ([ParsedDocument<T>] extends [never] ? object : unknown),
  separator = '.',
): Record<string, unknown> {
  assertObject('flattenObject', object);
  assertString('flattenObject', separator, 'separator');
  const flat = {};

  walkTree<Place & { name: string }>('flattenObject', { value: object, name: '' }, (place) => {
    const branches = branchesOf(place.value) ?? (place.parent ? [] : rootBranches(place.value as object));
    const prefix = place.parent ? place.name + separator : '';
    const children = [...branches]
      .filter(([key]) => typeof key !== 'symbol')
      .map(([key, value]) => ({ value, key, parent: place, name: prefix + key }));
    if (children.length === 0 && place.parent) setOwn(flat, place.name, place.value);
    return children;
  });
  return flat;
}

/** The root cannot stay a value: an instance of a class is opened too, and a collection with no names is refused. */
function rootBranches(object: object): [string, unknown][] {
  if (Symbol.iterator in object) {
    throw typeError('flattenObject', 'a collection must have keys to make paths of', object);
  }
  return Object.entries(object);
}
