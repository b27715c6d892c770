import { typeError } from '../errors/typeError';
import { splitPath } from '../names/splitPath';
import type { Path } from './pathTypes';

/** The keys of a path. The array may be the caller's own, so it is only for reading. */
export function pathKeys(caller: string, path: Path): readonly unknown[] {
  if (typeof path === 'number' || typeof path === 'symbol') return [path];
  const keys = typeof path === 'string' ? splitPath(path) : path;
  if (!Array.isArray(keys))
    throw typeError(caller, 'path must be an array of keys or a string such as a.b[0]', path);
  return keys;
}
