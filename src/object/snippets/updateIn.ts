import { indexFor } from '../../internal/snippets/indexFor';
import { toKeys } from '../../internal/snippets/toKeys';

/**
 * Gives a copy of nested objects, arrays and Maps in which `fn` has computed the value at a path from the one that was
 * there, if any. What is off the path is shared.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Where it meets
 * nothing, an array is made for a number and an object for any other key. An index that would leave a hole throws.
 *
 * @example
 * updateIn({ stock: { oat: 4 } }, 'stock.oat', (sacks) => Number(sacks) + 1); // => { stock: { oat: 5 } }
 */
export function updateIn<T extends object>(
  object: T,
  path: string | readonly PropertyKey[],
  fn: (current: unknown) => unknown,
): T {
  function rewrite(node: unknown, [key, ...rest]: readonly PropertyKey[]): unknown {
    if (key === undefined) return fn(node);
    if (node instanceof Map) return new Map(node).set(key, rewrite(node.get(key), rest));
    if (node instanceof Date || node instanceof Set)
      throw new TypeError('updateIn: a Date or a Set has no keys');

    const blank = typeof key === 'number' ? [] : {};
    const parent = typeof node === 'object' && node !== null ? node : blank;
    if (Array.isArray(parent)) {
      const index = indexFor('updateIn', parent, key);
      const items = [...parent];
      items[index] = rewrite(parent[index], rest);
      return items;
    }
    const child = Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
    return Object.setPrototypeOf({ ...parent, [key]: rewrite(child, rest) }, Object.getPrototypeOf(parent));
  }
  return rewrite(object, toKeys(path)) as T;
}
