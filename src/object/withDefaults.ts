import { assertRecord } from '../internal/objects/assertRecord';
import { setOwn } from '../internal/objects/setOwn';
import { ownKeys } from './internal/ownKeys';

type Keys<T> = { [K in keyof T]: unknown };

/** The properties that an argument brings. One that may be nullish may bring none. */
type Brought<T> = [T] extends [object]
  ? T
  : [NonNullable<T>] extends [never]
    ? unknown
    : Partial<NonNullable<T>>;

type FilledFrom<A, B> = {
  -readonly [K in keyof (Keys<A> & Keys<B>)]: K extends keyof A
    ? K extends keyof B
      ? Exclude<A[K], undefined> | (undefined extends A[K] ? B[K] : never)
      : A[K]
    : B[K & keyof B];
};

type Filled<T, Fallbacks extends unknown[]> = Fallbacks extends [infer First, ...infer Rest]
  ? Filled<FilledFrom<T, Brought<First>>, Rest>
  : FilledFrom<T, Brought<Fallbacks[number] | undefined>>;

/**
 * Copies an object, and fills in from other objects what it lacks or has as `undefined`.
 *
 * The first value that is not `undefined` wins, so `null`, `0` and `false` stay. It goes one level deep:
 * {@link mergeDeep} goes further. Only own enumerable properties count, symbols too. O(n).
 *
 * @param object - The values that were given. Like a fallback, it is skipped if it is `null` or `undefined`.
 * @param fallbacks - The defaults, most important first.
 * @returns A plain object. No argument is changed.
 * @keywords default options, fill in missing, fallback values, mergeLeft, setdefault
 * @example
 * withDefaults({ port: undefined, tls: false }, { port: 80, tls: true }); // => { port: 80, tls: false }
 * withDefaults(undefined, { port: 8080 }, { port: 80, host: 'a' }); // => { port: 8080, host: 'a' }
 */
export function withDefaults<T extends object | null | undefined, F extends (object | null | undefined)[]>(
  object: T,
  ...fallbacks: F
): Filled<Brought<T>, F>;
export function withDefaults(...objects: unknown[]): object {
  const [current, index, array] = objects.slice(-3);
  const last = objects.at(-1);
  // As a callback, it also gets an index and an array, or just an index or a key.
  if (typeof index === 'number' && Array.isArray(array) && array[index] === current) objects.length -= 2;
  else if (objects.length > 1 && (typeof last === 'number' || typeof last === 'string')) objects.pop();

  const filled: Record<PropertyKey, unknown> = {};
  for (const object of objects) {
    if (object === null || object === undefined) continue;
    assertRecord('withDefaults', object, 'maps.merge, with the defaults first');
    for (const key of ownKeys(object)) {
      if (!Object.hasOwn(filled, key) || filled[key] === undefined) setOwn(filled, key, object[key as never]);
    }
  }
  return filled;
}
