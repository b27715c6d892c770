import { MIN_TABLE_KEYS } from '../../internal/fast/IntegerSlots';
import { KeySet } from '../../internal/fast/KeySet';
import { knownSize } from '../../internal/fast/knownSize';
import { keepWhere } from './keepWhere';
import { MAX_SCANNED } from './limits';
import { totalLength } from './totalLength';

/** The first copy of each value in the inputs. */
export function distinct<T>(inputs: readonly Iterable<T>[]): T[] {
  const total = totalLength(inputs);
  const arrays = inputs as readonly (readonly T[])[];
  if (total >= 0 && total <= MAX_SCANNED) return distinctByScan(arrays);
  if (total >= 0 && (total < MIN_TABLE_KEYS || !Number.isInteger(arrays[0][0]))) {
    return distinctBySet(arrays.length > 1 ? ([] as T[]).concat(...arrays) : arrays[0]);
  }
  const seen = new KeySet(total < 0 ? knownSize(inputs[0]) : total);
  return keepWhere(inputs, (item) => seen.add(item));
}

function distinctByScan<T>(arrays: readonly (readonly T[])[]): T[] {
  const kept: T[] = [];
  for (const array of arrays) {
    for (let index = 0; index < array.length; index++) {
      if (!kept.includes(array[index])) kept.push(array[index]);
    }
  }
  return kept;
}

/** On anything but many integers, no loop is as fast as the constructor of `Set`. */
function distinctBySet<T>(array: readonly T[]): T[] {
  const set = new Set(array);
  const kept = [...set];
  // A Set turns -0 into 0.
  if (set.has(0 as T)) kept[kept.indexOf(0 as T)] = array[array.indexOf(0 as T)];
  return kept;
}
