import { drawIndex } from './drawIndex';

/** Fills the first `places` of an array with a random choice of its items, in random order (Fisher-Yates). */
export function shuffleFront<T>(caller: string, array: T[], places: number, random: () => number): T[] {
  const { length } = array;
  for (let index = 0; index < places; index++) {
    const chosen = index + drawIndex(caller, random, length - index);
    const item = array[chosen]!;
    array[chosen] = array[index]!;
    array[index] = item;
  }
  return array;
}
