/** The members of a union that are declared as `ReadonlyMap`, and not those that only fit it, as a container does. */
type ReadonlyMapIn<T> = unknown extends T
  ? never
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V> extends T
      ? T
      : never
    : never;

/**
 * Tells whether a value is a built-in Map, even one from an iframe or a `vm` context.
 *
 * A subclass counts. A WeakMap does not, and nor does a container such as {@link SortedMap}.
 *
 * @param value - The value to test.
 * @returns Whether it is a Map.
 * @keywords instanceof Map, is dictionary, is hash map, check type
 * @example
 * [new Map(), new WeakMap(), {}].map(isMap); // => [true, false, false]
 */
export function isMap<T>(
  value: T | Map<unknown, unknown>,
): value is Map<unknown, unknown> | ReadonlyMapIn<T> {
  if (value instanceof Map) return true;
  if (Object.prototype.toString.call(value) !== '[object Map]') return false;
  // Any object can call itself a Map, but the built-in methods work on a real one alone.
  try {
    Map.prototype.has.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}
