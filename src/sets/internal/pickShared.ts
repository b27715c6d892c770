import { KeySet } from '../../internal/KeySet';
import { keepWhere } from './keepWhere';

/** The first item for each key that is among `candidates`. It stops reading once they have all turned up. */
export function pickShared<T>(
  items: Iterable<T>,
  candidates: readonly unknown[],
  getKey?: (item: T, index: number) => unknown,
): T[] {
  if (candidates.length === 0) return [];
  const unmatched = new KeySet(candidates.length);
  let wanted = 0;
  for (let index = 0; index < candidates.length; index++) wanted += +unmatched.add(candidates[index]);
  return keepWhere([items], (item, index) => unmatched.delete(getKey ? getKey(item, index) : item), wanted);
}
