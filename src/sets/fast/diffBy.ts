// One table of positions stands for two Maps of items. With many integer keys it is a typed array, and about three
// times as fast.
import { toArray } from '../../internal/fast/toArray';
import type { GetKey } from '../../internal/names/GetKey';
import { keepWhere } from './keepWhere';
import { KeyNumbers } from './KeyNumbers';
import { keysOf } from './keysOf';

const ABSENT = 0;
const SEEN_BEFORE = -1;

export function fastDiffBy<T, U>(
  before: Iterable<T>,
  after: Iterable<U>,
  getKey: GetKey<T | U>,
): { added: U[]; removed: T[]; kept: [T, U][] } {
  const newItems = toArray(after);
  const newKeys = keysOf(newItems, getKey);
  // Each key's first position in `after`, counted from 1.
  const positions = new KeyNumbers(newKeys.length);
  for (let position = newKeys.length; position > 0; position--) {
    positions.set(newKeys[position - 1], position);
  }

  const removed: T[] = [];
  const kept: [T, U][] = [];
  let index = 0;
  for (const item of before) {
    const key = getKey(item, index++);
    const position = positions.get(key);
    if (position === SEEN_BEFORE) continue;
    if (position === ABSENT) removed.push(item);
    else kept.push([item, newItems[position - 1]]);
    positions.set(key, SEEN_BEFORE);
  }
  const added = keepWhere([newItems], (_, at) => positions.get(newKeys[at]) === at + 1);
  return { added, removed, kept };
}
