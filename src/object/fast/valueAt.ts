// Follows a path for `get` and `has`. Remembering how a string splits makes them some ten times faster, and a record
// or an array is stepped into without asking whether it is a Map or a container.
import { hasOwn } from '../../internal/objects/hasOwn';
import { ABSENT, childAt } from '../../internal/paths/childAt';
import { pathKeys } from '../../internal/paths/pathKeys';

/** A program uses few paths, many times over. The bounds are for those that come from data. */
export const MAX_PATHS = 500;
export const MAX_PATH_LENGTH = 200;
const knownPaths = new Map<string, readonly unknown[]>();

export function isCommonPath(path: unknown): path is string | unknown[] {
  return typeof path === 'string' ? path.length <= MAX_PATH_LENGTH : Array.isArray(path);
}

export function fastGet(object: unknown, path: string | readonly unknown[], fallback: unknown): unknown {
  const value = valueAt('get', object, path);
  return value === ABSENT || value === undefined ? fallback : value;
}

export function valueAt(caller: string, object: unknown, path: string | readonly unknown[]): unknown {
  const keys = typeof path === 'string' ? (knownPaths.get(path) ?? learnPath(caller, path)) : path;
  let value = object;

  for (let depth = 0; depth < keys.length; depth++) {
    if (typeof value !== 'object' || value === null) return ABSENT;
    const key = keys[depth] as never;
    const isOrdinary = Array.isArray(value)
      ? typeof key !== 'number' || key >= 0
      : (value as Partial<Iterable<unknown>>)[Symbol.iterator] === undefined;
    if (!isOrdinary) value = childAt(value, key);
    else if (hasOwn(value, key)) value = value[key];
    else return ABSENT;
  }
  return value;
}

function learnPath(caller: string, path: string): readonly unknown[] {
  const keys = pathKeys(caller, path);
  if (knownPaths.size === MAX_PATHS) knownPaths.clear();
  knownPaths.set(path, keys);
  return keys;
}
