import { collectionKind } from '../../internal/values/collectionKind';
import { isObject } from '../../internal/values/isObject';

/** What `childAt` gives where there is nothing, as opposed to a stored `undefined`. */
export const ABSENT = {};

/** One step along a path: an entry of a Map, an item of an array, or an own property of another object. */
export function childAt(parent: unknown, key: unknown): unknown {
  if (!isObject(parent)) return ABSENT;
  if (Array.isArray(parent)) {
    if (typeof key === 'number' && key < 0) key += parent.length;
  } else if ('size' in parent) {
    const kind = collectionKind(parent);
    if (kind) {
      // `get` would change the order of an LruMap.
      const map = parent as Map<unknown, unknown> & { peek?(key: unknown): unknown };
      return kind === 'map' && map.has(key) ? (map.peek ?? map.get).call(map, key) : ABSENT;
    }
  }
  return Object.prototype.hasOwnProperty.call(parent, key as PropertyKey) ? parent[key as never] : ABSENT;
}

/** The value at the end of a path, or `ABSENT`. */
export function descend(root: unknown, keys: readonly unknown[]): unknown {
  let value = root;
  for (let depth = 0; depth < keys.length && value !== ABSENT; depth++) value = childAt(value, keys[depth]);
  return value;
}
