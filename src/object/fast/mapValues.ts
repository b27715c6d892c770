// In a `for…in` loop the engine knows where each value lies, whatever the shapes of the records that it has seen.
import { setOwn } from '../../internal/objects/setOwn';

export function fastMapValues<V>(object: object, fn: (value: never, key: never) => V): Record<string, V> {
  const mapped = {};
  for (const key in object) {
    if (Object.prototype.hasOwnProperty.call(object, key))
      setOwn(mapped, key, fn(object[key as never], key as never));
  }
  return mapped;
}
