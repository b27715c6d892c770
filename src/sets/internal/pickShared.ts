import { toLookup } from '../../internal/fast/toLookup';
import { keepWhere } from './keepWhere';
import { MAX_SCANNED } from './limits';

/** The first item for each key that is among `candidates`. It stops reading once they have all turned up. */
export function pickShared<T>(
  items: Iterable<T>,
  candidates: readonly unknown[],
  getKey?: (item: T, index: number) => unknown,
): T[] {
  if (!getKey && Array.isArray(items) && candidates.length <= MAX_SCANNED)
    return sharedByScan(items, candidates);
  const unmatched = toLookup(candidates);
  return keepWhere(
    [items],
    (item, index) => unmatched.delete(getKey ? getKey(item, index) : item),
    unmatched.size,
  );
}

function sharedByScan<T>(array: readonly T[], candidates: readonly unknown[]): T[] {
  const shared: T[] = [];
  for (let index = 0; index < array.length && shared.length < candidates.length; index++) {
    if (candidates.includes(array[index]) && !shared.includes(array[index])) shared.push(array[index]);
  }
  return shared;
}
