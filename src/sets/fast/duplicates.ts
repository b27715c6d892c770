// Many integers, or integer keys, go in bit tables, which are about three times as fast as a Map and a Set.
import { KeySet } from '../../internal/fast/KeySet';
import { knownSize } from '../../internal/fast/knownSize';
import { toArray } from '../../internal/fast/toArray';
import type { GetKey } from '../../internal/names/GetKey';
import { keepWhere } from './keepWhere';
import { keysOf } from './keysOf';

export function fastDuplicates<T>(items: Iterable<T>): T[] {
  const array = toArray(items);
  return pickRepeated(array, array);
}

export function fastDuplicatesBy<T>(items: Iterable<T>, getKey: GetKey<T>): T[] {
  const array = toArray(items);
  return pickRepeated(array, keysOf(array, getKey));
}

export function fastFirstDuplicateIndex(items: Iterable<unknown>): number {
  const seen = new KeySet(knownSize(items));
  for (const item of items) {
    if (!seen.add(item)) return seen.size;
  }
  return -1;
}

/** The first item for each key that occurs more than once. `keys` holds the key of each item. */
function pickRepeated<T>(array: readonly T[], keys: readonly unknown[]): T[] {
  const seen = new KeySet(keys.length);
  const repeated = new KeySet(keys.length);
  for (const key of keys) {
    if (!seen.add(key)) repeated.add(key);
  }
  return keepWhere([array], (_, index) => repeated.delete(keys[index]));
}
