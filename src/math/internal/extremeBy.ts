import { assertFunction } from '../../internal/checks/assertFunction';
import { assertIterable } from '../../internal/checks/assertIterable';
import { type Direction, beats } from './beats';

/** The first item with the smallest or largest key, and its index, which is -1 when all keys are missing. */
export function extremeBy<T>(
  caller: string,
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
  direction: Direction,
): { item: T | undefined; index: number } {
  assertIterable(caller, items);
  assertFunction(caller, getKey, 'getKey');
  if (Array.isArray(items)) return extremeInArray(caller, items, getKey, direction);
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

/** Reading by index spares each fraction the allocation that an iterator makes for it. */
function extremeInArray<T>(
  caller: string,
  array: readonly T[],
  getKey: (item: T, index: number) => unknown,
  direction: Direction,
): { item: T | undefined; index: number } {
  let bestKey: unknown;
  let bestIndex = -1;

  for (let index = 0; index < array.length; index++) {
    const key = getKey(array[index], index);
    if (beats(caller, key, bestKey, direction)) {
      bestKey = key;
      bestIndex = index;
    }
  }
  return { item: bestIndex < 0 ? undefined : array[bestIndex], index: bestIndex };
}
