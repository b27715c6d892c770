import { adviceForAsync, typeError } from '../../internal/errors/errors';
import type { MapLike } from './types';

/** A list of keys, or one key that is a string. */
export type ListOrKey<K> = Iterable<K> | (K & string);

/** The keys that a call names. A lone string is one key if the map has it, and otherwise its letters. */
export function listedKeys<K>(
  caller: string,
  map: MapLike<K, unknown>,
  keys: ListOrKey<K>,
  more: readonly unknown[],
): Iterable<K> {
  assertKeyList(caller, keys);
  const isString = typeof keys === 'string';
  // When the function is a callback, an index follows, or a list is followed by the key that it was stored under.
  const hasMore = typeof more[0] === 'string' ? isString : Symbol.iterator in Object(more[0]);
  if (!hasMore) return (isString && map.has(keys as K) ? [keys] : keys) as Iterable<K>;

  return [keys, ...more].flatMap((list) => {
    assertKeyList(caller, list);
    return typeof list === 'string' ? [list as K] : [...(list as Iterable<K>)];
  });
}

function assertKeyList(caller: string, keys: unknown): void {
  if (!(Symbol.iterator in Object(keys))) {
    throw typeError(
      caller,
      'keys must be iterable',
      keys,
      adviceForAsync(keys) ?? 'put a single key in an array',
    );
  }
}
