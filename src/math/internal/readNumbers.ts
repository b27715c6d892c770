import { assertNumberAt } from './assertNumberAt';

/** A copy of the items, which must all be numbers. */
export function readNumbers(caller: string, items: Iterable<number>): number[] {
  const numbers = [...items];
  for (let index = 0; index < numbers.length; index++) assertNumberAt(caller, numbers[index], index);
  return numbers;
}
