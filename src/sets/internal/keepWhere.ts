import { totalSize } from './totalSize';

/** From this many items on, growing the result costs more than going through them twice. */
export const MIN_MARKED_ITEMS = 8192;

/** The items that pass a test, from one input after another. It stops reading once `limit` of them have passed. */
export function keepWhere<T>(
  inputs: readonly Iterable<T>[],
  test: (item: T, index: number, input: number) => boolean,
  limit = Infinity,
): T[] {
  const total = totalSize(inputs);
  if (total >= MIN_MARKED_ITEMS && inputs.every(Array.isArray)) return keepMarked(inputs, total, test, limit);

  const kept: T[] = [];
  for (let input = 0; input < inputs.length; input++) {
    let index = 0;
    for (const item of inputs[input]) {
      if (test(item, index++, input) && kept.push(item) === limit) return kept;
    }
  }
  return kept;
}

/** Marks the items first, so that the result can be allocated once, at its exact size. */
function keepMarked<T>(
  arrays: readonly (readonly T[])[],
  total: number,
  test: (item: T, index: number, input: number) => boolean,
  limit: number,
): T[] {
  const marks = new Uint8Array(total);
  let position = 0;
  let passed = 0;
  for (let input = 0; input < arrays.length; input++) {
    const array = arrays[input];
    for (let index = 0; index < array.length && passed < limit; index++) {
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
