import { hasOwn } from '../objects/hasOwn';
import { isMapLike } from '../values/isMapLike';

/** A Map's entry or a property. Getters of a class count, but what every object inherits is not data. */
export function readProperty(item: unknown, name: PropertyKey): unknown {
  if (isMapLike(item) && item.has(name)) return item.peek ? item.peek(name) : item.get(name);
  if (item == null || (name in Object.prototype && !hasOwn(Object(item), name))) return undefined;
  return item[name as never];
}
