/**
 * Copies an object, and fills in from the fallbacks what it lacks or has as `undefined`.
 *
 * The first value that is not `undefined` wins, so `null`, `0` and `false` stay. It goes one level deep, and skips an
 * argument that is `null` or `undefined`. The last fallback gives the result's type.
 *
 * @example
 * withDefaults({ port: 8080, tls: undefined }, { port: 80, tls: true }); // => { port: 8080, tls: true }
 */
export function withDefaults<T extends object>(
  object: NoInfer<{ [K in keyof T]?: T[K] | undefined }> | null | undefined,
  ...fallbacks: [...NoInfer<Partial<T> | null | undefined>[], T]
): T {
  const filled = new Map<PropertyKey, unknown>();
  for (const source of [object, ...fallbacks]) {
    const own: Record<PropertyKey, unknown> = { ...source };
    for (const key of Reflect.ownKeys(own)) {
      if (filled.get(key) === undefined) filled.set(key, own[key]);
    }
  }
  return Object.fromEntries(filled) as T;
}
