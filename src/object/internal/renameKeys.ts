import { typeError } from '../../internal/errors/errors';
import { ownKeys, setOwn } from '../../internal/objects/ownKeys';
import { isMapLike } from '../../internal/values/shapes';
import { isNested } from './isNested';

/** A deep copy in which `rename` has given each string key. Cycles and shared references keep their shape. */
export function renameKeys(
  caller: string,
  value: unknown,
  rename: (value: unknown, key: string) => PropertyKey,
): unknown {
  if (isMapLike(value)) throw typeError(caller, 'value must not be a Map', value, 'use maps.mapKeys');

  const copies = new Map<object, unknown[] | Record<PropertyKey, unknown>>();
  const copyOf = (part: unknown): unknown => {
    if (!isNested(part)) return part;
    if (!copies.has(part)) copies.set(part, Array.isArray(part) ? [] : {});
    return copies.get(part);
  };
  const result = copyOf(value);

  // The loop also visits the copies that it adds.
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) {
      for (const item of source as unknown[]) copy.push(copyOf(item));
      continue;
    }
    for (const key of ownKeys(source)) {
      const part = source[key as never];
      const newKey = typeof key === 'symbol' ? key : rename(part, key);
      if (typeof newKey !== 'string' && typeof newKey !== 'number' && typeof newKey !== 'symbol') {
        throw typeError(caller, 'a new key must be a string, number or symbol', newKey);
      }
      if (Object.hasOwn(copy, newKey)) {
        throw typeError(
          caller,
          'each key of an object must get a new key of its own',
          newKey,
          'it came twice',
        );
      }
      setOwn(copy, newKey, copyOf(part));
    }
  }
  return result;
}
