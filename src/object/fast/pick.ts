// One array is the usual way to give keys. Making a list of them afresh would take as long as picking them does.
import { setOwn } from '../../internal/objects/setOwn';
import { isMapLike } from '../../internal/values/isMapLike';

/** `undefined` for keys that are given in another way, and for a Map that lacks one as a property. */
export function fastPick(
  object: Record<PropertyKey, unknown>,
  given: readonly unknown[],
): object | undefined {
  const keys = given[0];
  if (given.length > 1 || !Array.isArray(keys)) return undefined;
  const picked = {};
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (Object.prototype.hasOwnProperty.call(object, key)) setOwn(picked, key, object[key]);
    else if (isMapLike(object)) return undefined;
  }
  return picked;
}
