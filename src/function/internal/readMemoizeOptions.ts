import { assertFunction } from '../../internal/checks/kinds';
import { assertNotNull } from '../../internal/checks/options';
import { typeError } from '../../internal/errors/errors';
import { argumentsKey } from './argumentsKey';
import type { MemoizeCache, MemoizeOptions } from './MemoizeOptions';

type KeyOfCall = (...args: unknown[]) => unknown;

export type MemoizeSettings = MemoizeOptions<unknown[], MemoizeCache> | KeyOfCall;

/** A function in place of the options is the key, and a cache in their place is the cache. */
export function readMemoizeOptions(
  caller: string,
  options: MemoizeSettings,
): { key: KeyOfCall; cache: MemoizeCache } {
  assertNotNull(caller, options);
  if (typeof options === 'function') return { key: options, cache: new Map() };
  if (isCache(options)) return { key: argumentsKey, cache: options };
  const { key = argumentsKey, cache = new Map() } = options;
  assertFunction(caller, key, 'key');
  if (!isCache(cache)) throw typeError(caller, 'cache must have get, set, has and delete', cache);
  return { key, cache };
}

function isCache(value: unknown): value is MemoizeCache {
  return ['get', 'set', 'has', 'delete'].every((method) => typeof Object(value)[method] === 'function');
}
