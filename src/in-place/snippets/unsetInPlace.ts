import { readChild } from '../../internal/snippets/readChild';
import { toKeys } from '../../internal/snippets/toKeys';

/**
 * Removes the value at a path through plain objects, arrays and Maps, changing the object itself. The later items of an
 * array move up.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Only own keys are
 * followed, so no path reaches a prototype or a getter of a class. One that leads nowhere changes nothing.
 *
 * @example
 * unsetInPlace({ auth: { user: 'a', token: 't' } }, 'auth.token'); // => { auth: { user: 'a' } }
 */
export function unsetInPlace<T extends object>(object: T, path: string | readonly PropertyKey[]): T {
  const keys = toKeys(path);
  const last = keys.at(-1);
  if (last === undefined) throw new RangeError('unsetInPlace: path must have at least one key');

  const holder = keys.slice(0, -1).reduce<unknown>(readChild, object);
  if (holder instanceof Map) {
    holder.delete(last);
  } else if (Array.isArray(holder)) {
    const index = typeof last === 'number' && last < 0 ? last + holder.length : last;
    if (index !== 'length' && Object.hasOwn(holder, index)) holder.splice(Number(index), 1);
  } else if (typeof holder === 'object' && holder !== null) {
    delete (holder as Record<PropertyKey, unknown>)[last];
  }
  return object;
}
