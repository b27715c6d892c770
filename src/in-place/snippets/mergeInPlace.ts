import { setOwn } from '../../internal/objects/ownKeys';

/**
 * Lays nested values over a plain object, a Map or an array, from left to right, and changes it.
 *
 * Plain objects and Maps are merged key by key, an array replaces an array, and `undefined` does not overwrite. What
 * comes from a source is copied. Only own keys are followed, so no source reaches a prototype, and no getter of a class
 * is read. A cycle in a source overflows the stack.
 *
 * @example
 * mergeInPlace({ db: { host: 'a', port: 1 } }, { db: { port: 2 } }); // => { db: { host: 'a', port: 2 } }
 */
export function mergeInPlace<T extends object>(target: T, ...sources: (object | null | undefined)[]): T {
  const isPlain = (value: unknown): value is Record<PropertyKey, unknown> =>
    value != null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

  const merge = (under: unknown, over: unknown): unknown => {
    if (over === undefined) return under;
    if (Array.isArray(over)) return Array.from(over, (item) => merge(undefined, item));
    if (over instanceof Map) {
      const map = under instanceof Map ? under : new Map();
      for (const [key, value] of over) map.set(key, merge(map.get(key), value));
      return map;
    }
    if (!isPlain(over)) return over;
    const object = under === target || isPlain(under) ? under : Object.create(Object.getPrototypeOf(over));
    for (const key of Reflect.ownKeys({ ...over })) {
      setOwn(object, key, merge(Object.hasOwn(object, key) ? object[key] : undefined, over[key]));
    }
    return object;
  };

  for (const source of sources) {
    const merged = merge(target, source ?? undefined);
    if (Array.isArray(target) && Array.isArray(merged))
      Object.assign(target, merged, { length: merged.length });
  }
  return target;
}
