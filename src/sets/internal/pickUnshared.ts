import { KeySet } from '../../internal/fast/KeySet';
import { keepWhere } from './keepWhere';
import { MAX_SCANNED } from './limits';
import { totalLength } from './totalLength';

/** The first item for each key that only one input has. `keys` holds the items' keys, in the same arrangement. */
export function pickUnshared<T>(
  inputs: readonly (readonly T[])[],
  keys: readonly (readonly unknown[])[],
): T[] {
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
      if (keys.some((list, other) => other !== input && list.includes(key)) || keptKeys.includes(key))
        continue;
      keptKeys.push(key);
      kept.push(inputs[input][index]);
    }
  }
  return kept;
}
