import { drawIndex } from '../../internal/random/drawIndex';

/** With at least this many items for each one wanted, noting the swaps costs less than copying the items. */
export const MIN_SPARSE_RATIO = 32;

/** What shuffling the first `places` of a copy would put there, found without making the copy. */
export function sampleSparsely<T>(
  caller: string,
  array: readonly T[],
  places: number,
  random: () => number,
): T[] {
  const movedFrom = new Map<number, number>();
  const picked = Array<T>(places);
  for (let index = 0; index < places; index++) {
    const chosen = index + drawIndex(caller, random, array.length - index);
    picked[index] = array[movedFrom.get(chosen) ?? chosen];
    movedFrom.set(chosen, movedFrom.get(index) ?? index);
  }
  return picked;
}
