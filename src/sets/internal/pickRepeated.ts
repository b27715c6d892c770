import { KeySet } from '../../internal/fast/KeySet';
import { keepWhere } from './keepWhere';

/** The first item for each key that occurs more than once. `keys` holds the key of each item. */
export function pickRepeated<T>(array: readonly T[], keys: readonly unknown[]): T[] {
  const seen = new KeySet(keys.length);
  const repeated = new KeySet(keys.length);
  for (const key of keys) {
    if (!seen.add(key)) repeated.add(key);
  }
  return keepWhere([array], (_, index) => repeated.delete(keys[index]));
}
