// A short array is scanned, and many integer keys go in a bit table, which is about three times as fast as a Map.
import { KeySet } from '../../internal/fast/KeySet';
import type { GetKey } from '../../internal/names/GetKey';
import { keepWhere } from '../internal/keepWhere';
import { MAX_SCANNED } from '../internal/limits';

export function fastUniqBy<T>(array: readonly T[], getKey: GetKey<T>): T[] {
  if (array.length <= MAX_SCANNED) return uniqByScan(array, getKey);
  const seen = new KeySet(array.length);
  return keepWhere([array], (item, index) => seen.add(getKey(item, index)));
}

function uniqByScan<T>(array: readonly T[], getKey: GetKey<T>): T[] {
  const keys: unknown[] = [];
  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const key = getKey(array[index], index);
    if (keys.includes(key)) continue;
    keys.push(key);
    kept.push(array[index]);
  }
  return kept;
}
