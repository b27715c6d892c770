import { typeError } from '../internal/errors/errors';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { assertRecord } from '../internal/objects/assertRecord';

type Level = Map<string, unknown>;

/**
 * Turns an object whose keys are paths into nested data. It is the way back from {@link flattenObject}.
 *
 * A level whose keys are exactly 0 to n − 1 becomes an array, the top one too, and any other a plain object, so no key
 * can make a huge array. Every key is written as an own property, and values are not copied. O(n) in the length of
 * the keys.
 *
 * @remarks As a callback of `mapValues` it would take the key for the separator, so wrap the call there.
 * @param object - The values by path.
 * @param separator - The text between the keys of a path. It cannot be empty.
 * @returns The nested data.
 * @throws A `TypeError` for a key that is both a value and a parent, as `a` is beside `a.b`.
 * @keywords nest dotted keys, expand paths, dot notation to object, zipObjectDeep, construct
 * @example
 * unflattenObject({ 'field.crops.0': 'oat', 'field.rows': 4 }); // => { field: { crops: ['oat'], rows: 4 } }
 * unflattenObject({ pages__404: 'lost' }, '__'); // => { pages: { 404: 'lost' } }
 */
export function unflattenObject(object: object, separator = '.'): Record<string, unknown> {
  assertRecord('unflattenObject', object, 'maps.toObject first');
  if (isCallbackIndex(separator)) return unflattenObject(object);
  if (typeof separator !== 'string' || separator === '') {
    throw typeError('unflattenObject', 'separator must be a string that is not empty', separator);
  }

  const root: Level = new Map();
  const places = new Map<unknown, [parent: Level, key: string]>();
  for (const [path, value] of Object.entries(object)) {
    const keys = path.split(separator);
    let level = root;
    for (const [depth, key] of keys.entries()) {
      const isLast = depth === keys.length - 1;
      if (!level.has(key)) {
        level.set(key, isLast ? value : new Map());
        if (!isLast) places.set(level.get(key), [level, key]);
      } else if (isLast || !places.has(level.get(key))) {
        throw typeError(
          'unflattenObject',
          'a key must not be both a value and a parent',
          keys.slice(0, depth + 1).join(separator),
        );
      }
      level = level.get(key) as Level;
    }
  }
  // A level was made after its parent, so going backwards finishes it first.
  for (const [level, [parent, key]] of [...places].reverse()) parent.set(key, finishLevel(level as Level));
  return finishLevel(root) as Record<string, unknown>;
}

function finishLevel(level: Level): object {
  const indices = Array.from(level, (_, index) => String(index));
  const isList = level.size > 0 && indices.every((index) => level.has(index));
  return isList ? indices.map((index) => level.get(index)) : Object.fromEntries(level);
}
