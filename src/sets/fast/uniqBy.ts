// Short arrays are scanned, and many integer keys go in a bit table, which is about three times as fast as a Map.
import { KeySet } from '../../internal/fast/KeySet';
import { knownSize } from '../../internal/fast/knownSize';
import type { GetKey } from '../../internal/names/GetKey';
import { keepWhere } from './keepWhere';
import { MAX_MARKED, markOf } from './markOf';
import { totalLength } from './totalLength';

/** The first item for each key, from one input after another. */
export function fastUniqBy<T>(inputs: readonly Iterable<T>[], getKey: GetKey<T>): T[] {
  const total = totalLength(inputs);
  if (total >= 0 && total <= MAX_MARKED) return uniqByScan(inputs as readonly (readonly T[])[], getKey);
  const seen = new KeySet(total < 0 ? knownSize(inputs[0]) : total);
  return keepWhere(inputs, (item, index) => seen.add(getKey(item, index)));
}

function uniqByScan<T>(arrays: readonly (readonly T[])[], getKey: GetKey<T>): T[] {
  const keys: unknown[] = [];
  const kept: T[] = [];
  let marks = 0;
  for (const array of arrays) {
    for (let index = 0; index < array.length; index++) {
      const key = getKey(array[index], index);
      const mark = markOf(key);
      if (marks & mark && keys.includes(key)) continue;
      marks |= mark;
      keys.push(key);
      kept.push(array[index]);
    }
  }
  return kept;
}
