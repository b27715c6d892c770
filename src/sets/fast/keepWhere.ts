import { totalLength } from './totalLength';

/** From this many items on, growing the result costs more than allocating room for them all. */
export const MIN_PREALLOCATED = 8192;

type ItemTest<T> = (item: T, index: number) => boolean;

/** The items that pass a test, from one input after another. It stops reading once `limit` of them have passed. */
export function keepWhere<T>(inputs: readonly Iterable<T>[], test: ItemTest<T>, limit = -1): T[] {
  const total = totalLength(inputs);
  if (total >= MIN_PREALLOCATED) return keepInRoom(inputs as readonly (readonly T[])[], total, test, limit);

  const kept: T[] = [];
  let passed = 0;
  for (let input = 0; input < inputs.length && passed !== limit; input++) {
    const items = inputs[input];
    let index = 0;
    if (Array.isArray(items)) {
      for (; index < items.length && passed !== limit; index++) {
        const item = items[index];
        if (test(item, index)) kept[passed++] = item;
      }
    } else {
      for (const item of items) {
        if (test(item, index++)) kept[passed++] = item;
        if (passed === limit) break;
      }
    }
  }
  return kept;
}

/** Allocates room for all the items once, and cuts off what is left over. */
function keepInRoom<T>(
  arrays: readonly (readonly T[])[],
  total: number,
  test: ItemTest<T>,
  limit: number,
): T[] {
  const kept = Array<T>(total);
  let passed = 0;
  for (let input = 0; input < arrays.length; input++) {
    const array = arrays[input];
    for (let index = 0; index < array.length && passed !== limit; index++) {
      // An item that fails is overwritten by the next one, which is cheaper than a branch.
      const item = array[index];
      kept[passed] = item;
      passed += Number(test(item, index));
    }
  }
  kept.length = passed;
  return kept;
}
