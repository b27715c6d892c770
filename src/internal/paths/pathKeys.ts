import { rangeError, typeError } from '../errors/errors';
import { splitPath } from '../names/splitPath';
import type { Path } from './pathTypes';

// A program uses few paths, many times over, and splitting one takes ten times as long as following it. The bounds are
// for paths that come from data.
export const MAX_PATHS = 500;
export const MAX_PATH_LENGTH = 200;
const knownPaths = new Map<string, readonly unknown[]>();

/** The keys of a path. The array is shared, so it is only for reading. */
export function pathKeys(caller: string, path: Path): readonly unknown[] {
  if (typeof path === 'number' || typeof path === 'symbol') return [path];
  const keys = typeof path === 'string' ? (knownPaths.get(path) ?? learnPath(path)) : path;
  if (!Array.isArray(keys))
    throw typeError(caller, 'path must be an array of keys or a string such as a.b[0]', path);
  return keys;
}

/** The keys of a path that must name a part of the data, and not the whole. */
export function keysBelowRoot(caller: string, path: Path): readonly unknown[] {
  const keys = pathKeys(caller, path);
  if (keys.length === 0) throw rangeError(caller, 'path must have at least one key', path);
  return keys;
}

function learnPath(path: string): readonly unknown[] | undefined {
  const keys = splitPath(path);
  if (knownPaths.size === MAX_PATHS) knownPaths.clear();
  if (keys && path.length <= MAX_PATH_LENGTH) knownPaths.set(path, keys);
  return keys;
}
