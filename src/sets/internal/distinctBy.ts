import { KeySet } from '../../internal/fast/KeySet';
import { knownSize } from '../../internal/fast/knownSize';
import { keepWhere } from './keepWhere';
import { MAX_SCANNED } from './limits';
import { totalLength } from './totalLength';

/** The first item for each key in the inputs. */
export function distinctBy<T>(
  inputs: readonly Iterable<T>[],
  getKey: (item: T, index: number) => unknown,
): T[] {
  const total = totalLength(inputs);
  if (total >= 0 && total <= MAX_SCANNED)
    return distinctKeysByScan(inputs as readonly (readonly T[])[], getKey);
  const seen = new KeySet(total < 0 ? knownSize(inputs[0]) : total);
  return keepWhere(inputs, (item, index) => seen.add(getKey(item, index)));
}

function distinctKeysByScan<T>(
  arrays: readonly (readonly T[])[],
  getKey: (item: T, index: number) => unknown,
): T[] {
  const keys: unknown[] = [];
  const kept: T[] = [];
  for (const array of arrays) {
    for (let index = 0; index < array.length; index++) {
      const key = getKey(array[index], index);
      if (keys.includes(key)) continue;
      keys.push(key);
      kept.push(array[index]);
    }
  }
  return kept;
}
