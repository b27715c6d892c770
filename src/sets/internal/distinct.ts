import { MAX_SCANNED } from '../../internal/memberTest';
import { keepWhere } from './keepWhere';
import { noveltyTest } from './noveltyTest';
import { totalSize } from './totalSize';

/** The first copy of each value in the inputs. */
export function distinct<T>(inputs: readonly Iterable<T>[]): T[] {
  const total = totalSize(inputs);
  if (total > MAX_SCANNED && inputs.every(Array.isArray) && !Number.isInteger(inputs[0][0])) {
    return distinctBySet(inputs.length > 1 ? ([] as T[]).concat(...inputs) : inputs[0]);
  }
  return keepWhere(inputs, noveltyTest(total));
}

/** On anything but integers, no loop is as fast as the constructor of `Set`. */
function distinctBySet<T>(array: readonly T[]): T[] {
  const set = new Set(array);
  const kept = [...set];
  // A Set turns -0 into 0.
  if (set.has(0 as T)) kept[kept.indexOf(0 as T)] = array[array.indexOf(0 as T)];
  return kept;
}
