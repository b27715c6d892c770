import { hasOwn } from '../objects/ownKeys';
import { isObjectLike } from '../values/shapes';
import { isContainer, itemOfContainer } from './containers';
import { isNativeMap } from './isNativeMap';

/** Stands for nothing at all, as opposed to a stored `undefined`. */
export const ABSENT = {};

/** One step along a path: an entry of a Map, an item of an array, or an own property of another object. */
export function childAt(parent: unknown, key: unknown): unknown {
  if (!isObjectLike(parent)) return ABSENT;
  let name = key as PropertyKey;
  if (Array.isArray(parent)) {
    if (typeof key === 'number' && key < 0) name = key + parent.length;
  } else if ((parent as Partial<Iterable<unknown>>)[Symbol.iterator]) {
    if (isContainer(parent)) return itemOfContainer(parent, key, ABSENT);
    if (isNativeMap(parent)) return parent.has(key) ? parent.get(key) : ABSENT;
  }
  return hasOwn(parent, name) ? parent[name as never] : ABSENT;
}
