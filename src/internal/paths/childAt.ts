import { hasOwn } from '../objects/hasOwn';
import { isObject } from '../values/isObject';
import { isContainer, itemOfContainer } from './containers';
import { isNativeMap } from './isNativeMap';

/** Stands for nothing at all, as opposed to a stored `undefined`. */
export const ABSENT = {};

/** One step along a path: an entry of a Map, an item of an array, or an own property of another object. */
export function childAt(parent: unknown, key: unknown): unknown {
  if (!isObject(parent)) return ABSENT;
  if (isContainer(parent)) return itemOfContainer(parent, key, ABSENT);
  if (isNativeMap(parent)) return parent.has(key) ? parent.get(key) : ABSENT;
  const name = Array.isArray(parent) && typeof key === 'number' && key < 0 ? key + parent.length : key;
  return hasOwn(parent, name as PropertyKey) ? parent[name as never] : ABSENT;
}
