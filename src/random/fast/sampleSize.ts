// A few items of a long array are drawn without copying it, so the time depends only on how many are wanted. Drawing 3
// has 3 to 6 times the speed of the body from 1,000 items, and 3,000 times from 100,000.
import { drawIndex } from '../../internal/random/draw';

/** With at least this many items for each one wanted, noting the swaps costs less than copying the items. */
export const MIN_SPARSE_RATIO = 32;

/** What shuffling the first `count` places of a copy would put there. */
export function sampleSparsely<T>(array: readonly T[], count: number, random: () => number): T[] {
  const movedFrom = new Map<number, number>();
  const picked = Array<T>(count);
  for (let index = 0; index < count; index++) {
    const chosen = index + drawIndex('sampleSize', random, array.length - index);
    picked[index] = array[movedFrom.get(chosen) ?? chosen];
    movedFrom.set(chosen, movedFrom.get(index) ?? index);
  }
  return picked;
}
