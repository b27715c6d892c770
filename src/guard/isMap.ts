import { kindOf } from '../internal/values/kindOf';

/** The members of a union that are declared as `ReadonlyMap`, and not those that only fit it, as a container does. */
type ReadonlyMapIn<T> = unknown extends T
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V> extends T
      ? T
      : never
    : never;

/**
 * Tells whether a value is a Map, even one from an iframe or a `vm` context.
 *
 * A subclass counts. A WeakMap does not, and nor does a container such as {@link SortedMap}.
 *
 * @remarks An observable or a draft that stands in for one counts too: an object tagged `Map` that has `size`, `has` and
 * an iterator.
 * @param value - The value to test.
 * @returns Whether it is a Map.
 * @keywords instanceof Map, is dictionary, is hash map, check type
 * @example
 * [new Map(), new WeakMap(), {}].map(isMap); // => [true, false, false]
 */
export function isMap<T>(
  value: T | Map<unknown, unknown>,
): value is Map<unknown, unknown> | ReadonlyMapIn<T> {
  return value instanceof Map || kindOf(value) === 'Map';
}
