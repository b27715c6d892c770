import { checkNumber } from './checkNumber';

/** Reading by index spares each fraction the allocation that an iterator makes for it. */
export function sumArray(caller: string, array: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < array.length; index++) total += checkNumber(caller, array[index]);
  return total;
}
