import { checkNumber } from './checkNumber';

/** It stands apart from `sumArray` so that a plain sum never pays for a callback. */
export function sumArrayBy<T>(
  caller: string,
  array: readonly T[],
  getNumber: (item: T, index: number) => number,
): number {
  let total = 0;
  for (let index = 0; index < array.length; index++)
    total += checkNumber(caller, getNumber(array[index], index));
  return total;
}
