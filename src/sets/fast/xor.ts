// Short lists are scanned, which saves building tables. Many integers go in bit tables, several times as fast as a Map.
import { KeySet } from '../../internal/fast/KeySet';
import { toArray } from '../../internal/fast/toArray';
import type { GetKey } from '../../internal/names/GetKey';
import { keepWhere } from './keepWhere';
import { keysOf } from './keysOf';
import { MAX_SCANNED } from './limits';
import { totalLength } from './totalLength';

export function fastXor<T>(inputs: readonly Iterable<T>[]): T[] {
  const arrays = inputs.map(toArray);
  return pickUnshared(arrays, arrays);
}

export function fastXorBy<T>(inputs: readonly Iterable<T>[], getKey: GetKey<T>): T[] {
  const arrays = inputs.map(toArray);
  const keys = arrays.map((array) => keysOf(array, getKey));
  return pickUnshared(arrays, keys);
}

/** The first item for each key that only one input has. `keys` holds the items' keys, in the same arrangement. */
function pickUnshared<T>(inputs: readonly (readonly T[])[], keys: readonly (readonly unknown[])[]): T[] {
  const total = totalLength(inputs);
  if (total <= 2 * MAX_SCANNED) return unsharedByScan(inputs, keys);
  const earlier = new KeySet(total - inputs[inputs.length - 1].length);
  const barred = new KeySet(total);

  for (let input = 1; input < keys.length; input++) {
    const previous = keys[input - 1];
    const current = keys[input];
    for (let index = 0; index < previous.length; index++) earlier.add(previous[index]);
    for (let index = 0; index < current.length; index++) {
      if (earlier.has(current[index])) barred.add(current[index]);
    }
  }
  // Adding a key fails for a shared one, and bars the later copies of the others.
  return keepWhere(inputs, (_, index, input) => barred.add(keys[input][index]));
}

function unsharedByScan<T>(inputs: readonly (readonly T[])[], keys: readonly (readonly unknown[])[]): T[] {
  const kept: T[] = [];
  const keptKeys: unknown[] = [];
  for (let input = 0; input < keys.length; input++) {
    for (let index = 0; index < keys[input].length; index++) {
      const key = keys[input][index];
      const isShared = keys.some((list, other) => other !== input && list.includes(key));
      if (isShared || keptKeys.includes(key)) continue;
      keptKeys.push(key);
      kept.push(inputs[input][index]);
    }
  }
  return kept;
}
