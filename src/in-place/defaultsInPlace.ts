import { typeError } from '../internal/errors/errors';
import { assertRecord } from '../internal/objects/assertRecord';
import type { Defaulted } from '../internal/objects/Filled';
import { ownKeys } from '../internal/objects/ownKeys';
import { isMapLike } from '../internal/values/shapes';
import { classAccessorOf } from './internal/accessors';
import { assertEditable } from './internal/assertEditable';
import { readKey, writeKey } from './internal/editKey';

/**
 * Fills in from other objects what an object lacks or has as `undefined`, changing the object itself.
 * {@link withDefaults} makes a copy instead.
 *
 * The first value that is not `undefined` wins, so `null`, `0` and `false` stay. It goes one level deep. The object is
 * read and written through the accessors of its class, as in {@link setInPlace}; anything else that it inherits counts
 * as lacking. O(n) in the size of the fallbacks.
 *
 * @param object - The object to change.
 * @param fallbacks - The defaults, most important first: their own enumerable properties, symbols too. `null` and
 * `undefined` are skipped.
 * @returns The same object.
 * @keywords defaults, default options by mutation, fill in missing properties, assign if absent
 * @example
 * const options = { port: undefined, tls: false };
 * defaultsInPlace(options, { port: 80, tls: true }, { port: 8080, host: 'a' });
 * options; // => { port: 80, tls: false, host: 'a' }
 */
export function defaultsInPlace<T extends object, F extends (object | null | undefined)[]>(
  object: T,
  ...fallbacks: F
): Defaulted<T, F>;
export function defaultsInPlace(object: object, ...fallbacks: unknown[]): object {
  if (isMapLike(object)) {
    throw typeError('defaultsInPlace', 'object must be an object of properties', object, 'use getOrCreate');
  }
  assertRecord('defaultsInPlace', object, 'getOrCreate');
  assertEditable('defaultsInPlace', object);
  for (const fallback of fallbacks) assertRecord('defaultsInPlace', fallback ?? {}, 'maps.toObject(map)');

  for (const fallback of fallbacks) {
    for (const key of ownKeys(fallback ?? {})) {
      if (readKey(object, key) !== undefined) continue;
      const value = (fallback as object)[key as never];
      // A setter is not troubled for nothing.
      if (value !== undefined || !classAccessorOf(object, key))
        writeKey('defaultsInPlace', object, key, value);
    }
  }
  return object;
}
