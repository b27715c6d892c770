// A short array is scanned: 2 to 4 times the speed of the body on 20 items. Many integers go in a bit table: 1.5 to 2
// times on 1,000, and 3 to 5 times on 100,000. Long lists of anything else gain little.
import { MIN_TABLE_KEYS } from '../../internal/fast/IntegerSlots';
import { KeySet } from '../../internal/fast/KeySet';
import { knownSize } from '../../internal/fast/sized';
import { keepWhere } from './keepWhere';
import { MAX_MARKED, markOf } from './markOf';
import { totalLength } from './totalLength';

export function fastUniq<T>(items: Iterable<T>): T[] {
  if (Array.isArray(items) && items.length <= MAX_MARKED) return uniqByScan(items);
  return fastUnion([items]);
}

export function fastUnion<T>(inputs: readonly Iterable<T>[]): T[] {
  const total = totalLength(inputs);
  const arrays = inputs as readonly (readonly T[])[];
  if (total >= 0 && (total < MIN_TABLE_KEYS || !Number.isInteger(arrays[0][0]))) {
    const joined = arrays.length === 1 ? arrays[0] : ([] as T[]).concat(...arrays);
    return total <= MAX_MARKED ? uniqByScan(joined) : uniqBySet(joined);
  }
  const seen = new KeySet(total < 0 ? knownSize(inputs[0]) : total);
  return keepWhere(inputs, (item) => seen.add(item));
}

function uniqByScan<T>(array: readonly T[]): T[] {
  const kept: T[] = [];
  let marks = 0;
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    const mark = markOf(item);
    if (marks & mark && kept.includes(item)) continue;
    marks |= mark;
    kept.push(item);
  }
  return kept;
}

/** On anything but many integers, no loop is as fast as the constructor of `Set`. */
function uniqBySet<T>(array: readonly T[]): T[] {
  const set = new Set(array);
  const kept = [...set];
  // A Set turns -0 into 0.
  if (set.has(0 as T)) kept[kept.indexOf(0 as T)] = array[array.indexOf(0 as T)];
  return kept;
}
