/**
 * Fills in from the fallbacks what a plain object lacks or has as `undefined`, changing the object itself.
 *
 * The first value that is not `undefined` wins, so `null`, `0` and `false` stay. It goes one level deep, and skips a
 * fallback that is `null` or `undefined`. The last fallback gives the types of what is filled in.
 *
 * @example
 * defaultsInPlace({ port: 8080 }, { port: 80, tls: true }); // => { port: 8080, tls: true }
 */
export function defaultsInPlace<T extends object, D extends object>(
  object: T,
  ...fallbacks: [...(object | null | undefined)[], D]
): T & D {
  for (const fallback of fallbacks) {
    const defaults: Record<PropertyKey, unknown> = { ...fallback };
    for (const key of Reflect.ownKeys(defaults)) {
      if (Object.hasOwn(object, key) && Reflect.get(object, key) !== undefined) continue;
      // Assignment would take `__proto__` for the prototype.
      const value = defaults[key];
      Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    }
  }
  return object as T & D;
}
