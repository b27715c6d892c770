import { totalLength } from './totalLength';

/** From this many items on, growing the result costs more than going through them twice. */
export const MIN_MARKED_ITEMS = 8192;

type ItemTest<T> = (item: T, index: number, input: number) => boolean;

/** The items that pass a test, from one input after another. It stops reading once `limit` of them have passed. */
export function keepWhere<T>(inputs: readonly Iterable<T>[], test: ItemTest<T>, limit = -1): T[] {
  const total = totalLength(inputs);
  if (total >= MIN_MARKED_ITEMS) return keepMarked(inputs as readonly (readonly T[])[], total, test, limit);

  const kept: T[] = [];
  let passed = 0;
  for (let input = 0; input < inputs.length && passed !== limit; input++) {
    const items = inputs[input];
    let index = 0;
    if (Array.isArray(items)) {
      for (; index < items.length && passed !== limit; index++) {
        const item = items[index];
        if (test(item, index, input)) kept[passed++] = item;
      }
    } else {
      for (const item of items) {
        if (test(item, index++, input)) kept[passed++] = item;
        if (passed === limit) break;
      }
    }
  }
  return kept;
}

/** Marks the items first, so that the result can be allocated once, at its exact size. */
function keepMarked<T>(
  arrays: readonly (readonly T[])[],
  total: number,
  test: ItemTest<T>,
  limit: number,
): T[] {
  const marks = new Uint8Array(total);
  let position = 0;
  let passed = 0;
  for (let input = 0; input < arrays.length; input++) {
    const array = arrays[input];
    for (let index = 0; index < array.length && passed !== limit; index++) {
      passed += marks[position++] = test(array[index], index, input) ? 1 : 0;
    }
  }

  const kept = Array<T>(passed);
  let filled = (position = 0);
  for (const array of arrays) {
    for (let index = 0; index < array.length && filled < passed; index++) {
      // An unmarked item is overwritten by the next one, which is cheaper than a branch.
      kept[filled] = array[index];
      filled += marks[position++];
    }
  }
  return kept;
}
