import { assertRecord } from '../internal/objects/assertRecord';
import type { Brought, Filled } from '../internal/objects/Filled';
import { ownKeys, setOwn } from '../internal/objects/ownKeys';

/**
 * Copies an object, and fills in from other objects what it lacks or has as `undefined`.
 *
 * The first value that is not `undefined` wins, so `null`, `0` and `false` stay. It goes one level deep:
 * {@link mergeDeep} goes further. Only own enumerable properties count, symbols too. O(n).
 *
 * @param object - The values that were given. Like a fallback, it is skipped if it is `null` or `undefined`.
 * @param fallbacks - The defaults, most important first.
 * @returns A plain object. No argument is changed: {@link defaultsInPlace} changes the first.
 * @keywords default options, fill in missing, fallback values, mergeLeft, setdefault
 * @example
 * withDefaults({ port: undefined, tls: false }, { port: 80, tls: true }); // => { port: 80, tls: false }
 * withDefaults(undefined, { port: 8080 }, { port: 80, host: 'a' }); // => { port: 8080, host: 'a' }
 */
export function withDefaults<T extends object | null | undefined, F extends (object | null | undefined)[]>(
  object: T,
  ...fallbacks: F
): Filled<Brought<T>, F>;
export function withDefaults(...given: unknown[]): object {
  const filled: Record<PropertyKey, unknown> = {};
  for (const object of objectsAmong(given)) {
    if (object === null || object === undefined) continue;
    assertRecord('withDefaults', object, 'maps.merge, with the defaults first');
    for (const key of ownKeys(object)) {
      if (!Object.hasOwn(filled, key) || filled[key] === undefined) setOwn(filled, key, object[key as never]);
    }
  }
  return filled;
}

/** The arguments without what a callback also gets: an index and an array, or just an index or a key. */
function objectsAmong(given: readonly unknown[]): readonly unknown[] {
  const [current, index, array] = given.slice(-3);
  if (typeof index === 'number' && Array.isArray(array) && array[index] === current)
    return given.slice(0, -2);
  const last = given.at(-1);
  return given.length > 1 && (typeof last === 'number' || typeof last === 'string')
    ? given.slice(0, -1)
    : given;
}
