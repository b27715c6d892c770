import { isPlain } from '../../internal/values/shapes';

/**
 * Copies nested data into built-in collections: each array, Map and Set, of whatever subclass, becomes a plain one.
 *
 * Plain objects are copied too. Any other object, a collection of another class included, is passed on as it is. A cycle
 * overflows the stack.
 *
 * @example
 * class Bins extends Map {}
 * toNative({ bins: new Bins([['oat', 4]]) }); // => { bins: new Map([['oat', 4]]) }
 */
export function toNative<T>(value: T): T {
  if (Array.isArray(value)) return Array.from(value, toNative) as T;
  if (value instanceof Set) return new Set(Array.from(value, toNative)) as T;
  if (value instanceof Map)
    return new Map(Array.from(value, ([key, part]) => [toNative(key), toNative(part)])) as T;
  if (!isPlain(value)) return value;

  const copy = Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  for (const key of Reflect.ownKeys(copy)) copy[key] = toNative(copy[key]);
  return copy;
}
