import { assertFunction } from '../../internal/assertFunction';
import { assertIterable } from '../../internal/assertIterable';
import { type Direction, beats } from './beats';

/** The first item with the smallest or largest key, and its index, which is -1 when all keys are missing. */
export function extremeBy<T>(
  caller: string,
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
  direction: Direction,
): { item: T | undefined; index: number } {
  assertIterable(caller, items);
  assertFunction(caller, getKey);
  let bestItem: T | undefined;
  let bestKey: unknown;
  let bestIndex = -1;
  let index = 0;

  for (const item of items) {
    const key = getKey(item, index);
    if (beats(caller, key, bestKey, direction)) {
      bestItem = item;
      bestKey = key;
      bestIndex = index;
    }
    index++;
  }
  return { item: bestItem, index: bestIndex };
}
