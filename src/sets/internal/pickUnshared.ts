import { KeySet } from '../../internal/KeySet';
import { keepWhere } from './keepWhere';
import { totalSize } from './totalSize';

/** The first item for each key that only one input has. `keys` holds the items' keys, in the same arrangement. */
export function pickUnshared<T>(
  inputs: readonly (readonly T[])[],
  keys: readonly (readonly unknown[])[],
): T[] {
  const total = totalSize(inputs);
  const earlier = new KeySet(total - (inputs.at(-1)?.length ?? 0));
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
